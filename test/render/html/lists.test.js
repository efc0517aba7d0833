import { expect, test } from 'vitest';
import { latex } from '../../support/build.js';

test('the label of an item that starts with another block has a paragraph of its own', async () => {
  const { html } = await latex(
    String.raw`\begin{itemize}\item[label]\begin{quote}inner\end{quote}\end{itemize}`,
  );
  expect(html).toContain('label</span></p><div class="quote"><p>inner</p>');
});
