import { expect, test } from 'vitest';
import { textUsing, using } from './support.js';

const tex = String.raw;

test('algpseudocode numbers its lines', async () => {
  const text = await textUsing(
    'algorithm,algpseudocode',
    tex`\begin{algorithm}\caption{C}\begin{algorithmic}[1]\Function{F}{n}\If{p}\State\label{l}\Return n\Else\State q\EndIf\EndFunction\end{algorithmic}\end{algorithm}\ref{l}`,
  );
  expect(text).toBe(
    'Algorithm 1: C 1: function F(n) 2: if p then 3: return n 4: else 5: q 6: end if 7: end function 3',
  );
});

test('algorithmic can leave out the ends', async () => {
  const text = await textUsing(
    '[noend]{algorithmic}',
    tex`\begin{algorithmic}\REQUIRE r\WHILE{p}\STATE q\ENDWHILE\end{algorithmic}`,
  );
  expect(text).toBe('Require: r while p do q');
});

test('algorithm2e has blocks and keywords of its own', async () => {
  const text = await textUsing(
    'algorithm2e',
    tex`\SetKwFunction{F}{f}\begin{algorithm}\KwIn{n}\eIf{p}{\F{n}\;}{\lWhile{q}{r}}\caption{C}\end{algorithm}`,
  );
  expect(text).toBe('Input: n if p then f(n); else while q do r; end Algorithm 1: C');
});

test('a declared block can end by itself', async () => {
  const text = await textUsing(
    'algpseudocode',
    tex`\algsetblockdefx{at}{}{1}{1em}[1]{at #1}{}\begin{algorithmic}[1]\at{x}\State a\State b\end{algorithmic}`,
  );
  expect(text).toBe('1: at x 2: a 3: b');
});

const lineNumbers = (html) =>
  Array.from(html.matchAll(/data-line="([^"]*)"/g), ([, number]) => number).join();

test.each([
  ['vlined', '', 'for a do b;'],
  ['vlined', tex`\SetAlgoLined`, 'for a do b; end'],
  ['longend', tex`\DontPrintSemicolon`, 'for a do b end for'],
])('algorithm2e [%s] %s', async (options, setup, expected) => {
  const body = tex`\begin{algorithm}${setup}\For{a}{b\;}\end{algorithm}`;
  expect(await textUsing(`[${options}]{algorithm2e}`, body)).toBe(expected);
});

test('algorithm2e numbers all lines but inputs and comments, and labels name them', async () => {
  const body = tex`\begin{algorithm}\caption{C}\label{c}\KwIn{n}\tcp{note}\textbf{a}\label{a}\\\If{p}{$b$\label{b}\;}\end{algorithm}\ref{c}\ref{a}\ref{b}`;
  const { html, text } = await using('[linesnumbered]{algorithm2e}', body);
  expect([lineNumbers(html), text.slice(-3)]).toEqual(['1,2,3,4', '113']);
});

test('algorithmicx: declared blocks, and an algorithm in two parts', async () => {
  const preamble = tex`\algdef{SE}{Do}{Done}{do}[1]{till #1}\algtext*{EndIf}`;
  const body = tex`\begin{algorithmic}[1]\Do\If{p}\algstore{s}\end{algorithmic}\begin{algorithmic}[1]\algrestore{s}\EndIf\Done{q}\end{algorithmic}`;
  expect(await textUsing('algpseudocode', body, { preamble })).toBe('1: do 2: if p then 3: till q');
});

test('algorithm2e numbers a line that asks for it', async () => {
  const body = tex`\begin{algorithm}\nl a\;b\;\lnl{l} c\;\end{algorithm}\ref{l}`;
  const { html, text } = await using('algorithm2e', body);
  expect([lineNumbers(html), text]).toEqual(['1,2', 'a; b; c; 2']);
});

test('a loop of algorithmicx without an end holds one line', async () => {
  const { html } = await using(
    'algpseudocode',
    tex`\algloop{Twice}\begin{algorithmic}\Twice\State inner\State outer\end{algorithmic}`,
  );
  const isIndented = (word) =>
    /1\.5em/.test(
      html
        .split(word)[0]
        .split(/<(?:li|dt)\b/)
        .at(-1),
    );
  expect(['inner', 'outer'].map(isIndented)).toEqual([true, false]);
});
