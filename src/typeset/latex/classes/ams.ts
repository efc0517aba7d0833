import type { Token } from '../../../read/tex/tokens.js';
import { readNext } from '../compose.js';
import type { Package } from '../declarations.js';
import { addToHook } from '../kernel/hooks.js';
import { useChapters } from '../kernel/sections.js';
import { titleStyle } from '../kernel/title.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { defining, namesJoined, runInAbstract, withoutDate } from './common.js';
import { standardAnd } from './options.js';
import { notesOfTitle, titleNotes } from './title-notes.js';

const OPTIONS = standardAnd({
  paper:
    'reqno, centertags, tbtags, noamsfonts, psamsfonts, portrait, makeidx, intlimits, sumlimits, namelimits',
});

/** What starts each line of an author's address. */
const ADDRESS_LINES: Readonly<Record<string, string>> = {
  address: '\\medskip\\scshape',
  curraddr: '\\textit{Current address}: ',
  email: '\\textit{Email address}: \\ttfamily',
  urladdr: '\\textit{URL}: \\ttfamily',
};

function ams(doc: Typesetter): void {
  const { tex } = doc;
  const names: Token[][] = [];
  const style = doc.state(titleStyle);
  withoutDate(doc);
  runInAbstract(doc, '. ');
  style.precedesAbstract = true;
  style.prepare = () => [
    ...tex.tokens('\\let\\thanks\\footnote'),
    ...defining('@author', namesJoined(doc, names)),
  ];
  tex.command('author', () => {
    tex.optional();
    names.push(tex.argument());
  });
  for (const [name, start] of Object.entries(ADDRESS_LINES)) {
    tex.command(name, () => {
      tex.optional();
      addToHook(doc, 'enddocument', [
        ...tex.tokens(`\\par{${start}{}`),
        ...tex.argument(),
        ...tex.tokens('\\par}'),
      ]);
    });
  }
  titleNotes(doc, {
    dedicatory: '',
    date: 'Date:',
    subjclass: '',
    keywords: 'Key words and phrases.',
    thanks: '',
  });
  tex.command('subjclass', () => {
    const label = `\\textbf{${tex.optionalString() ?? '1991'} Mathematics Subject Classification.} `;
    doc.state(notesOfTitle).add('subjclass', [...tex.tokens(label), ...tex.argument()]);
  });
  tex.macros({
    thepart: '\\arabic{part}',
    specialsection: '\\section',
    '@seccntformat': '\\csname the#1\\endcsname.',
  });
  readNext(doc.tex, '\\RequirePackage{amsmath,amsthm}');
}

export const amsart: Package = {
  options: OPTIONS,
  setup(doc) {
    ams(doc);
    addToHook(
      doc,
      'appendix',
      doc.tex.tokens('\\def\\@heading@label@section{\\appendixname\\ \\thesection.}'),
    );
  },
};

export const amsbook: Package = {
  options: OPTIONS,
  setup(doc) {
    const { tex, counters } = doc;
    useChapters(doc);
    ams(doc);
    counters.set('secnumdepth', 3);
    counters.resetWith('equation', 'chapter', false);
    for (const name of ['section', 'figure', 'table', 'equation'])
      tex.macros({ [`the${name}`]: `\\arabic{${name}}` });
    // A book's date is not printed.
    tex.macros({ 'date#1': '' });
    // Its chapters have numbers in front and at the back too.
    paperOnly(tex, { names: 'frontmatter mainmatter backmatter' });
  },
};
