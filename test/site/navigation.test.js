import { expect, test } from 'vitest';
import { pageOf } from '../link/support.js';
import { latex } from '../support/build.js';

const outline = (items) =>
  items
    .map(({ title, children }) => (children.length > 0 ? `${title}(${outline(children)})` : title))
    .join(' ');

test("the sidebar unfolds every part, and two levels of the reader's own chapter", async () => {
  const { site } = await latex(
    String.raw`\part{P}\chapter{A}\section{B}\subsection{C}\subsubsection{D}\chapter{E}\section{F}\part{Q}\chapter{G}`,
    { documentClass: 'report', preamble: '\\setcounter{secnumdepth}{3}\\setcounter{tocdepth}{3}' },
  );
  expect(outline(pageOf(site, 'a.html').navigation)).toBe('P(A(B(C)) E) Q(G)');
  expect(outline(pageOf(site, 'e.html').navigation)).toBe('P(A E(F)) Q(G)');
});
