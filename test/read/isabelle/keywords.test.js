import { describe, expect, test } from 'vitest';
import { SourceFile } from '../../../src/base/source/source-file.ts';
import { splitCommands } from '../../../src/read/isabelle/commands.ts';
import { joinCompoundKeywords } from '../../../src/read/isabelle/compound-keywords.ts';
import { keywordsFor } from '../../../src/read/isabelle/keywords.ts';
import { isLegacy } from '../../../src/read/isabelle/legacy-syntax.ts';
import { outerTokens } from '../../../src/read/isabelle/outer-lexer.ts';
import { prose, theory } from '../../support/build.js';

const r = String.raw;

/** The names of the commands in a text, below imports that are not at hand. */
function commands(text, imports = 'Main') {
  const file = new SourceFile('A.thy', text);
  const keywords = keywordsFor({ absent: imports.split(' '), declared: new Map(), legacy: isLegacy(file) });
  const found = splitCommands(
    joinCompoundKeywords(outerTokens({ text, at: file.at(0) }), keywords),
    keywords,
  );
  return found.map(({ name }) => name).join(' ');
}

test.each([
  ['lemma P by simp open_bundle b begin end', 'Main', 'lemma by open_bundle end'],
  ['consts f adhoc_overloading f == g', 'Main', 'consts adhoc_overloading'],
  ['fun f time_fun f', 'HOL-Library.Time_Commands', 'fun time_fun'],
  ['fun f method m = simp', 'HOL-Eisbach.Eisbach_Tools', 'fun method'],
  ['fun f corec g', 'HOL-Library.Library', 'fun corec'],
])('%s, below %s, has the commands %s', (text, imports, expected) => {
  expect(commands(text, imports)).toBe(expected);
});

describe("the name of a library's command", () => {
  const text = 'declare x\nmethod m\ndomain d\nrecdef r';

  test.each(['Main', 'HOL-Library.Multiset HOL-Analysis.Analysis', 'HOL.List'])(
    'is no command below %s',
    (imports) => {
      expect(commands(text, imports)).toBe('declare');
    },
  );

  test('may be one below a library that is not known', () => {
    expect(commands(text, 'Other.Theory')).toBe('declare method domain recdef');
  });

  test.each([
    ['lemma P using\nmethod TrueI by simp', 'lemma using by'],
    ['lemma P using a\nmethod by simp', 'lemma using by'],
    ['lemmas all = a\n  domain b', 'lemmas'],
    ['record r =\nsize :: nat\ndomain :: nat', 'record'],
    ['lemma P using\nexplore by simp', 'lemma using by'],
    ['lemma*: P by simp', 'lemma by'],
  ])('but not in %j', (source, expected) => {
    expect(commands(source, 'Other.Datatype')).toBe(expected);
  });
});

test.each([
  ['header {* Old *} theory A imports Main begin', true],
  ['header "Old" theory A imports Main begin', true],
  ['theory A imports Main begin text {* Old *}', true],
  [r`theory A imports Main begin text \<open>@{rail \<open>a: b\<close>}\<close>`, false],
  ['theory A imports Main begin (*\ntext {* Old *} *)', false],
  [r`theory A imports Main begin text \<open>Once one wrote${'\n'}text {* this *}\<close>`, false],
  ['theory A imports Main begin record r =\nheader :: nat', false],
])('whether %j is old is %s', (text, expected) => {
  expect(isLegacy(new SourceFile('A.thy', text))).toBe(expected);
});

test('in a theory with {* … *}, a retired command is still a name where a name stands', () => {
  const text = 'text {* a *} record r = header :: nat definition d where def: "d = 1" types t = nat';
  expect(commands(text)).toBe('text record definition types');
});

describe('keywords with a star', () => {
  const body = 'section*[a::part, level="[1]"] ‹Title› text*[b::remark] ‹Plain \\emph{prose}.› text*[c]';

  test.each(['document_heading', 'document_body'])(
    'are one token, with a heading declared %s',
    async (kind) => {
      const imports = `Main keywords "text*" :: document_body and "section*" :: ${kind}`;
      const { text, codes } = await theory(body, { imports });
      expect([text, codes]).toEqual([expect.stringMatching(/1 Title Plain prose\. text\*\[c\]$/), []]);
    },
  );

  test('are known below Isabelle/DOF where that is not at hand', async () => {
    const { text } = await theory(body, { imports: '"Isabelle_DOF.scholarly_paper"' });
    expect(text).toContain('1 Title Plain prose.');
  });
});

test('inline verbatim text keeps its line breaks and indentation', async () => {
  const { html } = await prose('Run \\<^verbatim>‹one\n  two› now.');
  expect(html.replaceAll('&nbsp;', '\u00a0')).toContain('one<br>\u00a0\u00a0two</code>');
});

test('cancelled text is literal', async () => {
  expect((await prose(r`a \<^cancel>‹50% of x_1› b`)).text).toBe('a 50% of x_1 b');
});

test(r`in an old theory, a symbol within \verb or verbatim prints as written`, async () => {
  const { text } = await theory(
    r`text {* \verb,\<^sub>, \verb|\<alpha>| \<beta> \begin{verbatim}\<^raw:x>\end{verbatim} *}`,
  );
  expect(text).toBe(r`\<^sub> \<alpha> β \<^raw:x>`);
});
