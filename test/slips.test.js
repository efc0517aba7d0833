import { describe, expect, test } from 'vitest';
import { buildFiles, latex, prose } from './support/build.js';

// What authors get wrong without noticing, and the look-alikes that are meant.

const r = String.raw;
const table = (rows, columns = '{rcl}') => r`\begin{matharray}${columns} ${rows} \end{matharray}`;
const rail = (rules) => `\\<^rail>‹${rules}›`;
const said = ({ diagnostics }) =>
  diagnostics
    .filter(({ severity }) => severity !== 'note')
    .map(({ code, message, hint }) => `${code}: ${message}. ${hint}`);

test.each([
  [table('@{command_def a} & : & ‹t› @{method_def b} & : & ‹m›'), /^missing-row-end: .* b .*\\\\$/],
  [table('@{command_def a} & : & ‹t› @{method_def b} & : & ‹m›', '{rclll}'), /^missing-row-end/],
  [table('@{command_def a} & : & ‹t›', ''), /^missing-columns: .*\{rcl\}$/],
  ['@{method-def zap}', /method-def.*Write method_def/],
  ['@{command def zap}', /Write command_def/],
  ['@{antiquotation-option t}', /Write antiquotation_option/],
  ['@{attr_def flip}', /attr_def.*Did you mean attribute_def/],
  ['@{cmd_ref flip}', /Did you mean command_ref/],
  ['@{method_definition flip}', /Did you mean method_def/],
  [rail('\n  @@{command a} x\n  @@{method b} y\n'), /^missing-semicolon: .*Put ;/],
  [rail('@@{command a} (x +)\n  (@@{command b} | @@{command c}) y'), /^missing-semicolon/],
  [rail('a "word"'), /^bad-rail: .*write 'word'/],
  [rail('a [x]'), /^bad-rail: .*write x\?/],
  [rail('a {x}'), /^bad-rail: .*write \(x \*\)/],
  [rail('a ::= b'), /^bad-rail: .*colon alone/],
  [rail('a = b'), /^bad-rail: .*colon alone/],
  ['@{command_def greet} @{command gret}', /^misspelt-entity: .*gret.*Did you mean greet/],
  ['@{method_def crush} @{method crsuh}', /Did you mean crush/],
  ['@{syntax_def pattern} @{syntax patern}', /Did you mean pattern/],
  ['It solves 50% of all goals.', /^lost-text: .*\\%/],
  ['50% of goals', /^lost-text/],
  ['Es löst 12,5 % aller Ziele.', /^lost-text/],
  ['most (about $90$%) do', /^lost-text/],
  [
    r`\emph{up to 50% of
    them}`,
    /^lost-text/,
  ],
  ['Type the % sign.', /^lost-text/],
])('%s gets a message with the fix', async (text, message) => {
  expect(said(await prose(text))).toEqual([expect.stringMatching(message)]);
});

test.each([
  table(r`@{command_def a} & : & ‹t› \\ @{method_def b} & : & ‹m›`),
  table('@{command_def a} & : & ‹t› & @{method_def b} & : & ‹m›', '{rclrcl}'),
  r`\def\cols{rcl}${table('a & : & b', r`\cols`)}`,
  '@{method -} @{command def} @{C_def x} @{const_def c}',
  rail('\n  @@{command a} x\n  ;\n  @@{method b} y\n'),
  rail('\n  @@{command a} x |\n  @@{command b} y\n'),
  rail('\n  @@{command a} x\n    @@{command b} y\n'),
  rail('\n  @@{command a} x \\<newline>\n  @@{command b} y\n'),
  r`It solves 50\% of all goals, \verb|50% of| them, and \url{https://example.org/50% of}.`,
  '@{command_def lemmata} @{command_def gemma} @{command lemma} @{method_def simpl} @{method simp}',
  '@{method_def crush2} @{method crush} @{attribute crush3} @{syntax_def patterns} @{syntax pattern}',
  '@{method_def match} @{method catch}',
  'See table 1 % but check that',
  'In 2019% as I recall',
  r`\penalty 100% so it stays`,
])('%s gets none', async (text) => {
  expect(said(await prose(text))).toEqual([]);
});

test('a matharray without columns keeps its first entry', async () => {
  const { targets } = await prose(table('@{command_def hello} & : & ‹t›', ''));
  expect(targets).toContainEqual(expect.objectContaining({ kind: 'command', name: 'hello' }));
});

test('a percent sign is found in LaTeX files too, at its place', async () => {
  expect((await latex('It is 5% faster.')).places).toEqual(['Doc.tex:2:8']);
});

describe("a theory's header", () => {
  const build = (file, name) => buildFiles({ [file]: `(* a *)\ntheory ${name} imports Main begin end` });

  test('must agree with its file', async () => {
    const result = await build('Graphs.thy', 'Graph');
    expect(said(result)).toEqual([expect.stringMatching(/^theory-name: .*Write theory Graphs/)]);
    expect(result.places).toEqual(['Graphs.thy:2:8']);
  });

  test('may quote the name', async () => {
    expect(said(await build('A-b.thy', '"A-b"'))).toEqual([]);
  });
});
