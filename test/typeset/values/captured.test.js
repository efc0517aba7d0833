import { expect, test } from 'vitest';
import { theory } from '../../support/build.js';
import { block, capturedFile, captureIn, command, display, escaped, isa, withOutput } from './support.js';

const BODY = 'text ‹First @{thm a}.›\nlemma "p" sorry\ntext ‹Second @{thm [display] b}›';
const PIECES = [
  block(`First ${isa('x \\<in> one')}.`),
  command('lemma', ' "p"'),
  command('sorry'),
  block(`Second ${display(escaped('two\n  lines'))}`),
];
const edited = async (from, to, options) =>
  theory(BODY.replace(from, to), { files: await capturedFile(BODY, PIECES), ...options });

test('the file holds readable values under their antiquotations', async () => {
  const { version, theories } = JSON.parse((await capturedFile(BODY, PIECES))['Doc.values.json']);
  expect(version).toBe(2);
  expect(theories['Doc.A'].stretches.map(({ values }) => values)).toEqual([
    { 'thm a': 'x ∈ one' },
    { 'thm [display] b': { display: ['two', '  lines'] } },
  ]);
});

test('captured values give the same pages as the output', async () => {
  const captured = await edited('', '');
  expect(captured.html).toBe((await withOutput(BODY, PIECES)).html);
  expect(captured.site.values).toEqual({ captured: 2 });
  expect(captured.codes).toEqual([]);
});

test.each([
  ['First @{thm a}.', 'Quite other words: @{thm  a}› text ‹and more'],
  ['lemma "p" sorry', 'lemma (* easy *) "p"\n  sorry ― ‹for now›'],
])('an edit of prose or layout keeps them: %s', async (from, to) => {
  expect((await edited(from, to)).site.values).toEqual({ captured: 2 });
});

test.each([
  ['[display] b', '[display] c'],
  ['[display] b', 'b'],
  ['"p"', '"q"'],
  ['sorry', 'sorry (*<*)declare x(*>*)'],
])('changing %s to %s makes the later value stale', async (from, to) => {
  const { site, diagnostics } = await edited(from, to);
  expect(site.values).toEqual({ captured: 1, placeholder: 1 });
  expect(diagnostics).toMatchObject([
    { code: 'stale-values', line: 4, hint: expect.stringContaining('isadoc capture') },
  ]);
});

test('a changed import or printing option makes them stale', async () => {
  expect((await edited('', '', { sessionOptions: 'show_types' })).site.values).toEqual({ placeholder: 2 });
  const imported = (term) => ({ 'B.thy': `theory B imports Main begin term ${term} end` });
  const body = 'text ‹@{thm a}›';
  const files = { 'A.thy': `(*<*)theory A imports B begin(*>*)${body}(*<*)end(*>*)` };
  const latex = `\\begin{isabellebody}%\n${block(isa('one'))}\\end{isabellebody}`;
  const { folder } = await theory('', { files: { ...files, ...imported('x'), 'out/A.tex': latex } });
  const saved = { ...files, 'Doc.values.json': captureIn(folder, `${folder}/out`).content };
  expect((await theory('', { files: { ...saved, ...imported('x') } })).site.values).toEqual({ captured: 1 });
  expect((await theory('', { files: { ...saved, ...imported('y') } })).site.values).toEqual({
    placeholder: 1,
  });
});

test('the file shows that old output is for an antiquotation that has been edited since', async () => {
  const { site } = await withOutput(BODY.replace('thm a', 'thm z'), PIECES, {
    files: await capturedFile(BODY, PIECES),
  });
  expect(site.values).toEqual({ output: 1, placeholder: 1 });
});

test.each([
  ['{"version": 3}', 'newer-values'],
  ['<<<<<<<', 'bad-values'],
  [
    '{"version": 1, "theories": {"Doc.A": {"digest": "0", "stretches": [{"after": "1 0", "values": {"x": 3}}]}}}',
    'bad-values',
  ],
])('the file %s is an error, and the text is kept', async (content, code) => {
  const { diagnostics, text } = await theory(BODY, { files: { 'Doc.values.json': content } });
  expect(diagnostics).toMatchObject([{ severity: 'error', code }]);
  expect(text).toContain('First thm a.');
});
