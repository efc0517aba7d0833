import { expect, test } from 'vitest';
import { textUsing } from '../packages/support.js';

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
