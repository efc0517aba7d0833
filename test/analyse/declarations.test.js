import { describe, expect, test } from 'vitest';
import { theory } from '../support/build.js';
import { anchorsIn, linksOfCode } from './support.js';

describe('a command gives anchors with long names', () => {
  test.each([
    ['lemma a: "P" and b [simp]: "Q" sorry', 'fact:A.a fact:A.b'],
    ['theorem t: assumes h: "P" shows s: "P" by fact', 'fact:A.t fact:A.s'],
    ['lemmas two = refl sym', 'fact:A.two'],
    ['definition "twice x = x + x"', 'const:A.twice'],
    ['definition d :: nat where own: "d = 1"', 'const:A.d fact:A.own'],
    ['definition order_def: "P \\<sqsubseteq> Q \\<equiv> True"', 'fact:A.order_def'],
    ['abbreviation (input) zero where "zero \\<equiv> 0"', 'const:A.zero'],
    ['consts a :: nat b :: int', 'const:A.a const:A.b'],
    ['axiomatization c where ax: "c = c"', 'const:A.c fact:A.ax'],
    ['fun ev and od where "ev 0 = True" | "od 0 = False"', 'const:A.ev const:A.od'],
    ['inductive ev where base: "ev 0"', 'const:A.ev fact:A.ev.base'],
    [
      "datatype 'a tree = Tip | is_fork: Fork (left: \"'a tree\") 'a",
      'type:A.tree const:A.tree.Tip const:A.tree.is_fork const:A.tree.Fork const:A.tree.left',
    ],
    ['record point = x :: nat y :: nat', 'type:A.point const:A.point.x const:A.point.y'],
    ['typedef pos = "{1}" morphisms out into by auto', 'type:A.pos const:A.pos.out const:A.pos.into'],
    ["type_synonym 'a pair = \"'a * 'a\"", 'type:A.pair'],
    [
      'locale l = fixes f assumes law: "f = f" begin lemma a: "P" sorry end',
      'locale:A.l fact:A.l.law fact:A.l.a',
    ],
    ['locale l lemma (in l) a: "P" sorry', 'locale:A.l fact:A.l.a'],
    ['class c begin lemma a: "P" sorry end', 'class:A.c fact:A.c_class.a fact:A.c.a'],
    ['bundle quiet = refl [simp]', 'bundle:A.quiet'],
    ['named_theorems rules "for later"', 'attribute:rules fact:A.rules'],
    ['lemma "P" proof - have inner: "P" sorry show ?thesis sorry qed', ''],
    ['lemma given_up: "P" oops', ''],
    ['lemma a: "P" sorry lemma (in -) \\<alpha>_b: "Q" sorry', 'fact:A.a fact:A.\\<alpha>_b'],
  ])('%s', async (code, anchors) => {
    const { html } = await theory(code);
    expect(anchorsIn(html).sort()).toEqual(anchors.split(' ').filter(Boolean).sort());
  });
});

describe('a generated name leads to its command', () => {
  test.each([
    ['definition "d = 1"', 'thm d_def', 'const:A.d'],
    ['fun f where "f x = x"', 'thm f.simps(1)', 'const:A.f'],
    ['primrec p where "p 0 = 0"', 'thm p.simps', 'const:A.p'],
    ['inductive i where "i 0"', 'thm i.cases', 'const:A.i'],
    ['datatype t = C', 'thm t.induct', 'type:A.t'],
    ['datatype t = C', 'term case_t', 'type:A.t'],
    ['record r = field :: nat', 'term field_update', 'const:A.r.field'],
    ['typedef t = "{1}" by auto', 'thm Abs_t_inverse', 'type:A.t'],
    ['locale l = assumes "P"', 'thm l_def', 'locale:A.l'],
  ])('%s: %s', async (declaration, use, anchor) => {
    const links = await linksOfCode(declaration, use);
    expect(links.map((link) => link.split(' → ')[1])).toEqual([anchor]);
  });

  test.each([
    ['definition "d = 1"', 'thm d.simps'],
    ['fun f where "f x = x"', 'thm f.intros'],
    ['typedef t = "{1}" by auto', 'thm t.map_id'],
  ])('but not one that the command does not make: %s: %s', async (declaration, use) => {
    expect(await linksOfCode(declaration, use)).toEqual([]);
  });
});

test("a library's own goal or definition declares the name after it", async () => {
  const imports = 'Main keywords "claim" :: thy_goal and "coin" :: thy_defn and "look" :: diag';
  const { html } = await theory('claim c: "P" sorry coin k :: nat look l', { imports });
  expect(anchorsIn(html)).toEqual(['fact:A.c', 'const:A.k']);
});

test('what a document hides has no anchor, no link and no trace', async () => {
  const { site, html } = await theory(
    '(*<*)lemma secret_a: "P" sorry(*>*) lemma %invisible secret_b: "P" sorry lemma shown: "P" by (rule refl) (*<*)thm shown(*>*)',
  );
  expect(anchorsIn(html)).toEqual(['fact:A.shown']);
  const everything = [...site.pages, ...site.assets].map(({ content }) => String(content)).join('');
  expect(everything).toContain('shown');
  expect(everything).not.toContain('secret_');
});

test('the index of declarations prints a subscript as one', async () => {
  const { site } = await theory('consts x⇩1 :: nat');
  const { content } = site.pages.find(({ path }) => path === 'index-declarations.html');
  expect(content).toContain('>x<sub>1</sub></a>');
});

test.each([
  ['definition "(f :: nat ⇒ nat) x = x"', ['const:A.f']],
  ['definition "(x ⊕ y) z = z"', []],
  ['method cut_off for x', []],
])('%s declares the constants and methods %j', async (code, anchors) => {
  const { html } = await theory(code, { imports: '"HOL-Eisbach.Eisbach"' });
  expect(anchorsIn(html).filter((anchor) => /^(const|method):/.test(anchor))).toEqual(anchors);
});
