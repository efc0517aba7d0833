import { simpleMacro } from '../../../../read/tex/meaning.js';
import { activeName } from '../../../../read/tex/tokens.js';
import { mathCharacter } from '../../formulas.js';
import type { Typesetter } from '../../typesetter.js';

const FRENCH_ORDINALS =
  `Première Deuxième Troisième Quatrième Cinquième Sixième Septième Huitième Neuvième Dixième Onzième
  Douzième Treizième Quatorzième Quinzième Seizième Dix-septième Dix-huitième Dix-neuvième Vingtième`.split(
    /\s+/,
  );

/** A part is "Première partie". It has no number, and a label of it has its Roman one. */
export const FRENCH_PARTS: string = String.raw`\def\partname{\ifcase\c@part\or ${FRENCH_ORDINALS.join('\\or ')}\fi\ partie\def\thepart{}}`;

/** The commands that French brings. */
export function frenchCommands({ tex }: Typesetter): void {
  const raised = Object.entries({ ier: 'er', iers: 'ers', iere: 're', ieres: 'res', ieme: 'e', iemes: 'es' });
  tex.macros({
    ...Object.fromEntries(raised.map(([name, ending]) => [name, `\\up{${ending}}`])),
    ...{ primo: '1\\up{o}', secundo: '2\\up{o}', tertio: '3\\up{o}', quarto: '4\\up{o}' },
    ...{ no: 'n\\up{o}~', No: 'N\\up{o}~', nos: 'n\\up{os}~', Nos: 'N\\up{os}~' },
    og: '«~\\ignorespaces',
    fg: '\\unskip~»',
    frquote: '\\og#1\\fg{}',
    up: '\\textsuperscript{#1}',
    fup: '\\up',
    bsc: '\\textsc{#1}',
    degre: '°',
    degres: '°',
  });
}

const SPANISH_FUNCTIONS = 'sen tg arcsen arctg senh tgh cotg cosec';
const ACCENTED_LIMITS = {
  lim: 'lím',
  limsup: 'lím\\,sup',
  liminf: 'lím\\,inf',
  max: 'máx',
  min: 'mín',
  inf: 'ínf',
};

/** The labels of the inner levels of `enumerate`. */
const SPANISH_LISTS = String.raw`\def\theenumii{\alph{enumii}}\def\labelenumii{\emph{\theenumii})}%
\def\theenumiii{\arabic{enumiii}}\def\labelenumiii{\theenumiii)}\def\p@enumiii{\theenumi\theenumii}%
\def\theenumiv{\alph{enumiv}}\def\labelenumiv{\emph{\theenumiv}$'$}`;

/** Defines the commands that Spanish brings, and gives the TeX that sets its conventions wherever it is selected. */
export function spanishConventions(doc: Typesetter, options: readonly string[]): string {
  const { tex, out } = doc;
  const has = (...names: string[]): boolean => names.some((name) => options.includes(name));
  const isMexican = has('mexico', 'mexico-com');
  const isMinimal = has('es-minimal', 'es-sloppy');
  const limits = Object.entries(ACCENTED_LIMITS);
  for (const name of SPANISH_FUNCTIONS.split(' ')) tex.macros({ [name]: `\\operatorname{${name}}` });
  tex.macros({
    sptext: '.\\textsuperscript{#1}',
    decimalpoint: '\\mathcode`.="013A\\relax',
    decimalcomma: '\\mathcode`.="8000\\relax',
    accentedoperators: limits
      .map(([name, word]) => `\\def\\${name}{\\operatorname*{\\text{${word}}}}`)
      .join(''),
    unaccentedoperators: limits.map(([name]) => `\\let\\${name}\\unaccented@${name}`).join(''),
    spanishtablename: isMexican || has('es-tabla') ? 'Tabla' : 'Cuadro',
    spanishlisttablename: `Índice de ${isMexican || has('es-tabla') ? 'tablas' : 'cuadros'}`,
    spanishcontentsname: doc.counters.has('chapter') ? 'Índice general' : 'Índice',
  });
  for (const [name] of limits) tex.define(`unaccented@${name}`, tex.meaning(name));
  tex.command('spanish@period', () => {
    if (/^\d$/.test(tex.peek()?.text ?? '')) out.math('\\mathord{,}', ',');
    else mathCharacter(doc, '.');
  });
  tex.defineOne(activeName('.'), simpleMacro(tex.tokens('\\spanish@period')));
  return [
    ...['table', 'listtable', 'contents'].map((name) => `\\let\\${name}name\\spanish${name}name`),
    '\\accentedoperators',
    isMinimal || has('es-nodecimaldot', 'mexico') ? '' : '\\decimalcomma',
    isMinimal || has('es-nolists', 'es-noenumerate', 'es-nolayout') ? '' : SPANISH_LISTS,
  ].join('');
}
