import { expect, test } from 'vitest';
import { latex } from '../../../support/build.js';
import { textUsing, using } from './support.js';

const tex = String.raw;
const env = (name, body = 'a') => tex`\begin{${name}}${body}\end{${name}}`;

test.each([
  [
    tex`\declaretheorem[within=section]{t}\declaretheorem{l}[sibling=t,name=Lem]\section{S}${env('t')}${env('l')}`,
    '1 S T 1.1. a Lem 1.2. a',
  ],
  [tex`\declaretheorem[numbered=no,qed=!]{t}${env('t', '[x=y]a')}`, 'T (x=y). a !'],
  [tex`\declaretheorem[numbered=unless unique]{t,u}${env('t')}${env('u')}${env('u')}`, 'T. a U 1. a U 2. a'],
  [
    tex`\declaretheoremstyle[notebraces={[}{]},headpunct=:,headformat=swapnumber]{s}\declaretheorem[style=s]{t}${env('t', '[n]a')}`,
    '1 T [n]: a',
  ],
  [tex`\declaretheorem[postheadhook=(,prefoothook=)]{t}${env('t')}`, 'T 1. (a)'],
  [
    tex`\declaretheorem[refname={item,items}]{t}${env('t', '[name=N,label=l]a')}\autoref{l}`,
    'T 1 (N). a item 1',
  ],
  [
    tex`\newtheorem{t}{T}\section{S}${env('t', '\\label{l}a')}${env('t', '[continues=l]b')}${env('t')}`,
    '1 S T 1. a T 1 (continuing from p. §1). b T 2. a',
  ],
  [
    tex`\declaretheorem{t}${env('t', '[restate=r,name=N]a')}${env('t', 'b')}\r*`,
    'T 1 (N). a T 2. b T 1 (N). a',
  ],
  [
    tex`\declaretheorem{t,u}\section{S}${env('t', '[N]a')}${env('u')}\listoftheorems[ignoreall,show=t]`,
    '1 S T 1 (N). a U 1. a List of Theorems 1 T (N) §1',
  ],
  [
    tex`\declaretheorem{t}\section{S}${env('t', '[restate=r,name={[N]Long}]a')}\section{P}\r*\listoftheorems`,
    '1 S T 1 (Long). a 2 P T 1 (Long). a List of Theorems 1 T (N) §1 1 T (Long) §2',
  ],
])('%s', async (body, expected) =>
  expect((await textUsing('amsthm,thmtools', body)).replace(/^Contents /, '')).toBe(expected),
);

test('a restated theorem keeps its numbers and sets no label again, even in an appendix', async () => {
  const { text } = await using(
    'amsthm,thm-restate',
    tex`\section{S}\begin{restatable}[N]{t}{r}\label{l}a\begin{equation}0\label{e}\end{equation}\end{restatable}
    \appendix\section{P}\r*${env('t')}\begin{equation}0\end{equation}\ref{l}`,
    { preamble: tex`\newtheorem{t}{T}[section]` },
  );
  expect(text).toMatch(/T 1.1 \(N\). a 0 \(1\) A P T 1.1 \(N\). a 0 \(1\) T A.1. a 0 \(2\) 1.1$/);
});

test('a theorem may be shown before the place that numbers it', async () => {
  const body = tex`\newtheorem{t}{T}\begin{restatable*}{t}{r}a\end{restatable*}${env('t', 'b')}`;
  expect(await textUsing('amsthm,thm-restate', `${body}\\r`)).toBe('T 2. a T 1. b T 2. a');
  const { text, codes } = await latex(body, { preamble: '\\usepackage{amsthm,thm-restate}' });
  expect([text, codes]).toEqual(['T ??. a T 1. b', ['undefined-label']]);
});

test('theorems that the class has defined take keys too', async () => {
  const text = await textUsing('thm-restate', env('lemma', '[name=N]a'), { documentClass: 'llncs' });
  expect(text).toContain('Lemma 1 (N)');
});

test('an alias shares its counter and what that resets, and has its own name', async () => {
  const preamble = tex`\newtheorem{t}{T}\newaliascnt{c}{t}\newtheorem{c}[c]{C}\aliascntresetthe{c}\def\cautorefname{C}\newtheorem{s}{S}[t]`;
  const body = tex`${env('t')}${env('s')}${env('c', '\\label{l}a')}${env('s')}\autoref{l}`;
  expect(await textUsing('aliascnt', body, { preamble })).toBe('T 1 a S 1.1 a C 2 a S 2.1 a C 2');
});
