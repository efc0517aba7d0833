import { expect, test } from 'vitest';
import { textUsing } from './support.js';

const tex = String.raw;

test('conditions combine from left to right', async () => {
  const text = await textUsing('ifthen', tex`\ifthenelse{\equal{a}{b} \or \(1<2 \and \not\isodd{2}\)}{y}{n}`);
  expect(text).toBe('y');
});

test('\\whiledo repeats', async () => {
  const text = await textUsing('ifthen', tex`\newcounter{n}\whiledo{\value{n}<3}{\stepcounter{n}\arabic{n}}`);
  expect(text).toBe('123');
});

test('comments can be switched on', async () => {
  const text = await textUsing(
    'comment',
    tex`\includecomment{x}\begin{x}a\end{x}\begin{comment}b}\end{comment}`,
  );
  expect(text).toBe('a');
});
