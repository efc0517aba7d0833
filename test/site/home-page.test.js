import { expect, test } from 'vitest';
import { pageOf } from '../link/support.js';
import { buildFiles, textOf } from '../support/build.js';

const document = (preamble, body) =>
  `\\documentclass{article}${preamble}\\begin{document}\\maketitle ${body}\\input{session}\\end{document}`;

/** The home page of these sessions, each with its lines in ROOT before `theories`, and perhaps a document. */
async function homeOf(root, documents = {}) {
  const names = Array.from(root.matchAll(/session (\w+)/g), ([, name]) => name);
  const files = names.flatMap((name) => [
    [`${name}/T.thy`, 'theory T imports Main begin\nlemma a: A\n  by simp\n\nend'],
    ...(documents[name] ? [[`${name}/document/root.tex`, documents[name]]] : []),
  ]);
  const ROOT = root.replace(/session (\w+)(.*)/g, 'session $1 in $1 = HOL + $2 theories T');
  const { site } = await buildFiles({ ROOT, ...Object.fromEntries(files) });
  return pageOf(site, 'index.html');
}

const partsOf = ({ content }, className) =>
  Array.from(content.matchAll(new RegExp(`<p class="${className}">(.*?)</p>`, 'g')), ([, text]) =>
    textOf(text),
  );

test('manuals are grouped by chapter: defined ones in their order, then the others as they come', async () => {
  const home = await homeOf(`chapter_definition Logic description "All about
      logic." chapter_definition Tools
    session Loose
    chapter Zoo session A
    chapter Tools session B
    chapter Attic session C
    chapter Logic session D
    chapter Tools session E`);
  const order = Array.from(home.content.matchAll(/<(?:h2|a) [^>]*>(\w+)</g), ([, name]) => name);
  expect(order.join(' ')).toBe('Loose Logic D Tools B E Zoo A Attic C');
  expect(partsOf(home, 'chapter-about')).toEqual(['All about logic.']);
  expect(home.navigation[0].children.map(({ href }) => href)).toContain('#chapter:Tools');
});

test('a manual has its size, and a line from its description, its abstract or its opening', async () => {
  const long = 'This sentence is long enough to stand for the whole of the document.';
  const abstract = `\\begin{abstract}${long} ${'And so on, '.repeat(30)}\\end{abstract}`;
  const home = await homeOf(
    'session A description "Short and sweet."\nsession B description "Author: Someone"\nsession C',
    {
      A: document('\\title{Ay}', abstract),
      B: document('', abstract),
      C: document('', `\\section{One} ${long}\\par`),
    },
  );
  expect(partsOf(home, 'manual-blurb')).toEqual(['Short and sweet.', long, long]);
  expect(partsOf(home, 'manual-facts')[0]).toMatch(/^A · 1 theory · 1\d0 words · 4 lines of code$/);
});

const [ONE, TWO, THREE] = ['First Author', 'Second B. van Author', 'Third Äuthor-Name'];

test.each([
  [`${ONE} \\and ${TWO}\\thanks{With Thanks}`, [ONE, TWO]],
  [`${ONE}, ${TWO},\\\\ and ${THREE}`, [ONE, TWO, THREE]],
  [`By ${ONE}\\\\ ${TWO}`, [ONE, TWO]],
  [`${ONE}$^1$ \\qquad ${TWO}\\textsuperscript{2}`, [ONE, TWO]],
  [`${ONE}\\\\ Some University\\\\ Long Street \\and ${TWO}\\\\ TU Somewhere`, [ONE, TWO]],
  [`${ONE}\\\\ Widget Works, Inc.`, [ONE]],
  [`${ONE} \\&\\\\ ${TWO}, Some Institute`, [ONE, TWO]],
  [`\\emph{${ONE}}\\\\[3ex] With Contributions by ${TWO}`, [ONE]],
  ['The project team\\\\ Somewhere', ['The project team']],
])('the authors of %s', async (author, names) => {
  const home = await homeOf('session A\nsession B', { A: document(`\\title{T}\\author{${author}}`, '') });
  expect(partsOf(home, 'manual-authors')).toEqual([names.join(', ')]);
});

test('a title page that is laid out by hand has its authors too', async () => {
  const preamble = String.raw`\title{Ropes and Knots}\author{${ONE} \quad ${TWO}}
    \makeatletter\renewcommand\maketitle{\begin{titlepage}\@author\par\@title\par Some Town\end{titlepage}}\makeatother`;
  const home = await homeOf('session A\nsession B', { A: document(preamble, '') });
  expect(partsOf(home, 'manual-authors')).toEqual([`${ONE}, ${TWO}`]);
});
