import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { hasBrowser, sidewaysOverflow, startSite } from './support.js';

const column = String.raw`\begin{minipage}[t]{0.36\textwidth}a\\b\end{minipage}`;
const DOCUMENT = String.raw`\documentclass{article}\usepackage{subcaption}\begin{document}
${Array.from({ length: 150 }, (_, index) => `$x${'y'.repeat(index % 7)}$-term`).join(' ')}

${column.repeat(3)}

above\\[1em]below

\begin{figure}\centering\begin{picture}(20,20)\put(0,0){p}\end{picture}\end{figure}
\begin{figure}\begin{subfigure}{0.9\textwidth}\fbox{part}\caption{One}\end{subfigure}\end{figure}
\begin{figure}\begin{minipage}{0.5\textwidth}\begin{verbatim}
${'wide '.repeat(40)}
\end{verbatim}\end{minipage}\end{figure}
\end{document}`;

describe.skipIf(!hasBrowser)('what print lays out by hand', () => {
  let site;
  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), 'isadoc-test-'));
    writeFileSync(join(folder, 'root.tex'), DOCUMENT);
    site = await startSite(join(folder, 'root.tex'));
    rmSync(folder, { recursive: true });
  }, 60_000);
  afterAll(() => site?.stop());

  const boxes = (page, selector) =>
    page.$$eval(selector, (all) => all.map((node) => node.getBoundingClientRect().toJSON()));

  test('no line ends between a formula and the hyphen after it', async () => {
    const page = await site.open('index.html', { viewport: { width: 360, height: 740 } });
    expect(await sidewaysOverflow(page)).toBe(0);
    const parted = await page.$$eval('p > .math', (all) =>
      all.map((formula) => {
        const range = new Range();
        range.setStart(formula.nextSibling, 0);
        range.setEnd(formula.nextSibling, 1);
        return range.getBoundingClientRect().left < formula.getBoundingClientRect().left;
      }),
    );
    expect(parted).toEqual(Array(150).fill(false));
  });

  test('columns stay in one row, gaps take room, and wide code stays within the page', async () => {
    const page = await site.open('index.html');
    expect(new Set((await boxes(page, '.across > .box')).map(({ top }) => top)).size).toBe(1);
    expect((await boxes(page, '.line-gap'))[0].height).toBe(16);
    const [[code], [figure]] = [await boxes(page, '.float .code'), await boxes(page, '.float')];
    expect(code.width).toBeCloseTo(figure.width, 0);
  });

  test.each(['.drawing', '.frame'])('%s is in the middle of its figure', async (selector) => {
    const page = await site.open('index.html');
    const [[part], [figure]] = [await boxes(page, `.float ${selector}`), await boxes(page, '.float')];
    expect(part.left + part.width / 2).toBeCloseTo(figure.left + figure.width / 2, 0);
  });
});
