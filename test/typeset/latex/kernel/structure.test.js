import { expect, test } from 'vitest';
import { prints } from '../../../read/tex/support.js';
import { latex } from '../../../support/build.js';

const r = String.raw;

prints([
  [
    'a wrapper around a heading is obeyed',
    r`\let\old@section\section\def\section#1{\old@section{#1!}}\section{A}`,
    '1 A!',
  ],
  [
    "a redefinition in the author's own terms is obeyed",
    r`\renewenvironment{itemize}{(}{)}\begin{itemize}a\end{itemize}`,
    '(a)',
  ],
  [
    'a heading drawn from internals keeps its number',
    r`\def\section{\@topnewpage\secdef\@own\@sown}\section{A}`,
    '1 A',
  ],
]);

test.each([
  ['itemize', r`\item x`, r`\def\itemize{\ifnum\@itemdepth>3 \@toodeep\fi\list{}{}}\let\enditemize\endlist`],
  ['figure', r`\caption{x}`, r`\def\figure{\@xfloat{figure}}\def\endfigure{\@endfloatbox}`],
  ['verbatim', r`\x %`, r`\def\verbatim{\@verbatim\@xverbatim}\def\endverbatim{\endtrivlist}`],
  ['quote', 'x', r`\def\quote{\list{}{}\item}\let\endquote\endlist`],
])('%s survives a style that redraws it', async (name, body, style) => {
  const source = `\\begin{${name}}${body}\\end{${name}}`;
  const redrawn = await latex(source, { preamble: r`\usepackage{own}`, files: { 'own.sty': style } });
  expect(redrawn.diagnostics).toEqual([]);
  expect(redrawn.html).toBe((await latex(source)).html);
});

test('an environment that ends as a theorem is one', async () => {
  const preamble = r`\makeatletter\def\law{\trivlist\item[Law]}\def\endlaw{\@endtheorem}`;
  const { html, text } = await latex(r`\begin{law}x\end{law}`, { preamble });
  expect(html).toContain('class="theorem"');
  expect(text).toBe('Law x');
});
