import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { hasBrowser, PHONE, sidewaysOverflow, startSite } from './support.js';

async function siteOf(name, source) {
  const folder = mkdtempSync(join(tmpdir(), 'isadoc-test-'));
  writeFileSync(join(folder, name), source);
  const site = await startSite(join(folder, name));
  rmSync(folder, { recursive: true });
  return site;
}

const boxes = (page, selector) =>
  page.$$eval(selector, (all) => all.map((node) => node.getBoundingClientRect().toJSON()));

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
    site = await siteOf('root.tex', DOCUMENT);
  }, 60_000);
  afterAll(() => site?.stop());

  test('no line ends between a formula and the hyphen after it', async () => {
    const page = await site.open('index.html', PHONE);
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

const row = (cell, count) =>
  String.raw`\begin{tabular}{${'c'.repeat(count)}}${Array(count).fill(cell).join('&')}\end{tabular}`;
const THEORY = String.raw`theory Wide imports Main begin
lemma "${'long ∧ '.repeat(30)}line"
text ‹
${row('m', 2)}

${row('mmmmm', 8)}

${row('mm mm mm', 10)}

${row('mmmmm', 20)}

\begin{minipage}{0.9\textwidth}@{text [display] ‹${'term '.repeat(16)}›}\end{minipage}\hfill(the name of it)

\mbox{${'m'.repeat(40)}}\hfill(a name that has no room)

After.
\begin{description}\item[\textbullet] ${'word '.repeat(40)}\end{description}
›
text_raw ‹\begin{figure}›
lemma shown: A
${'  apply step\n'.repeat(24)}  done
text_raw ‹\end{figure}›
end`;

describe.skipIf(!hasBrowser)('what is wider than the column', () => {
  let site;
  beforeAll(async () => {
    site = await siteOf('Wide.thy', THEORY);
  }, 60_000);
  afterAll(() => site?.stop());

  const scrolls = (page, selector) => page.$eval(selector, (box) => box.scrollWidth > box.clientWidth);

  test('theory text wraps, on a phone too', async () => {
    expect(await scrolls(await site.open('index.html'), '.code:has-text("long")')).toBe(false);
    expect(await scrolls(await site.open('index.html', PHONE), '.code:has-text("long")')).toBe(false);
  });

  test('a table gets smaller, then wraps, and scrolls last', async () => {
    const page = await site.open('index.html');
    const fits = () =>
      page.$$eval('.table-box', (all) => all.map((box) => `${box.dataset.fit ?? 'as is'} ${box.tabIndex}`));
    await expect.poll(fits).toEqual(['as is -1', 'small -1', 'wrapped -1', 'scrolled 0']);
    await page.setViewportSize(PHONE.viewport);
    await expect.poll(fits).toEqual(['as is -1', 'scrolled 0', 'scrolled 0', 'scrolled 0']);
  });

  test('a name stands beside its box, and never beside the next paragraph', async () => {
    const page = await site.open('index.html');
    const [[box], [name, dropped]] = [await boxes(page, '.box'), await boxes(page, '.pushed')];
    expect(name.left).toBeGreaterThanOrEqual(box.right);
    expect(name.top + name.height / 2).toBeCloseTo(box.top + box.height / 2, 0);
    expect(dropped.bottom).toBeLessThanOrEqual((await boxes(page, 'p:text("After.")'))[0].top);
  });

  test('the lines of an item with a bullet start alike', async () => {
    const page = await site.open('index.html');
    const [first, second] = await page.$eval('.bullet', (bullet) => {
      const range = new Range();
      range.selectNodeContents(bullet.parentNode);
      range.setStart(bullet.nextSibling, 1);
      return Array.from(range.getClientRects(), ({ left }) => left);
    });
    expect(Math.abs(first - second)).toBeLessThan(1);
  });

  test('a long proof in a figure starts open', async () => {
    expect(await (await site.open('index.html')).isVisible('.float .long-proof')).toBe(true);
  });
});
