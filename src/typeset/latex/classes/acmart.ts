import { findAll } from '../../../base/tree/walk.js';
import { constantMacro } from '../../../read/tex/meaning.js';
import { braced, characters, control, type Token } from '../../../read/tex/tokens.js';
import { readNext } from '../compose.js';
import { declaredKeys, type Package } from '../declarations.js';
import { extendCommand } from '../extend-command.js';
import { currentFloat } from '../kernel/floats.js';
import { addToHook } from '../kernel/hooks.js';
import { theoremStyles } from '../kernel/theorems.js';
import { fieldOf, titleStyle } from '../kernel/title.js';
import { rawEnvironment } from '../kernel/verbatim.js';
import { paperOnly, reportProse } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { AcmAuthors } from './acmart-authors.js';
import { publication } from './acmart-publication.js';
import { defining, theoremsNamed, withoutDate } from './common.js';
import { isOn, standardAnd } from './options.js';
import { notesOfTitle, subjectClassification, titleNotes } from './title-notes.js';

const JOURNALS = ['manuscript', 'acmsmall', 'acmlarge', 'acmtog'];
const PROCEEDINGS = ['sigconf', 'siggraph', 'sigplan', 'sigchi'];

/** `\Description` is the alternative text of its figure's images. */
function descriptions(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('Description', () => {
    tex.optional();
    const tokens = tex.argument();
    const figure = doc.state(currentFloat).value?.node ?? doc.out.container;
    const description = doc.plain(tokens);
    const before = findAll([figure], 'image').findLast(({ alt }) => alt === undefined);
    if (before) before.alt = description;
    else
      doc.atEnd.push(() => {
        const image = findAll([figure], 'image').find(({ alt }) => alt === undefined);
        if (image) image.alt = description;
        else if (figure.type === 'figure') figure.description = description;
        else reportProse(tex, 'Description', tokens);
      });
  });
}

function frontMatter(doc: Typesetter, options: readonly string[], format: string): void {
  const { tex } = doc;
  const [isJournal, isAnonymous] = [JOURNALS.includes(format), isOn(options, 'anonymous')];
  const authors = new AcmAuthors(doc);
  const names = (): Token[] => (isAnonymous ? tex.tokens('Anonymous Author(s)') : authors.names);
  const { reference, rights } = publication(doc, names);
  const printed = { printccs: true, printacmref: !isOn(options, 'nonacm') };
  const notes = doc.state(notesOfTitle);
  const titleMarks = new Map<string, Token[]>();

  titleNotes(doc, {
    ccsdesc: 'CCS Concepts:',
    keywords: isJournal ? 'Additional Key Words and Phrases:' : 'Keywords:',
    'acm@reference': 'ACM Reference Format:',
    thanks: '',
    authorsaddresses: '',
    'acm@notice': '',
  });
  subjectClassification(doc, true);
  let addresses: Token[] | undefined;
  tex.command('authorsaddresses', () => {
    addresses = tex.argument();
  });
  for (const field of ['title', 'subtitle']) {
    tex.command(`${field}note`, () => {
      const note = tex.argument();
      const shown = isAnonymous ? tex.tokens(`${field === 'title' ? 'Title' : 'Subtitle'} note`) : note;
      titleMarks.set(field, [...(titleMarks.get(field) ?? []), control('footnote'), ...braced(shown)]);
    });
  }
  if (isAnonymous) tex.macros({ 'thanks#1': '' });
  tex.command('settopmatter', () => {
    const keys = {
      owner: '\\settopmatter',
      honoured: 'printccs, printacmref',
      paper: 'printfolios, authorsperrow',
    };
    for (const [key, value] of declaredKeys(tex, tex.argument(), keys))
      if (key === 'printccs' || key === 'printacmref') printed[key] = tex.string(value) !== 'false';
  });

  const style = doc.state(titleStyle);
  style.precedesAbstract = true;
  style.prepare = () => {
    const title = ['@title', '@subtitle']
      .map((field) => doc.plain(tex.tokens(`\\let\\thanks\\@gobble\\${field}`)))
      .filter(Boolean)
      .join(': ');
    tex.define('acm@title', constantMacro(characters(title)));
    if (!printed.printccs) notes.declare('ccsdesc', '');
    if (printed.printacmref) notes.add('acm@reference', reference());
    if (isJournal && !isAnonymous) notes.add('authorsaddresses', addresses ?? authors.addresses);
    if (!isOn(options, 'nonacm')) notes.add('acm@notice', rights());
    return [
      ...[...titleMarks].flatMap(([field, marks]) =>
        defining(`@${field}`, [...fieldOf(doc, field), ...marks]),
      ),
      ...tex.tokens('\\let\\thanks\\footnote'),
      ...defining('@author', isAnonymous ? names() : authors.block(isJournal)),
    ];
  };
  if (isJournal) tex.macros({ 'abstract@head': '', figurename: 'Fig.' });
}

