import { expect, test } from 'vitest';
import { textUsing, using } from './support.js';

const tex = String.raw;

test('longtable shows its caption, first head and last foot once', async () => {
  const text = await textUsing(
    'longtable',
    tex`\begin{longtable}{ll}\caption{C}\label{t}\\ h&1\\\endfirsthead\caption[]{again}\\ h&2\\\endhead f&1\\\endfoot f&2\endlastfoot a&b\\\end{longtable}\ref{t}`,
  );
  expect(text).toBe('Table 1: C h 1 a b f 2 1');
});

test('tabularx skips its width', async () => {
  const text = await textUsing('tabularx', tex`\begin{tabularx}{\linewidth}{lX}a&b\end{tabularx}`);
  expect(text).toBe('a b');
});

test('makecell and threeparttable keep their text', async () => {
  const text = await textUsing(
    'makecell,threeparttable',
    tex`\begin{threeparttable}\begin{tabular}{l}\makecell[l]{a\\b\tnote{1}}\end{tabular}\begin{tablenotes}\item[1]n\end{tablenotes}\end{threeparttable}`,
  );
  expect(text).toBe('a b1 1 n');
});

test('booktabs draws the rules of \\hline and \\cline', async () => {
  const table = (top, middle) => tex`\begin{tabular}{ll}${top} a&b\\${middle} c&d\end{tabular}`;
  const plain = await using('', table(tex`\hline`, tex`\cline{2-2}`));
  expect((await using('booktabs', table(tex`\toprule[1pt]`, tex`\cmidrule(lr){2-2}`))).html).toBe(plain.html);
});

test('\\multirow spans empty cells, and stops before one with content', async () => {
  const { html, text } = await using(
    'multirow',
    tex`\begin{tabular}{ll}\multirow{3}{*}{a}&b\\&c\\d&e\end{tabular}`,
  );
  expect(text).toBe('a b c d e');
  expect(html).toContain('rowspan="2"');
  expect(html).toMatch(/<tr><td>c</);
});

test('tabu and pbox keep their cells', async () => {
  const text = await textUsing('tabu,pbox', tex`\begin{tabu} to 5cm {lX[2,c]}a&\pbox{2cm}{b\\c}\end{tabu}`);
  expect(text).toBe('a b c');
});
