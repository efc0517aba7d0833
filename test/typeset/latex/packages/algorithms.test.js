import { expect, test } from 'vitest';
import { textUsing } from './support.js';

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

test('algorithm2e labels a line', async () => {
  const text = await textUsing('algorithm2e', tex`\begin{algorithm}\nl a\;\lnl{l} b\;\end{algorithm}\ref{l}`);
  expect(text).toBe('1 a; 2 b; 2');
});
