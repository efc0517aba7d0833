import { describe, expect, test } from 'vitest';
import { folderWith, theory } from '../../support/build.js';
import { block, command, display, escaped, isa, output, outputFile, withOutput } from './support.js';

describe('a value from the output', () => {
  test('replaces each logical antiquotation, terms too', async () => {
    const { text, site } = await withOutput('text ‹By ‹x› and \\<^emph>‹@{thm r}›, \\<^term>‹a+b›.›', [
      block(`By ${isa('x')} and \\emph{${isa('?p \\<Longrightarrow> ?q')}}, ${isa('a + b')}.`),
    ]);
    expect(text).toBe('By x and ?p ⟹ ?q, a + b.');
    expect(site.values).toEqual({ output: 2 });
  });

  test('keeps the layout of a display', async () => {
    const goal = `${escaped(' 1. p\n')}\\isaindent{${escaped(' 1. ')}}${escaped('\\<Longrightarrow> q')}`;
    const { code } = await withOutput('text ‹@{subgoals [display]}›', [block(display(goal))]);
    expect(code).toEqual([' 1. p\n    ⟹ q']);
  });

  test.each([
    '%\n\\begin{isabellett}%\nf{\\kern0pt}\\ ={\\kern0pt}\\isanewline\n\\ \\ x{\\kern0pt}%\n\\end{isabellett}',
    'f\\ {\\isaliteral{3D}{\\isacharequal}}\\isanewline\n\\ \\ x',
  ])('makes a listing of generated code: %#', async (latex) => {
    const { code, html } = await withOutput('text ‹@{code_stmts f (Haskell)}›', [block(latex)]);
    expect(code).toEqual(['f =\n  x']);
    expect(html).toContain('data-language="haskell"');
  });

  test.each([
    '\\begin{tabular}{ll}a & VALUE\\end{tabular}',
    '$\\alpha = VALUE$',
    '\\textbf{VALUE}',
    '\\begin{alltt}VALUE\\end{alltt}',
    '\\begin{verbatim}VALUE\\end{verbatim}',
    '{\\catcode`\\x=14 VALUE}',
  ])('survives in %s', async (latex) => {
    const { text } = await withOutput(
      `text ‹${latex.replace('VALUE', '@{thm r}')}›`,
      [block(latex.replace('VALUE', isa('x_1 & y % z')))],
      { preamble: '\\usepackage{alltt}' },
    );
    expect(text).toContain('x_1 & y % z');
  });

  test('highlights generated code in its language', async () => {
    const latex = `\\begin{isabellett}%\n${escaped('val x = y')}%\n\\end{isabellett}`;
    const { html } = await withOutput('text ‹@{code_stmts x (SML)}›', [block(latex)]);
    expect(html).toMatch(/keyword">val</);
  });

  test('can be LaTeX that reaches into the next cell', async () => {
    const table = (row) => `\\begin{tabular}{ll}${row}\\end{tabular}`;
    const { html } = await withOutput(`text ‹${table('@{thm [mode=tab] r}')}›`, [
      block(table('\\isa{left}&\\isa{\\textsf{right}}')),
    ]);
    expect(html).toMatch(/left.*<\/td>\s*<td.*right/s);
  });

  test('is found in headings, raw text and formal comments', async () => {
    const { text } = await withOutput(
      'section ‹On @{thm a}›\ntext_raw ‹raw @{thm b}›\nterm x ― ‹see @{thm c}›',
      [
        `%\n\\isamarkupsection{On ${isa('one')}%\n}\n\\isamarkuptrue%\n%\nraw ${isa('two')}\n`,
        `${command('term', ' x ')}%\n\\isamarkupcmt{see ${isa('three')}%\n}`,
      ],
    );
    expect(text).toMatch(/On one raw two term x — see three$/);
  });

  test('comes from the right one of two files of the same name', async () => {
    const isabelleOutput = folderWith({
      'a/A.tex': outputFile([command('term', ' y'), block(`See ${isa('wrong')}`)]),
      'b/A.tex': outputFile([command('term', ' x'), block(`See ${isa('right')}`)]),
    });
    expect((await theory('term x text ‹See @{thm r}›', { isabelleOutput })).text).toBe('term x See right');
  });

  test('is not guessed where two antiquotations could share the text', async () => {
    const { site } = await withOutput('text ‹@{mine} @{yours}›', [block('\\relax\\relax\\relax')]);
    expect(site.values).toEqual({ placeholder: 2 });
  });

  test('is reported as missing where the folder or the file is', async () => {
    expect((await theory('text ‹@{thm r}›', { isabelleOutput: folderWith({}) })).codes).toEqual([
      'missing-output',
    ]);
    expect((await theory('', { isabelleOutput: `${folderWith({})}/none` })).codes).toEqual(['missing-file']);
  });
});

describe('output that is older than the theory', () => {
  const pieces = [
    block(`First ${isa('one')}.\n\nSecond ${isa('two')}.`),
    command('lemma', ' "p"'),
    command('sorry'),
    block(`Third ${isa('three')}.`),
  ];
  const edited = (before, lemma = '"p"') =>
    withOutput(`text ‹${before}›\nlemma ${lemma} sorry\ntext ‹Third @{thm c}.›`, pieces);

  test('serves the paragraphs around a new one', async () => {
    const { text, codes, places } = await edited('First @{thm a}.\n\nNew @{thm n}.\n\nSecond @{thm b}.');
    expect(text).toMatch(/^First one. New thm n. Second two. .* Third three.$/);
    expect(places[codes.indexOf('stale-output')]).toBe('A.thy:4:5');
  });

  test('follows paragraphs that change places', async () => {
    expect((await edited('Second @{thm b}.\n\nFirst @{thm a}.')).text).toMatch(/^Second two. First one./);
  });

  test('serves neither of two paragraphs that read alike', async () => {
    expect((await edited('First @{thm n}.\n\nFirst @{thm a}.\n\nSecond @{thm b}.')).text).toMatch(
      /^First thm n. First thm a. Second two./,
    );
  });

  test('serves nothing after a changed lemma', async () => {
    expect((await edited('First @{thm a}.\n\nSecond @{thm b}.', '"q"')).text).toMatch(
      /^First one. Second two. .* Third thm c.$/,
    );
  });

  test('serves nothing that may have moved past a hidden command', async () => {
    const { site } = await withOutput('text ‹Second @{goals}›(*<*)apply x(*>*)text ‹First @{goals}›', [
      block(`First ${isa('one')}`),
      block(`Second ${isa('two')}`),
    ]);
    expect(site.values).toEqual({ placeholder: 2 });
  });

  test('serves nothing below a changed import', async () => {
    const isabelleOutput = folderWith({
      'A.tex': outputFile([block(isa('one'))], ' A imports B begin'),
      'B.tex': outputFile([command('term', ' x')], ' B imports Main begin'),
    });
    const build = (term) =>
      theory('text ‹@{thm a}›', {
        imports: 'B',
        isabelleOutput,
        files: { 'B.thy': `theory B imports Main begin term ${term} end` },
      });
    expect((await build('x')).site.values).toEqual({ output: 1 });
    expect((await build('y')).site.values).toEqual({ placeholder: 1 });
  });

  test.each([
    ['@{term "x + z"}', 'x + y'],
    ['@{term "x * y"}', 'x + y'],
    ['@{const rev}', 'map'],
    ['@{thm [display] r}', 'x + y'],
    ['@{thm [source] r}', 'x + y'],
    ['@{thm known}', 'rev xs = xs'],
  ])('does not give %s the value %s', async (antiquotation, value) => {
    const body = `(*<*)lemma known: "map f xs = xs" sorry(*>*)text ‹See ${antiquotation}›`;
    const taken = async (isCurrent) =>
      (await theory(body, { isabelleOutput: output([block(`See ${isa(value)}`)], isCurrent) })).site.values
        .output;
    // Current output shows that the value is found, and so that doubt is what refuses it.
    expect([await taken(false), await taken(true)]).toEqual([undefined, 1]);
  });

  test('is the only kind that is doubted', async () => {
    const { text } = await theory('text ‹@{const size}›', {
      isabelleOutput: output([block(isa('length'))], true),
    });
    expect(text).toBe('length');
  });
});
