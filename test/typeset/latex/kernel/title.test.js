import { expect, test } from 'vitest';
import { textUsing, using } from '../packages/support.js';

const tex = String.raw;

test('the title page has each author, the date and the abstract', async () => {
  const text = await textUsing(
    '',
    tex`\title{T}\author{A \and B}\date{May}\maketitle\begin{abstract}Short.\end{abstract}`,
  );
  expect(text).toBe('T A B May Abstract Short.');
});

test('an empty date is left out', async () => {
  const text = await textUsing('', tex`\title{T}\author{A}\date{}\maketitle`);
  expect(text).toBe('T A');
});

test.each([
  ['article', 'T* A† B* a1 * x † y 1 z'],
  ['scrreprt', 'T* A† B* a1 * x † y 1 z'],
  ['report', 'T1 A2 B1 a1 1 x 2 y 1 z'],
  ['llncs', 'T⋆ A⋆⋆ and B⋆ a1 ⋆ x ⋆⋆ y 1 z'],
])('%s marks the notes of the title, and counts those of the text from 1', async (documentClass, shown) => {
  const body = tex`\title{T\thanks{x}}\author{A\thanks{y}\and B\footnotemark[1]}\date{}\maketitle a\footnote{z}`;
  expect(await textUsing('', body, { documentClass })).toBe(shown);
});

test.each(['amsart', '[sigconf,nonacm]acmart'])(
  '%s keeps the thanks of its preamble',
  async (documentClass) => {
    const options = { documentClass, preamble: tex`\title{T}\author{A}\thanks{Funded.}` };
    expect(await textUsing('', tex`\maketitle a\footnote{z}`, options)).toBe('T A Funded. a1 1 z');
  },
);

test.each(['amsart', '[nonacm]acmart'])(
  'in %s, thanks within the title are no part of it',
  async (documentClass) => {
    const options = { documentClass, preamble: tex`\title{T\thanks{Funded.}}` };
    expect(await textUsing('', tex`\maketitle a`, options)).toBe('T* a * Funded.');
  },
);

test.each(['maketitle', '@maketitle'])(
  "an author's own \\%s is obeyed, and its title is the manual's",
  async (name) => {
    const preamble = tex`\title{Knots}\author{A}\makeatletter\def${`\\${name}`}{\begin{center}\@title\par Free to copy.\end{center}}`;
    const { text, site } = await using('', tex`\maketitle`, { preamble });
    expect([text, site.manuals[0].title]).toEqual(['Knots Free to copy.', 'Knots']);
  },
);

test('a title survives a style that clears \\maketitle and copies it from LaTeX', async () => {
  const preamble = tex`\title{T}\date{}\makeatletter\let\maketitle\relax\newcommand\maketitle{\@topnewpage\@maketitle}`;
  expect(await textUsing('', tex`\maketitle`, { preamble })).toBe('T');
});
