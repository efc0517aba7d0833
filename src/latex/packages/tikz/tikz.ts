import { braced, detokenize, type Token } from '../../../tex/tokens.js';
import { emptySketch } from '../../../tree/drawing.js';
import { ignore } from '../../ignore.js';
import { commaList } from '../../key-values.js';
import type { Setup, Typesetter } from '../../typesetter.js';
import { ProgramWriter } from './program.js';
import { readInlinePicture, readPicture, readStyle } from './read.js';

/** The box's size and each label's place go into the DVI file as specials, where `figures/tikz/markup.ts` finds them. */
const SUPPORT = String.raw`\makeatletter
\long\def\isadocprovide#1{\ifdefined#1\expandafter\@gobble\else\expandafter\@firstofone\fi}
\def\isadoc@room#1#2{\hbox to#2em{\vrule width0pt height.7em depth.2em\hss\special{isadoc:label #1 \f@size}\hss}}
\protected\def\isadoclabel#1#2{\ifmmode\text{\isadoc@room{#1}{#2}}\else\leavevmode\isadoc@room{#1}{#2}\fi}
\newbox\isadoc@box
\def\isadoc@ship{\shipout\hbox{\special{isadoc:box \the\wd\isadoc@box\space\the\ht\isadoc@box\space\the\dp\isadoc@box}\box\isadoc@box}}
\pgfmathsetseed{1}\let\xspace\relax`;

/** Commands that set up later pictures, by the number of their arguments. */
const SETTINGS: Readonly<Record<string, number>> = {
  'tikzset tikzcdset pgfkeys pgfset pgfplotsset ctikzset pgfdeclarelayer pgfsetlayers': 1,
  'pgfmathsetmacro pgfmathtruncatemacro pgfdeclareshape pgfqkeys tdplotsetmaincoords': 2,
  'pgfmathdeclarefunction pgfdeclarehorizontalshading pgfdeclareverticalshading pgfdeclareradialshading': 3,
  pgfarrowsdeclare: 4,
  pgfdeclarepatternformonly: 5,
};

/** They change how a picture is made, and not how it looks. */
const IDLE_LIBRARIES = new Set(['external', 'babel']);

/** Defines the commands of TikZ, and gives the lines that load packages and libraries for each picture. */
function tikzCommands(doc: Typesetter): Set<string> {
  const { tex } = doc;
  const loads = new Set(['\\usepackage{amsmath,amssymb,array,ifthen}']);
  const settings = doc.scoped<readonly Token[]>([]);

  function draw(name: string, body: readonly Token[]): void {
    const at = doc.groups.find('environment', name)?.at ?? tex.at(body[0]);
    const writer = new ProgramWriter(doc);
    const [setup, picture] = [writer.write(settings.value), writer.write(body)];
    const { size, family } = doc.out.font.value;
    const font = `${size ? `\\${size}` : ''}${family === 'sans' ? '\\sffamily' : ''}`;
    const program = [
      ...loads,
      `\\begin{document}${SUPPORT}`,
      writer.definitions,
      setup,
      `\\setbox\\isadoc@box\\hbox{${font}\\begin{${name}}${picture}\\end{${name}}}\\isadoc@ship`,
      '\\end{document}',
    ].join('%\n');
    const source = `\\begin{${name}}${asWritten(body)}\\end{${name}}`;
    doc.out.embed({ ...emptySketch(at, { kind: 'tex', program, source }), children: writer.labels });
  }

  doc.environment('tikzpicture pgfpicture tikzcd circuitikz', (name) => draw(name, readPicture(doc, name)));
  tex.command('tikz', () => draw('tikzpicture', readInlinePicture(doc)));
  tex.command('usetikzlibrary usepgflibrary usepgfplotslibrary', ({ text: command }) => {
    for (const name of commaList(tex.optionalString() ?? tex.stringArgument()))
      if (!IDLE_LIBRARIES.has(name)) loads.add(`\\${command}{${name}}`);
  });
  tex.command('tikzstyle', (token) => {
    settings.value = [...settings.value, token, ...readStyle(doc)];
  });
  for (const [names, count] of Object.entries(SETTINGS)) {
    tex.command(names, (token) => {
      const options = tex.optional();
      const values = Array.from({ length: count }, () => braced(tex.argument())).flat();
      const optional = options ? [...tex.tokens('['), ...options, ...tex.tokens(']')] : [];
      settings.value = [...settings.value, token, ...optional, ...values];
    });
  }
  ignore(tex, { o: 'tikzexternalize', m: 'tikzsetnextfilename tikzsetexternalprefix' });
  return loads;
}

/** The tokens as source, with each command on a line of its own. */
function asWritten(tokens: readonly Token[]): string {
  return detokenize(tokens)
    .replace(/\\par\b/g, '')
    .replace(/; +/g, ';\n');
}

/** TikZ, or a package that builds on it. */
export function tikz(extension?: string): Setup {
  return (doc) => {
    const loads = doc.state(tikzCommands);
    if (extension) loads.add(`\\usepackage{${extension}}`);
  };
}
