import { expect, test } from 'vitest';
import { latex } from '../../../support/build.js';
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

test('a % is part of an address, and starts a comment in a preamble', async () => {
  const bib =
    '@preamble{"\\def\\x{%\nX}"} @misc{a, key={a}, title={T}, note={\\x\\url{https://example.org/a%3Ab}}}';
  const text = await textUsing('', tex`\nocite{a}\bibliography{r}`, { files: { 'r.bib': bib } });
  expect(text).toBe('References [1] T. Xhttps://example.org/a%3Ab.');
});

test.each([
  ['root', 'warning'],
  ['other', 'error'],
])('a missing %s.bib is a %s, and leaves no heading', async (name, severity) => {
  const { text, diagnostics } = await latex(tex`a\nocite{k}\bibliography{${name}}`);
  expect(text).toBe('a');
  expect(diagnostics).toMatchObject([{ severity, code: 'missing-file' }]);
});

test('a missing root.bib is no fault where nothing is cited', async () => {
  expect((await latex(tex`a\bibliography{root}`)).codes).toEqual([]);
});
