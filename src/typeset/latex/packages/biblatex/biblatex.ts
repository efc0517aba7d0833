import { EXACT_STYLES } from '../../../../read/bibtex/biblatex/settings.js';
import { newRegisters } from '../../../../read/tex/registers.js';
import { declaredKeys, type Keys, type Package, reportOption } from '../../declarations.js';
import { beginPart, citingParts } from '../../kernel/bibliography.js';
import { readDatabase } from '../../kernel/bibtex.js';
import { commaList } from '../../key-values.js';
import { paperOnly } from '../../paper-only.js';
import type { Typesetter } from '../../typesetter.js';
import { Biber } from './biber.js';
import { citeCommands } from './cite-commands.js';
import { Customization } from './customs.js';
import { bibliographyLists } from './lists.js';

const values = (key: string, all: string): string => all.replace(/\w+/g, `${key}=$&,`);

const OPTIONS: Keys = {
  honoured: `backend, style, citestyle, bibstyle, natbib, sortcites, max*names, min*names, maxitems, giveninits, firstinits,
    useprefix, doi, url, eprint, isbn, defernumbers, backref, autocite, language, abbreviate=true, dashed=false,
    ${values('sorting', 'none nty nyt nyvt anyt anyvt ynt ydnt')} ${values('uniquename', 'true false init full')}
    ${values('uniquelist', 'true false')} ${values('refsection', 'none part chapter section')}
    ${['date', 'urldate', 'alldates'].map((key) => values(key, 'long comp short year iso')).join('')}`,
  paper: `bibencoding, texencoding, safeinputenc, hyperref, block, backrefstyle, sortlocale, bibwarn,
    autolang=hyphen, autolang=none, babel=hyphen, seconds, labelnumber, labelalpha, labeldateparts, citecounter,
    pagetracker, citetracker, casechanger, dashed, dashed=true`,
};

/** The punctuation and the marks that documents use in formats, or redefine. */
const MACROS = {
  addcomma: ',',
  addcolon: ':',
  addsemicolon: ';',
  addperiod: '.',
  adddot: '.',
  adddotspace: '.\\space',
  addspace: '\\space',
  addabbrvspace: '\\space',
  addnbspace: '~',
  addthinspace: '\\,',
  hyphen: '-',
  nbhyphen: '\u2011',
  addslash: '/',
  isdot: '',
  nopunct: '',
  midsentence: '',
  bibsentence: '',
  bibrangedash: '--',
  newunitpunct: '.',
  labelnamepunct: '\\newunitpunct',
  intitlepunct: ':\\space',
  compcitedelim: ',\\space',
  postnotedelim: ',\\space',
  nametitledelim: ',\\space',
  mkbibacro: '\\textsc{\\MakeLowercase{#1}}',
  mkbibemph: '\\emph{#1}',
  mkbibitalic: '\\textit{#1}',
  mkbibbold: '\\textbf{#1}',
  mkbibparens: '(#1)',
  mkbibbrackets: '[#1]',
  mkbibquote: '\\ifdefined\\enquote\\enquote{#1}\\else“{\\let\\mkbibquote\\blx@innerquote#1}”\\fi',
  'blx@innerquote': '‘#1’',
  mkbibsuperscript: '\\textsuperscript{#1}',
  'ifhyperref#2': '#1',
  bibpagerefpunct: '\\space',
  bibfont: '',
};

/** `refsection`, which gives a part of the document its own list and numbers. */
function referenceSections(doc: Typesetter, biber: Biber): void {
  const { tex, counters } = doc;
  const parts = doc.state(citingParts);
  function begin(): () => void {
    const leave = beginPart(doc);
    counters.set('refsection', parts.all.length - 1);
    return leave;
  }
  const addResources = (names: string | undefined): void => {
    for (const name of commaList(names)) biber.files.push(...readDatabase(doc, name, tex.at()));
  };
  tex.command('addbibresource addglobalbib bibliography', ({ text: command }) => {
    declaredKeys(tex, tex.optional(), {
      paper: 'datatype=bibtex, location=local, bibencoding',
      owner: `\\${command}`,
    });
    addResources(tex.stringArgument());
  });
  doc.environment('refsection', () => {
    addResources(tex.optionalString());
    tex.scope.onLeave(begin());
  });
  tex.command('newrefsection', () => {
    addResources(tex.optionalString());
    begin();
  });
  const level = biber.options.get('refsection') ?? 'none';
  if (level === 'none') return;
  tex.define('blx@heading', tex.meaning(level));
  tex.command(level, () => {
    // The heading of a list is starred, and belongs to the part that it ends.
    if (tex.peek()?.text !== '*') begin();
    tex.input.push(tex.tokens('\\blx@heading'));
  });
}

function setup(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  const biber = new Biber(doc);
  for (const option of options) {
    const [key = '', value = ''] = option.split('=');
    biber.setOption(key, value);
    if (key.endsWith('style') && key !== 'backrefstyle' && !EXACT_STYLES.test(value)) {
      const nearest = biber.settings[key === 'bibstyle' ? 'list' : 'cite'];
      doc.diagnostics.unsupported('option', `The style ${value} of biblatex is set as ${nearest}`, tex.at());
    }
  }
  tex.command('ExecuteBibliographyOptions', () => {
    const types = tex.optionalString();
    const keys = declaredKeys(tex, tex.argument(), { ...OPTIONS, owner: 'the package biblatex' });
    for (const [key, value] of keys) {
      if (types) reportOption(tex, `the types ${types}`, key);
      else biber.setOption(key, tex.string(value));
    }
  });

  const customization = new Customization(doc, biber);
  referenceSections(doc, biber);
  bibliographyLists(doc, biber, customization);
  citeCommands(doc, biber, customization);
  tex.macros({
    ...MACROS,
    multicitedelim: biber.settings.cite === 'numeric' ? ',\\space' : ';\\space',
    nameyeardelim: biber.isOn('natbib') ? ',\\space' : '\\space',
  });
  newRegisters(tex, 'glue', 'bibitemsep bibnamesep bibinitsep bibparsep bibhang biblabelsep biburlbigskip');
  for (const name of ['biburlnumpenalty', 'biburlucpenalty', 'biburllcpenalty']) doc.counters.create(name);
  paperOnly(tex, { names: 'AtBeginBibliography', takes: ['required'] });
  // biblatex is written with etoolbox, and documents count on having it.
  tex.input.push(tex.tokens('\\RequirePackage{etoolbox}'));
}

export const biblatex: Package = { setup, options: OPTIONS };
