import { prints } from '../../../read/tex/support.js';

const r = String.raw;

prints([
  ['an optional argument', r`\newcommand\a[2][d]{#1#2}\a x\a[o]y`, 'dxoy'],
  ['an environment', r`\newenvironment{e}[1]{(#1:}{)}\begin{e}{a}b\end{e}`, '(a:b)'],
  [
    'an environment that opens another',
    r`\newenvironment{e}{\begin{tabular}{ll}}{\end{tabular}}\begin{e}a&b\end{e}`,
    'a b',
  ],
  [
    'an environment around a box',
    r`\newsavebox\b\newenvironment{e}{\begin{lrbox}\b}{\end{lrbox}(\usebox\b)}\begin{e}x\end{e}`,
    '(x)',
  ],
  [
    'document commands',
    r`\NewDocumentCommand\a{s O{d} o m}{\IfBooleanT{#1}{*}#2\IfNoValueTF{#3}{-}{#3}#4}\a x \a*[1][2]y`,
    'd-x *12y',
  ],
  [
    'delimited and verbatim arguments',
    r`\DeclareDocumentCommand\a{D(){n} t+ v}{#1\IfBooleanTF{#2}{p}{q}#3}\a(m)+|\x|`,
    r`mp\x`,
  ],
  [
    'the end of a document environment sees its arguments',
    r`\NewDocumentEnvironment{e}{m}{(}{#1)}\begin{e}{a}b\end{e}`,
    '(ba)',
  ],
  ['a body as an argument', r`\NewDocumentEnvironment{e}{+b}{#1#1}{}\begin{e} ab \end{e}`, 'abab'],
]);
