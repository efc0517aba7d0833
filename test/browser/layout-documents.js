// What print lays out by hand, and what is wider than the column.

const column = String.raw`\begin{minipage}[t]{0.36\textwidth}a\\b\end{minipage}`;
export const PAPER = String.raw`\documentclass{article}\usepackage{subcaption,graphicx}\begin{document}
${Array.from({ length: 150 }, (_, index) => `($x${'y'.repeat(index % 7)}$-term)`).join(' ')}

${column.repeat(3)}

above\\[1em]below

\begin{figure}\centering\begin{picture}(20,20)\put(0,0){p}\end{picture}\end{figure}
\begin{figure}\begin{subfigure}{0.9\textwidth}\fbox{part}\caption{One}\end{subfigure}\end{figure}
\begin{figure}\begin{minipage}{0.5\textwidth}\begin{verbatim}
${'wide '.repeat(40)}
\end{verbatim}\end{minipage}\end{figure}
\includegraphics{drawing.svg} \includegraphics{bitmap.png}
\end{document}`;

const row = (cell, count) =>
  String.raw`\begin{tabular}{${'c'.repeat(count)}}${Array(count).fill(cell).join('&')}\end{tabular}`;
export const WIDE_THINGS = String.raw`lemma "${'long ∧ '.repeat(30)}line"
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
text_raw ‹\end{figure}›`;
