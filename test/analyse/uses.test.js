import { describe, expect, test } from 'vitest';
import { buildFiles, theory } from '../support/build.js';
import { linksAfterMark, linksIn, linksOfCode } from './support.js';

const FACT = 'lemma a: "P" sorry';
const CONSTANT = 'consts c :: nat';
const LOCALE = 'locale l begin lemma a: "P" sorry end';

const expectLinks = async (before, code, ...links) => expect(await linksOfCode(before, code)).toEqual(links);

test('an arrow of two letters is no part of the name beside it', () =>
  expectLinks(CONSTANT, 'term "\\<up>c"', 'c → const:A.c'));

describe('facts', () => {
  test.each([
    'lemma "Q" using a by simp',
    'lemma "Q" unfolding a ..',
    'lemma "Q" by (auto intro!: a simp del: other)',
    'lemma "Q" apply (rule_tac x = a in a) done',
    'lemma "Q" by (induct a rule: a)',
    'lemma "Q" by (metis (no_types) * a)',
    'lemmas b = other[OF _ a, of a]',
    'declare a(2) [simp]',
    'lemma "Q" proof - { have a: "R" sorry } show ?thesis by (fact a) qed',
    'lemma "Q" proof - have a: "R" by (rule a) show ?thesis by (fact a) qed',
    'lemma "Q" proof (cases x) case a then show ?thesis by (rule a) next show "R" by (rule a) qed',
    'ML ‹val a = @{thm a}›',
  ])('%s has one link', (code) => expectLinks(FACT, code, 'a → fact:A.a'));

  test.each([
    'lemma assumes a: "P" shows "P" by (rule a)',
    'lemma "Q" proof - note a = refl from a show ?thesis . qed',
    'lemma "Q" if a: "P" using a .',
    'context assumes a: "P" begin thm a end',
    '(*<*)hide_fact a(*>*) thm a',
  ])('%s has none', (code) => expectLinks(FACT, code));

  test('a use before the declaration is no link', () => expectLinks('', `thm a ${FACT}`));
  test('a lemma is not visible in its own proof', () => expectLinks('', 'lemma a: "P" by (rule a)'));
});

describe('terms', () => {
  test.each([
    'term "c + 1"',
    'term "(\\<lambda>c. c) c"',
    'term "(\\<forall>c\\<in>S. c > 0) \\<and> c = 1"',
    'term "{c. c > 0} = {c}"',
    'term "(let c = 1 in c) = c"',
    "term \"''c'' = f c ?c\"",
    'lemma "\\<And>c. c = 1" and "c = 1" sorry',
    'lemma "Q" proof - { fix c have "c = c" .. } have "c = 1" sorry qed',
  ])('%s has one link', (code) => expectLinks(CONSTANT, code, 'c → const:A.c'));

  test.each([
    'lemma fixes c shows "c = c" ..',
    'lemma "c = c" for c ..',
    'lemma "Q" proof - obtain c where "c = 1" sorry have "c = c" .. qed',
    'lemma "Q" proof - define c where "c = 1" have "c = c" .. qed',
    'locale l = fixes c begin term c end',
    'term "x :: c"',
    'thm refl[of x for x :: c and y :: c]',
  ])('%s has none', (code) => expectLinks(CONSTANT, code));

  test('a constraint has types and classes', () =>
    expectLinks(
      'typedecl t class k',
      `term "(x :: t \\<Rightarrow> 'a::k) t"`,
      't → type:A.t',
      'k → class:A.k',
    ));

  test('a pattern binds its variables but not its constructors', () =>
    expectLinks(
      `datatype t = none | some nat`,
      'term "case x of none \\<Rightarrow> 0 | some y \\<Rightarrow> y"',
      'none → const:A.t.none',
      'some → const:A.t.some',
    ));

  test('the first word of a notation is not the constant of that name', () =>
    expectLinks(
      'consts near :: nat definition near_in ("near _ inside _") where "near_in x s = x"',
      'term "near (f x) inside s + near y"',
      'near → const:A.near',
    ));
});

