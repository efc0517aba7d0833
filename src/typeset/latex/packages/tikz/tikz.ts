import { braced, Cat, characters, type Token } from '../../../../read/tex/tokens.js';
import { commaList } from '../../key-values.js';
import { paperOnly } from '../../paper-only.js';
import type { Setup, Typesetter } from '../../typesetter.js';
import { planPicture, texSetup } from './plan.js';
import { readInlinePicture, readPicture, readStyle } from './read.js';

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

/** The pgfplots that draws here is release 1.16, and refuses to be compatible with a later one. */
function withKnownCompat(keys: Token[]): Token[] {
  // Each token stands as one character, so that a match has the tokens' indexes.
  const spelled = keys
    .map(({ cat, text }) => (cat === Cat.Control || text.length !== 1 ? '?' : text))
    .join('');
  const { 0: setting = '', index = 0 } = /\bcompat ?= ?1\.(1[7-9]|[2-9]\d)/.exec(spelled) ?? {};
  return setting ? keys.toSpliced(index + setting.length - 2, 2, ...characters('16')) : keys;
}

function tikzCommands(doc: Typesetter): void {
  const { tex } = doc;
  const { loads, settings } = doc.state(texSetup);

  doc.environment('tikzpicture pgfpicture tikzcd circuitikz', (name) =>
    planPicture(doc, name, readPicture(doc, name)),
  );
  tex.command('tikz', () => planPicture(doc, 'tikzpicture', readInlinePicture(doc)));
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
      const values = Array.from({ length: count }, () => braced(withKnownCompat(tex.argument()))).flat();
      const optional = options ? [...tex.tokens('['), ...options, ...tex.tokens(']')] : [];
      settings.value = [...settings.value, token, ...optional, ...values];
    });
  }
  paperOnly(
    tex,
    { names: 'tikzexternalize', takes: ['optional'] },
    { names: 'tikzsetnextfilename tikzsetexternalprefix', takes: ['required'] },
  );
}

/** TikZ, or a package that builds on it. */
export function tikz(extension?: string): Setup {
  return (doc) => {
    doc.state(tikzCommands);
    if (extension) doc.state(texSetup).loads.add(`\\usepackage{${extension}}`);
  };
}
