import { expect, test } from 'vitest';
import { latex } from '../../../support/build.js';
import { count, textUsing, using } from './support.js';

const tex = String.raw;
const box = (keys, body = 'a') => tex`\begin{tcolorbox}[${keys}]${body}\end{tcolorbox}`;

test.each([
  [box('title=T,notitle'), 'a'],
  [tex`\tcbset{title=T\tcbox{x}}${box('', box(''))}`, 'Tx a'],
  [box('upperbox=invisible', tex`a\tcblower b`), 'b'],
  [box(tex`title=T,detach title,after upper=\ \tcbtitle`), 'a T'],
  [tex`\begin{tcbitemize}[title=T]\tcbitem a\tcbitem[title=U]b\end{tcbitemize}c`, 'T a U b c'],
  [
    tex`\NewTotalTCBox{\key}{m}{on line}{(#1)}\NewTotalTColorBox{\all}{m}{title=#1}{c}\key{a}\all{b}`,
    '(a) b c',
  ],
  [box('notitle,title=T,before title=(,after title=)'), '(T) a'],
  [tex`\tcbset{on/.style={title=On #1},on/.default=time}${box('on')}${box('on=x')}`, 'On time a On x a'],
  [tex`{\tcbset{title=T}${box('')}}${box('')}`, 'T a a'],
  [box('lowerbox=ignored', tex`a\tcblower b`), 'a'],
  [box('after upper=!,before lower=?', tex`a\tcblower b`), 'a! ?b'],
  [box('title=T,attach title to upper={: }'), 'T: a'],
  [box('tabularx={lX}', tex`a&b\\c&d`), 'a b c d'],
  [tex`\newtcbox{\tag}[1][red]{colback=#1,before upper=+}x \tag{y} z`, 'x +y z'],
  [tex`\newtheorem{t}{T}\tcolorboxenvironment{t}{title=Box}\begin{t}[n]a\end{t}`, 'Box T 1 (n) a'],
  [
    tex`\newtcolorbox[auto counter,number format=\Roman]{p}[1][]{title=P \thetcbcounter,#1}
      \NewTColorBox[use counter from=p]{q}{m}{title=#1 \thetcbcounter}
      \begin{p}[label=l]a\end{p}\begin{q}{Q}b\end{q}\ref{l}`,
    'P I a Q II b I',
  ],
  [
    tex`\newtcbtheorem[number within=section]{f}{Fact}{}{f}\section{S}
      \begin{f}{D}{x}a\end{f}\begin{f*}{E}b\end{f*}\begin{f}[theorem style=plain]{}{}c\end{f}\ref{f:x} \nameref{f:x}`,
    '1 S Fact 1.1: D a Fact: E b Fact 1.2: c 1.1 D',
  ],
])('tcolorbox: %s', async (body, expected) =>
  expect(await textUsing('[most]{tcolorbox}', body)).toBe(expected),
);

test('a box has its colours, a banner and two panes', async () => {
  const { html } = await using('tcolorbox', box('title=T,colframe=blue,colback=red!10', tex`a\tcblower b`));
  expect(html).toContain('<div class="panel" style="--frame:#0000ff;--ground:#ffe6e6"><div class="banner">');
  expect(count(html, 'class="pane"')).toBe(2);
});

test.each([
  [tex`\newtcblisting{c}{listing only}`, ''],
  [tex`\newtcblisting{c}[1][]{listing only,#1}`, ''],
  [tex`\newtcblisting{c}[1][]{listing only,#1}`, '[title=T]'],
  [tex`\NewTCBListing{c}{!O{}}{#1}`, ''],
])('the listing box %s%s keeps its lines', async (preamble, option) => {
  const { code } = await using('[most]{tcolorbox}', `\\begin{c}${option}\n  \\emph{a}  % b\nc\n\\end{c}`, {
    preamble,
  });
  expect(code).toEqual(['  \\emph{a}  % b\nc']);
});

test('the notes of a box take no numbers from those of the text', async () => {
  const { html } = await using('tcolorbox', tex`x\footnote{n}${box('', tex`y\footnote{o}`)}z\footnote{p}`);
  expect(Array.from(html.matchAll(/doc-noteref"[^>]*>(\w)/g), ([, mark]) => mark)).toEqual(['1', 'a', '2']);
});

test('a listing box also shows what its listing prints', async () => {
  const body = '\\begin{tcblisting}{text and listing}\n\\emph{a}\n\\end{tcblisting}';
  expect(await textUsing('[listings]{tcolorbox}', body)).toBe('a \\emph{a}');
});

test.each([
  [box('watermark text=Draft'), 'unsupported-option'],
  [box('overlay={\\node{x};}'), 'unsupported-option'],
  [tex`\tcbset{a/.style={a}}${box('a')}`, 'limit-nesting'],
  [tex`a\tcblower`, 'misplaced-command'],
  [tex`\adjustbox{trim=1 1 1 1,clip}{a}`, 'unsupported-option'],
])('%s is reported', async (body, code) => {
  const { codes } = await latex(body, { preamble: '\\usepackage{tcolorbox,adjustbox}' });
  expect(new Set(codes)).toEqual(new Set([code]));
});

test.each([
  [tex`a \adjustbox{max width=3cm,fbox}{b} c`, 'a b c', 'class="frame"'],
  [tex`\begin{adjustbox}{center}a \adjustbox{scale=2}{b} c\end{adjustbox}`, 'a b c', 'class="center"'],
  [tex`\begin{adjustbox}{minipage=[t]{.5\linewidth}}a\end{adjustbox}`, 'a', '--width:50%'],
  [tex`\adjustbox{tabular=ll,caption=C,label=l,nofloat=table}{a&b}\ref{l}`, 'a b Table 1: C 1', '<figure'],
  [tex`\begin{varwidth}[t]{5cm}a\end{varwidth}`, 'a', '<div class="box top">'],
])('adjustbox: %s', async (body, expected, markup) => {
  const { text, html } = await using('adjustbox', body);
  expect(text).toBe(expected);
  expect(html).toContain(markup);
});

test('with export, an image takes the keys of a box', async () => {
  const files = { 'a.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="10" height="10"/>' };
  const body = tex`\includegraphics[width=.5\linewidth,max height=2cm,valign=t,frame]{a}`;
  const { html } = await using('[export]{adjustbox}', body, { files });
  expect(html).toMatch(/class="frame"><img[^>]*width:50%/);
});
