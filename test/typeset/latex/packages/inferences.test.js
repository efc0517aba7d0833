import { expect, test } from 'vitest';
import { textOf } from '../../../support/build.js';
import { count, using } from './support.js';

const tex = String.raw;
const roles = (html) =>
  Array.from(html.matchAll(/class="(premise|conclusion|left|right|above)"/g), ([, role]) => role);
const letters = (html) => textOf(html).replace(/\s/g, '');

test('\\inferrule has a name above and a premise for each \\\\', async () => {
  const { html } = await using('mathpartir', tex`$\mbox{}\inferrule[Mp]{\mbox{A}\\ \mbox{B}}{\mbox{C}}$`);
  expect(roles(html)).toEqual(['above', 'premise', 'premise', 'conclusion']);
  expect(letters(html)).toBe('MpABC');
});

test('\\inferrule* has names at the sides, and rules as premises', async () => {
  const { html } = await using(
    'mathpartir',
    tex`\[\inferrule*[Left=L,right=R,width=3em]{\inferrule*{ }{a}}{b}\]`,
  );
  expect(roles(html)).toEqual(['left', 'premise', 'conclusion', 'conclusion', 'right']);
  expect(letters(html)).toBe('LabR');
});

test('a doubled \\\\ starts a new line of premises', async () => {
  const { html } = await using('mathpartir', tex`$\inferrule{a\\b\\\\c}{d}$`);
  expect(count(html, '<tr')).toBe(2);
  expect(letters(html)).toBe('abcd');
});

test('mathpar parts its rules at \\and and at empty lines', async () => {
  const body = tex`\begin{mathpar}\inferrule{a}{b}\and\inferrule{c}{d}

    \inferrule{e}{f}\\ g\end{mathpar}`;
  const { html } = await using('mathpartir', body);
  expect(count(html, 'class="inference')).toBe(3);
  expect(letters(html)).toBe('abcdefg');
});

test('prooftree nests, as a command and as an environment', async () => {
  const body = tex`$\begin{prooftree}\[a\justifies b\]\using r\justifies c\end{prooftree}\prooftree d\Justifies e\endprooftree$`;
  const { html } = await using('prooftree', body);
  expect(html.match(/inference \w+/g)).toEqual(['inference single', 'inference single', 'inference double']);
  expect(letters(html)).toBe('abcrde');
});

test('prooftree takes a \\using that a macro supplies', async () => {
  const { html } = await using(
    'prooftree',
    tex`\def\by#1{\using{#1}}$\prooftree a\justifies b\by{r}\endprooftree$`,
  );
  expect(roles(html)).toEqual(['premise', 'conclusion', 'right']);
  expect(letters(html)).toBe('abr');
});
