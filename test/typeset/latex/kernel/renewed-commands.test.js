import { expect, test } from 'vitest';
import { latex } from '../../../support/build.js';

const tex = String.raw;
const messagesOf = async (preamble, body = 'a') =>
  (await latex(body, { preamble })).diagnostics.map(({ message }) => message);

test('a renewed command that isadoc neither has nor uses is reported', async () => {
  expect(await messagesOf(tex`\renewcommand\tidename{Flood}`)).toEqual([
    tex`isadoc does not use \tidename, so redefining it has no effect`,
  ]);
});

test.each([
  ['is used', tex`\renewcommand\tidename{Flood}`, tex`\tidename`],
  ['is known', tex`\renewcommand\figurename{Chart}`],
  ['a bibliography would use', tex`\makeatletter\renewcommand\@biblabel[1]{#1.}`],
  ['is a running head', tex`\renewcommand\shortauthors{Ash and Elm}`],
  ['names an anchor', tex`\renewcommand\theHsection{A\thesection}`],
  ['is a length', tex`\renewcommand\tidegap{2.5pt}`],
  ['shapes paper', tex`\renewcommand\tidefont{\itshape}`],
])('one that %s is not', async (_, preamble, body) => expect(await messagesOf(preamble, body)).toEqual([]));