/** The dates of `\received`, which end the paper. */
function history(doc: Typesetter): void {
  const { tex } = doc;
  let isFirst = true;
  tex.command('received', () => {
    const stage = tex.optional() ?? tex.tokens(isFirst ? 'Received' : 'revised');
    addToHook(doc, 'enddocument', [
      ...tex.tokens(isFirst ? '\\par' : '; '),
      ...stage,
      control(' '),
      ...tex.argument(),
    ]);
    isFirst = false;
  });
}

function setup(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  const formats = options.map((option) => option.replace('format=', ''));
  const format =
    formats.findLast((name) => JOURNALS.includes(name) || PROCEEDINGS.includes(name)) ?? 'manuscript';
  const isAnonymous = isOn(options, 'anonymous');
  withoutDate(doc);
  frontMatter(doc, options, format);
  history(doc);
  descriptions(doc);

  const shownIf = (name: string, isShown: boolean, start = ''): void =>
    doc.environment(name, () => {
      if (isShown) readNext(tex, start);
      else rawEnvironment(doc);
    });
  shownIf('CCSXML', false);
  shownIf('anonsuppress', !isAnonymous);
  shownIf('acks', !isAnonymous, '\\section*{\\acksname}');
  shownIf('screenonly', isOn(options, 'screen'));
  shownIf('printonly', !isOn(options, 'screen'));
  tex.command('anon', () => {
    const [substitute, text] = [tex.optional() ?? tex.tokens('ANONYMIZED'), tex.argument()];
    tex.input.push(isAnonymous ? substitute : text);
  });
  tex.command('grantnum', () => {
    const [address, , number] = [tex.optional(), tex.argument(), tex.argument()];
    tex.input.push([
      ...number,
      ...(address ? [...tex.tokens(' (\\url'), ...braced(address), ...tex.tokens(')')] : []),
    ]);
  });
  tex.macros({
    acksname: 'Acknowledgments',
    'grantsponsor#3': '#2',
    teaserfigure: '\\figure',
    endteaserfigure: '\\endfigure',
    BibTeX: 'BibTeX',
  });
  // A part has no number.
  extendCommand(tex, 'part', (earlier) => {
    tex.star();
    readNext(tex, [earlier], '*');
  });
  paperOnly(
    tex,
    { names: 'acmPrice acmMonth acmSubmissionID startPage acmArticleSeq', takes: ['required'] },
    { names: 'acmBadge acmBadgeL acmBadgeR', takes: ['optional', 'required'] },
  );

  const natbib = '\\RequirePackage[numbers,sort&compress]{natbib}\\citestyle{acmnumeric}';
  tex.macros({
    citeANP: '\\citeauthor',
    citeNN: '\\citeyearpar',
    citeNP: '\\citealt',
    citeyearNP: '\\citeyear',
    shortcite: '\\ifNAT@numbers\\expandafter\\citep\\else\\expandafter\\citeyearpar\\fi',
  });
  // As in the class, they wait for the end of the preamble, which may declare its own.
  const unlessDefined = (name: string, declaration: string): string =>
    `\\@ifundefined{${name}}{${declaration}}{}`;
  const sharing = (names: string): string[] =>
    names.split(' ').map((name) => unlessDefined(name, theoremsNamed(name, 'theorem')));
  const theorems = [
    '\\theoremstyle{plain}',
    unlessDefined('theorem', theoremsNamed('theorem', undefined, 'section')),
    ...sharing('conjecture proposition lemma corollary'),
    '\\theoremstyle{definition}',
    ...sharing('example definition'),
    '\\theoremstyle{plain}',
  ];
  if (isOn(options, 'acmthm', true)) addToHook(doc, 'begindocument/before', tex.tokens(theorems.join('')));
  readNext(
    doc.tex,
    `\\RequirePackage{amsmath,amsthm,booktabs,caption,float,etoolbox,environ,xkeyval,setspace,iftex,microtype,geometry,fancyhdr,balance}${isOn(options, 'natbib', true) ? natbib : ''}\\acm@theorem@styles`,
  );
  tex.command('acm@theorem@styles', () => {
    const { known } = doc.state(theoremStyles);
    for (const name of ['plain', 'definition']) {
      const style = known.get(name);
      if (style) known.set(`acm${name}`, style);
    }
  });
}

export const acmart: Package = {
  setup,
  options: standardAnd({
    honoured: `${[...JOURNALS, ...PROCEEDINGS].flatMap((format) => [format, `format=${format}`])}, anonymous, nonacm,
      natbib, acmthm, screen`,
    paper: 'review, balance, pbalance, urlbreakonhyphens, authorversion',
  }),
};
