import { describe, expect, test } from 'vitest';
import { prose } from '../../support/build.js';

describe('printed text', () => {
  test.each([
    ['‹a ⟹ b›', 'a ⟹ b'],
    ['@{text "a\n    b"}', 'a b'],
    ['@{cartouche ‹x›} @{‹y›}', 'x y'],
    ['⬚‹fix x assume A›', 'fix x assume A'],
    ['▩‹\\foo{⟹} -- %›', '\\foo{\\<Longrightarrow>} -- %'],
    ['🗏‹~~/a.ML› @{dir "$HOME"} @{session HOL}', '~~/a.ML $HOME HOL'],
    ['∗‹a ❙‹b› ‹c››', 'a b c'],
    ['\\<^latex>‹\\S{}› ∀', '§ ∀'],
    ['@{tool build} @{setting ML_HOME}', 'isabelle build ML_HOME'],
    ['@{scala_method (in a.B) c} @{scala_type List [A]}', 'a.B.c List[A]'],
    ['@{ML_type \'a ‹list›} \\<^ML>‹f x› @{ML_text "a_b"}', "'a list f x a_b"],
    ['@{define_ML f: "int -> int"} @{define_ML_infix "|>": t}', 'f: int -> int infix |> : t'],
    ['@{define_ML_type t = int} @{define_ML_exception E of string}', 'type t = int exception E of string'],
  ])('%s', async (source, expected) => {
    const { text, codes } = await prose(source);
    expect([text, codes]).toEqual([expected, []]);
  });

  test('display keeps the lines', async () => {
    expect((await prose('@{text [display] ‹a\n  b›}')).code).toEqual(['a\n  b']);
  });

  test("a session's options set the defaults", async () => {
    const { code } = await prose('‹a› @{text [display = false] b}', { sessionOptions: 'thy_output_display' });
    expect(code).toEqual(['a']);
  });

  test('quotes within a line follow the document style', async () => {
    const source = '⬚‹have "proof"›';
    expect((await prose(source)).text).toBe('have "proof"');
    expect((await prose(source, { preamble: '\\isabellestyle{it}' })).text).toBe('have proof');
  });

  test('an antiquotation takes effect within \\verb and within a formula', async () => {
    expect((await prose('\\verb|a @{text b}| $‹c›$')).text).toBe('a b c');
  });

  test('a URL is a link', async () => {
    expect((await prose('🌐‹https://example.org/a%20b#c›')).html).toContain(
      'href="https://example.org/a%20b#c"',
    );
  });

  test('show_symbols lists each symbol beside its name', async () => {
    expect((await prose('@{show_symbols}')).text).toContain('\\<alpha> α \\<beta> β');
  });
});

describe('entities', () => {
  const targetsOf = async (source) =>
    (await prose(source)).targets
      .filter(({ kind }) => kind !== 'label')
      .map(({ kind, logic, name }) => [kind, logic ?? '', name]);

  test('are told apart by kind, logic and letter case', async () => {
    expect(
      await targetsOf(
        '@{attribute_def OF} @{attribute_def "of"} @{method_def (Pure) rule} @{method_def rule} @{command_def ".."} @{method_def -}',
      ),
    ).toEqual([
      ['attribute', '', 'OF'],
      ['attribute', '', 'of'],
      ['method', 'Pure', 'rule'],
      ['method', '', 'rule'],
      ['command', '', '..'],
      ['method', '', '-'],
    ]);
  });

  test('ML names lose op and type parameters', async () => {
    expect(
      await targetsOf(
        `@{index_ML "op RS": t} @{index_ML_type "'a Seq.seq"} @{define_ML_type ('a, 'b) table}`,
      ),
    ).toEqual([
      ['ML', '', 'RS'],
      ['ML_type', '', 'Seq.seq'],
      ['ML_type', '', 'table'],
    ]);
  });

  test('a mention links to the definition, before or after it', async () => {
    const { html } = await prose('@{command typedef} @{command_def (HOL) typedef} \\<^ML>‹f› @{define_ML f}');
    expect(html.match(/href="#command:HOL:typedef"/g)).toHaveLength(2);
    expect(html.match(/href="#ML:f"/g)).toHaveLength(2);
  });
});

describe('citations', () => {
  const preamble = String.raw`\AtEndDocument{\begin{thebibliography}{9}\bibitem{a} A\bibitem{b-2} B\end{thebibliography}}`;
  test.each([
    ['\\<^cite>‹a›', '[1]'],
    ['\\<^cite>‹"b-2" and a›', '[2, 1]'],
    ['\\<^cite>‹‹\\S3› in a›', '[1, §3]'],
    ['@{cite ‹p.~4› a}', '[1, p. 4]'],
    ['@{cite a "b-2"}', '[1, 2]'],
    ['x\\<^nocite>‹a›', 'x'],
  ])('%s', async (source, expected) => {
    expect((await prose(source, { preamble })).text).toBe(`${expected} References [1] A [2] B`);
  });
});

test('a rail gives a diagram for each rule, with links', async () => {
  const { html, codes } = await prose(
    "@{command_def go} \\<^rail>‹@@{command go} arg; @{syntax_def arg}: 'a' | 'b'›",
  );
  expect([html.match(/data-rail/g).length, codes]).toEqual([2, []]);
  expect(html).toMatch(/<svg.*href="#command:go"/);
});

test.each([
  ['@{term x + y}', 'x + y'],
  ["@{typ 'a list}", "'a list"],
  ['@{verbatim a b}', 'a b'],
  ['@{ML foo bar}', 'foo bar'],
  ['@{term [dispaly] x}', 'x'],
])('%s keeps its text and warns', async (source, shown) => {
  const { text, codes } = await prose(source);
  expect([text, codes]).toEqual([shown, ['bad-antiquotation']]);
});

test('an unknown name is a warning only if it looks like a slip', async () => {
  const { diagnostics } = await prose('@{trem x} @{my_own x}');
  expect(diagnostics.map(({ severity, hint }) => [severity, hint])).toEqual([
    ['warning', 'Did you mean term?'],
    ['note', undefined],
  ]);
});

test('a raw symbol of the old syntax is LaTeX', async () => {
  const { html, codes } = await prose(String.raw`\<^raw:\emph{z}> @{text "x \<^raw:\textbf{y}>"}`);
  expect([html, codes]).toEqual([expect.stringMatching(/<em>z<\/em>.*x .*<strong>y<\/strong>/), []]);
});
