import { expect, test } from 'vitest';
import { latex } from '../../../support/build.js';

const table = (columns, rows) => latex(`\\begin{tabular}{${columns}}${rows}\\end{tabular}`);

test('the length after \\\\ sets lines apart, within bounds', async () => {
  const { html } = await latex(String.raw`a\\[0.5em]b\\[9cm]c\\[-1em]d`);
  expect(html.match(/height:[^"]*/g)).toEqual(['height:0.5rem', 'height:1rem']);
  expect(html).toContain('c<br>d');
});

test('the length after \\\\ sets rows apart', async () => {
  const { html } = await table('l', String.raw`a\\[0.5em]b\\c`);
  expect(html.match(/<tr[^>]*>/g)).toEqual(['<tr style="--below:0.5em">', '<tr>', '<tr>']);
});

test('@{} outside a rule leaves the space inside it', async () => {
  expect((await table('@{}|l|@{}', 'a')).html).not.toContain('tight');
  expect((await table('|@{}l@{}|', 'a')).html).toMatch(/tight-left tight-right/);
});

test('the space between the columns of an array stays before a number', async () => {
  const { html } = await latex(String.raw`\[\begin{array}{l@{\quad}l}x&(2)\end{array}\]`);
  expect(html).toContain('margin-right:1em');
});

test('long text in the last column keeps room to wrap in', async () => {
  const { html } = await table('ll', 'a & short\\\\b & a good many more words than that');
  expect(html.match(/<td class="wraps">[^<]*/g)).toEqual([
    '<td class="wraps">a good many more words than that',
  ]);
});

test('\\leftskip indents paragraphs until its group ends, but not those of a list', async () => {
  const { html } = await latex(
    String.raw`a\par{\advance\leftskip by\leftmargin b\par\begin{itemize}\item c\end{itemize}}d`,
  );
  expect(html.match(/<div class="indented">.*?<\/div>/gs)).toEqual(['<div class="indented"><p>b</p></div>']);
});

test('a line break leaves a gap of so many small or medium skips', async () => {
  const { html } = await latex(String.raw`a\\[2\smallskipamount]b\\[\medskipamount]c`);
  expect(html.match(/height:[\d.]+rem/g)).toEqual(['height:0.6rem', 'height:0.6rem']);
});
