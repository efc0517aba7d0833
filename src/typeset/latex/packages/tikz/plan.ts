import { emptySketch } from '../../../../base/tree/drawing.js';
import type { Scoped } from '../../../../read/tex/save-stack.js';
import { detokenize, type Token } from '../../../../read/tex/tokens.js';
import type { Typesetter } from '../../typesetter.js';
import { ProgramWriter } from './program.js';

/** The box's size and each label's place go into the DVI file as specials, where `figures/tikz/markup.ts` finds them. */
const SUPPORT = String.raw`\makeatletter
\long\def\isadocprovide#1{\ifdefined#1\expandafter\@gobble\else\expandafter\@firstofone\fi}
\def\isadoc@room#1#2{\hbox to#2em{\vrule width0pt height.7em depth.2em\hss\special{isadoc:label #1 \f@size}\hss}}
\protected\def\isadoclabel#1#2{\ifmmode\text{\isadoc@room{#1}{#2}}\else\leavevmode\isadoc@room{#1}{#2}\fi}
\newbox\isadoc@box
\def\isadoc@ship{\shipout\hbox{\special{isadoc:box \the\wd\isadoc@box\space\the\ht\isadoc@box\space\the\dp\isadoc@box}\box\isadoc@box}}
\pgfmathsetseed{1}\let\xspace\relax\let\bm\boldsymbol\let\mathscr\mathcal\let\mathds\mathbb\let\mathbbm\mathbb
\def\nicefrac#1#2{\ensuremath{{}^{#1}\!/_{#2}}}\let\sfrac\nicefrac\let\toprule\hline\let\midrule\hline\let\bottomrule\hline
\protected\def\_{\text{\ttfamily\char95}}\def\textbullet{\ensuremath\bullet}\def\textasteriskcentered{\ensuremath*}\def\textperiodcentered{\ensuremath\cdot}`;

/** The engine's SVG driver leaves these out, and a pattern is declared through them as its library loads. */
const PATTERN_SUPPORT = String.raw`\makeatletter
\def\pgf@sys@svg@make@defs#1#2{\expandafter\xdef\csname isadoc@defs#1\endcsname{#2}}
\def\pgf@sys@svg@ref@defs#1{\pgfsysprotocol@literal{<defs>\csname isadoc@defs#1\endcsname</defs>}}
\makeatother`;

/** What comes before each picture: lines that load packages and libraries, and commands such as `\tikzset`. */
export const texSetup = (doc: Typesetter): { loads: Set<string>; settings: Scoped<readonly Token[]> } => ({
  loads: new Set(['\\usepackage{amsmath,amssymb,array,ifthen}']),
  settings: doc.scoped<readonly Token[]>([]),
});

/** The tokens as source, with each command on a line of its own. */
export function sourceByLines(tokens: readonly Token[]): string {
  return detokenize(tokens)
    .replace(/\\par\b/g, '')
    .replace(/; +/g, ';\n');
}

/** Adds a drawing that real TeX is to make from the environment `name` with this body. */
export function planPicture(
  doc: Typesetter,
  name: string,
  body: readonly Token[],
  source = `\\begin{${name}}${sourceByLines(body)}\\end{${name}}`,
): void {
  const { loads, settings } = doc.state(texSetup);
  const at = doc.groups.find('environment', name)?.at ?? doc.tex.at();
  const writer = new ProgramWriter(doc);
  const [setup, picture] = [writer.write(settings.value), writer.write(body)];
  const { size, family } = doc.out.font.value;
  const font = `${size ? `\\${size}` : ''}${family === 'sans' ? '\\sffamily' : ''}`;
  const program = [
    ...(/pattern/.test(setup + writer.definitions + picture) ? [PATTERN_SUPPORT] : []),
    ...loads,
    `\\begin{document}${SUPPORT}`,
    writer.definitions,
    setup,
    `\\setbox\\isadoc@box\\hbox{${font}\\begin{${name}}${picture}\\end{${name}}}\\isadoc@ship`,
    '\\end{document}',
  ].join('%\n');
  doc.out.embed({ ...emptySketch(at, { kind: 'tex', program, source }), children: writer.labels });
}
