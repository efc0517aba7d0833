import { expect, test } from 'vitest';
import { latex } from '../../../support/build.js';

const carried = (name, content, options = '') =>
  `\\begin{filecontents*}${options}{${name}}\n${content}\n\\end{filecontents*}\n`;

test('a document reads the text, style and database that it carries', async () => {
  const preamble = `${carried('a.tex', 'Inside.')}${carried('own.sty', '\\def\\own{Own.}')}${carried(
    'b.bib',
    '@misc{k, title={Carried}}',
  )}\\usepackage{own}`;
  const { text, codes } = await latex('\\input{a} \\own{} \\cite{k}\\bibliography{b}', { preamble });
  expect(codes).toEqual([]);
  expect(text).toMatch(/^Inside. Own. \[1\].*Carried/);
});

test('a file on disk wins, unless it is overwritten', async () => {
  const read = async (options) =>
    (await latex('\\input{a}', { preamble: carried('a.tex', 'new', options), files: { 'a.tex': 'old' } }))
      .text;
  expect([await read(''), await read('[overwrite]')]).toEqual(['old', 'new']);
});

test('\\ifeof tells whether a file could be opened', async () => {
  const state = (name) => `\\ifeof\\${name} no\\else yes\\fi,`;
  const { text } = await latex(
    `\\newread\\f\\newread\\g\\openin\\f=a.tex \\openin\\g=b.tex ${state('f')}${state('g')}\\closein\\f${state('f')}`,
    { files: { 'a.tex': '' } },
  );
  expect(text).toBe('yes,no,no,');
});
