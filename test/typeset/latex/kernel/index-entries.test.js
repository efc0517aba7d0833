import { expect, test } from 'vitest';
import { latex, textOf } from '../../../support/build.js';

test('a percent sign in an index entry is a character, unless it ends a line', async () => {
  const { site, text, codes } = await latex('a\\index{%@{\\tt\\%} sign}\\index{two%\n  lines} b% gone');
  expect([text, codes]).toEqual(['a b', []]);
  expect(textOf(site.pages.at(-1).content)).toMatch(/% sign.*twolines/);
});

test('an index that is written out is a list under a heading', async () => {
  const { html, codes } = await latex(
    String.raw`\begin{theindex}\item a\subitem b\indexspace\item c\end{theindex}`,
  );
  expect(codes).toEqual([]);
  expect(html).toMatch(/Index.*<li><p>a<br>b<\/p>.*<li><p>c<\/p>/s);
});

test('a range shows its end, and "see also" is not "see"', async () => {
  const { site } = await latex(
    String.raw`\section{A}a\index{loop|(}\section{B}b\index{loop|)}\index{loop|seealso{goal}}\index{aim|see{goal}}`,
  );
  expect(textOf(site.pages.at(-1).content)).toMatch(/aim, see goal .*loop, §1–§2, see also goal$/);
});

test.each([
  ['', false],
  [String.raw`\printindex`, true],
])(
  'the index is among the pages of xref.json only if the document prints it: %s',
  async (ending, isListed) => {
    const { site } = await latex(String.raw`\section{A}a\index{loop}${ending}`);
    expect(site.manuals[0].pages.includes('index-general.html')).toBe(isListed);
  },
);

test('a printed index has the title that the document gives it', async () => {
  const { site } = await latex(String.raw`\renewcommand\indexname{Register}a\index{loop}\printindex`);
  expect(textOf(site.pages.at(-1).content)).toMatch(/^Register .*loop/);
});
