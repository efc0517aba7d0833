import { prints, reports } from '../../read/tex/support.js';

const r = String.raw;

prints([
  ['ligatures, but not in typewriter text', "``a''--b---\\texttt{--}", '“a”–b—--'],
  ['accents', r`\"a\'{\i}\c c\ss`, 'äíçß'],
]);

reports([
  [
    'stray characters keep their text',
    'a_b & c #1 x^2',
    ['stray-character', 'stray-character', 'stray-character', 'stray-character'],
    'a_b & c #1 x^2',
  ],
  ['a lone dollar swallows nothing', 'costs $ five\n\nnext $x$', ['stray-character'], 'costs $ five next x'],
  [
    'a price does not pair with a formula',
    'costs $5 if $x$ is so',
    ['stray-character'],
    'costs $5 if x is so',
  ],
  ['a brace that closes nothing', 'a} b', ['unbalanced-group'], 'a b'],
  ['an unknown macro keeps its argument', r`\nosuch{kept}`, ['unsupported-macro'], 'kept'],
  [
    'an unknown environment keeps its body',
    r`\begin{nosuch}kept\end{nosuch}`,
    ['unsupported-environment'],
    'kept',
  ],
  ['an end without a beginning', r`a\end{quote} b`, ['unbalanced-group'], 'a b'],
]);
