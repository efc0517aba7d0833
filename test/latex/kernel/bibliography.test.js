import { expect, test } from 'vitest';
import { textUsing } from '../packages/support.js';

const tex = String.raw;

test('an item with its own label takes no number', async () => {
  const text = await textUsing(
    '',
    tex`\cite[p.~3]{b,c} \cite{a}\begin{thebibliography}{9}\bibitem{a}A\bibitem[X]{b}B\bibitem{c}C\end{thebibliography}`,
  );
  expect(text).toBe('[X, 2, p. 3] [1] References [1] A [X] B [2] C');
});

test('a citation after the bibliography is listed in it', async () => {
  const text = await textUsing('', tex`\bibliographystyle{plain}\bibliography{r}\cite{a}`, {
    files: { 'r.bib': '@misc{a, title={Alpha}, key={a}} @misc{b, title={Beta}, key={b}}' },
  });
  expect(text).toBe('References [1] Alpha. [1]');
});