describe('locales', () => {
  test.each([
    ['thm a l.a', 'l.a → fact:A.l.a'],
    ['lemma (in l) "Q" by (rule a)', 'l → locale:A.l', 'a → fact:A.l.a'],
    ['locale m = l begin thm a end', 'l → locale:A.l', 'a → fact:A.l.a'],
    ['locale m = p: l begin thm a p.a end', 'l → locale:A.l', 'p.a → fact:A.l.a'],
    ['locale m = p?: l begin thm a end', 'l → locale:A.l', 'a → fact:A.l.a'],
    ['locale m begin thm a sublocale l .. thm a end', 'l → locale:A.l', 'a → fact:A.l.a'],
    ['interpretation i: l .. thm i.a j.a', 'l → locale:A.l', 'i.a → fact:A.l.a'],
    [`${FACT} context l begin thm a A.a end`, 'l → locale:A.l', 'a → fact:A.l.a', 'A.a → fact:A.a'],
    [`locale m = l begin ${FACT} thm a end`, 'l → locale:A.l', 'a → fact:A.m.a'],
  ])('%s', (code, ...links) => expectLinks(LOCALE, code, ...links));

  test('the names of a class need no qualifier', () =>
    expectLinks(`class k begin ${FACT} end`, 'thm a', 'a → fact:A.k.a'));

  test.each([
    ['lemma "Q" proof - interpret l .. show ?thesis by (rule a) qed thm a', 'fact:A.l.a'],
    ['interpretation i: l .. term i.d', 'const:A.l.d'],
    ['locale m begin sublocale l .. term d end', 'const:A.l.d'],
  ])('%s has a preview and no link, since Isabelle makes the name anew', async (code, anchor) => {
    const { html } = await theory(`locale l begin ${FACT} definition "d = 1" end term MARK ${code}`);
    expect(linksAfterMark(html)).toEqual(['l → locale:A.l']);
    expect(html.match(/data-preview="[^"]*"/g)).toEqual([`data-preview="#${anchor}"`]);
  });

  test('within its locale, a generated fact has a preview and no link', async () => {
    const { html } = await theory('locale l begin definition "d = 1" term MARK thm d_def end thm l.d_def');
    expect(linksAfterMark(html)).toEqual(['l.d_def → const:A.l.d']);
    expect(html).toContain('<span data-preview="#const:A.l.d">d_def</span>');
  });
});

describe('hiding', () => {
  test.each([
    [`${CONSTANT} hide_const (open) c`, 'term "c A.c"', 'A.c → const:A.c'],
    [`${CONSTANT} hide_const c`, 'term "c A.c"'],
    [`context begin qualified ${FACT} end`, 'thm a A.a', 'A.a → fact:A.a'],
    [`context begin private ${FACT}`, 'thm a end thm a A.a', 'a → fact:A.a'],
    [`experiment begin ${FACT} end`, 'thm a'],
  ])('%s, then %s', expectLinks);
});

describe('imports', () => {
  const session = async (imports, code = 'thm a') => {
    const { site } = await buildFiles({
      ROOT: 'session S = HOL + theories B C D',
      'B.thy': `theory B imports Main begin ${FACT} lemma long_name: "P" sorry consts mset :: nat end`,
      'C.thy': `theory C imports Main begin ${FACT} end`,
      'D.thy': `theory D imports ${imports} begin term MARK ${code} end`,
    });
    return site.pages.find(({ content }) => content.includes('MARK')).content;
  };

  test.each([
    ['B', 'a → fact:B.a'],
    ['B C', 'a → fact:C.a'],
    ['C B', 'a → fact:B.a'],
    ['Main'],
    ['"Other.Absent" B', 'a → fact:B.a'],
  ])('imports %s', async (imports, ...links) =>
    expect(linksAfterMark(await session(imports))).toEqual(links),
  );

  test('a later import that is not at hand puts short names in doubt', async () => {
    const html = await session('B "Other.Absent"', 'thm a long_name');
    expect(linksAfterMark(html)).toEqual(['long_name → fact:B.long_name']);
  });

  test("one of Isabelle's own sessions puts in doubt only the names that it has", async () => {
    const html = await session('B "HOL-Library.Multiset"', 'thm a term mset');
    expect(linksAfterMark(html)).toEqual(['a → fact:B.a']);
  });

  test('an import is a link', async () => {
    expect(linksIn(await session('B')).some((link) => /^B → /.test(link))).toBe(true);
  });
});

test.each([
  ['@{thm [source] a}', 'a → fact:A.a'],
  ['@{const c}', 'c → const:A.c'],
  ['\\<^term>‹\\<lambda>x. c›', 'c → const:A.c'],
  ['@{locale l}', 'l → locale:A.l'],
  ['@{typ "t list"}', 't → type:A.t'],
])('prose links %s', async (antiquotation, link) => {
  const { html } = await theory(`${FACT} ${CONSTANT} locale l typedecl t text ‹See ${antiquotation}.›`);
  expect(linksIn(html)).toEqual([link]);
});

test('a fact of the present locale is quoted in it, and only linked to outside', async () => {
  const { html, text } = await theory(
    'locale l = fixes k begin lemma a: "k = k" .. text ‹In: @{thm a}.› end text ‹Out: @{thm l.a}.›',
  );
  expect(text).toContain('In: k = k.');
  expect(text).not.toContain('Out: k = k');
  expect(linksIn(html.split('Out:')[1])).toEqual([expect.stringMatching(/ → fact:A\.l\.a$/)]);
});

test('the type that a method is given is a link', () =>
  expectLinks('typedecl t', 'lemma "Q" by (cases x type: t)', 't → type:A.t'));

test('antiquotations with nothing between them are both read', () =>
  expectLinks(FACT, 'ML ‹@{thm a}@{thm a}›', 'a → fact:A.a', 'a → fact:A.a'));
