import { withCapital } from '../../../base/source/capital.js';
import { constantMacro } from '../../../read/tex/meaning.js';
import {
  braced,
  characters,
  control,
  isControl,
  splitTokens,
  type Token,
  trimTokens,
} from '../../../read/tex/tokens.js';
import { compose, readNext } from '../compose.js';
import { declaredKeys, type Package } from '../declarations.js';
import { addToHook } from '../kernel/hooks.js';
import { LEVELS } from '../kernel/sections.js';
import { theoremReferences } from '../kernel/theorems.js';
import { titleStyle } from '../kernel/title.js';
import { readUrl } from '../packages/hyperref.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { defining, neverDated, theoremsNamed } from './common.js';
import { standardAnd } from './options.js';
import { notesOfTitle, subjectClassification, titleNotes } from './title-notes.js';

/** What an anonymous paper has in the place of each note. */
const ANONYMOUS: Readonly<Record<string, string>> = {
  relatedversion: 'Anonymous related version(s)',
  supplement: 'Anonymous supplementary material',
  funding: 'Anonymous funding',
  acknowledgements: 'Anonymous acknowledgements',
};

const LISTS = String.raw`\newenvironment{romanenumerate}{\begin{enumerate}[(i)]}{\end{enumerate}}%
  \newenvironment{alphaenumerate}{\begin{enumerate}[(a)]}{\end{enumerate}}%
  \newenvironment{bracketenumerate}{\begin{enumerate}[(1)]}{\end{enumerate}}`;

type AddNote = (name: string, content: readonly Token[]) => void;

/** `\author{name}{affiliations}{address}{ORCID}{funding}` */
function authors(doc: Typesetter, isAnonymous: boolean, addNote: AddNote): void {
  const { tex } = doc;
  const all: Token[] = [];
  const funded: Token[][] = [];
  const linked = (scheme: string, target: readonly Token[], shown: readonly Token[]): Token[] =>
    target.length > 0
      ? [...tex.tokens('\\par\\href'), ...braced([...tex.tokens(scheme), ...target]), ...braced(shown)]
      : [];
  tex.command('author', () => {
    const [name = [], places = [], email = [], orcid = [], funding = []] = Array.from({ length: 5 }, () =>
      trimTokens(tex.argument()),
    );
    if (funding.length > 0)
      funded.push(
        compose(tex, '\\textit{\\let\\footnote\\@gobble\\let\\thanks\\@gobble', name, '}: ', funding),
      );
    const details = [
      ...name,
      ...splitTokens(places, (token) => isControl(token, 'and')).flatMap((place) => [
        control('par'),
        ...place,
      ]),
      ...linked('mailto:', email, [control('texttt'), ...braced(email)]),
      ...linked(tex.string(orcid).startsWith('http') ? '' : 'https://orcid.org/', orcid, tex.tokens('ORCID')),
    ];
    all.push(
      control('and'),
      ...(isAnonymous ? tex.tokens('Anonymous author\\par Anonymous affiliation') : details),
    );
  });
  doc.state(titleStyle).prepare = () => {
    for (const note of funded.splice(0)) addNote('funding', note);
    return defining('@author', all);
  };
}

/** `\supplementdetails[keys]{kind}{address}`, and the same for a related version. */
function details(doc: Typesetter, note: string, addNote: AddNote): void {
  const { tex } = doc;
  tex.command(`${note}details`, ({ text: command }) => {
    const keys = declaredKeys(tex, tex.optional(), {
      owner: `\\${command}`,
      honoured: 'linktext, cite, subcategory, swhid',
    });
    const [kind, address] = [tex.argument(), readUrl(doc)];
    const around = (key: string, before: string, after: string): Token[] =>
      keys.has(key) ? [...tex.tokens(before), ...(keys.get(key) ?? []), ...tex.tokens(after)] : [];
    addNote(note, [
      control('textit'),
      ...braced([...kind, ...around('subcategory', '\\ (', ')')]),
      ...tex.tokens(': \\href'),
      ...braced(characters(address)),
      ...braced(keys.get('linktext') ?? characters(address)),
      ...around('cite', '~\\cite{', '}'),
      ...around('swhid', '\\par archived at \\nolinkurl{', '}'),
    ]);
  });
}

/** It is a link only once the paper has its place in a volume. */
function identifier(doc: Typesetter): Token[] {
  const parts = ['DOIPrefix', 'EventAcronym', 'EventYear', 'ArticleNo'].map((name) => doc.plain(`@${name}`));
  const shown = characters(parts.join('.'));
  return parts.includes('') ? shown : compose(doc.tex, '\\href{https://doi.org/', shown, '}{', shown, '}');
}

function frontMatter(doc: Typesetter, isAnonymous: boolean): void {
  const { tex } = doc;
  const notes = doc.state(notesOfTitle);
  titleNotes(doc, {
    ccsdesc: '2012 ACM Subject Classification',
    keywords: 'Keywords and phrases',
    'lipics@doi': 'Digital Object Identifier',
    category: 'Category',
    relatedversion: 'Related Version',
    supplement: 'Supplementary Material',
    funding: 'Funding',
    acknowledgements: 'Acknowledgements',
    Copyright: '©',
  });
  subjectClassification(doc, false);
  const hidden = new Set<string>();
  const addNote: AddNote = (name, content) => {
    if (!isAnonymous) notes.add(name, content);
    else if (!hidden.has(name) && content.length > 0) notes.add(name, tex.tokens(ANONYMOUS[name] ?? ''));
    hidden.add(name);
  };
  for (const name of Object.keys(ANONYMOUS)) tex.command(name, () => addNote(name, tex.argument()));
  authors(doc, isAnonymous, addNote);
  details(doc, 'relatedversion', addNote);
  details(doc, 'supplement', addNote);

  // Print has the rights and the event at the foot of the first page, unless the paper is no volume's.
  let footer: Token[] | undefined = [];
  tex.command('hideLIPIcs', () => {
    footer = undefined;
  });
  tex.command('Copyright', () => {
    const holders = tex.argument();
    footer?.unshift(
      ...(isAnonymous ? tex.tokens('Anonymous author(s)') : holders),
      ...tex.tokens('; CC BY 4.0'),
    );
  });
  for (const [name, label] of Object.entries({
    EventLongTitle: '',
    EventEditors: 'Editors: ',
    ArticleNo: 'Article No.~',
  }))
    tex.command(name, () => {
      const fact = tex.argument();
      tex.defineOne(`@${name}`, constantMacro(fact));
      footer?.push(...tex.tokens(`\\par{}${label}`), ...fact);
    });
  // The notes follow the abstract, which follows the title.
  doc.state(titleStyle).finish = () => {
    notes.add('Copyright', footer ?? []);
    if (footer && doc.plain('@DOIPrefix')) notes.add('lipics@doi', identifier(doc));
    return [];
  };
  addToHook(doc, 'env/abstract/after', [control('title@notes')]);
  for (const name of ['DOIPrefix', 'EventAcronym', 'EventYear'])
    tex.macros({ [name]: `\\gdef\\@${name}{#1}`, [`@${name}`]: '' });
  tex.macros({ '@ArticleNo': '', 'thanks@mark': '\\arabic{footnote}', 'title@footnotes': '' });
}

function referenceNames(doc: Typesetter, options: readonly string[]): void {
  doc.state(theoremReferences).useTitles = true;
  addToHook(doc, 'begindocument', doc.tex.tokens('\\def\\algorithmautorefname{Algorithm}'));
  // The class gives the capitals to babel, so they need a language.
  if (!options.some((option) => option.endsWith('english'))) return;
  for (const level of Object.keys(LEVELS)) doc.tex.macros({ [`${level}autorefname`]: withCapital(level) });
}

function setup(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  neverDated(doc);
  frontMatter(doc, options.includes('anonymous'));
  doc.counters.set('secnumdepth', 4);
  tex.macros({
    lipicsEnd: '\\hfill\\ensuremath{\\lrcorner}',
    proofsubparagraph: '\\par\\textsf{#1}\\ \\ignorespaces',
    claimproof: '\\let\\qedsymbol\\claimqedsymbol\\proof',
    endclaimproof: '\\endproof',
    claimqedsymbol: '◁',
    claimqedhere: '\\qedhere',
  });
  paperOnly(
    tex,
    { names: 'nolinenumbers' },
    {
      // They go into running heads and into the data of the volume.
      names:
        'titlerunning authorrunning EventNoEds EventShortTitle EventDate EventLocation EventLogo SeriesVolume',
      takes: ['required'],
      losesNoWords: true,
    },
  );
  const optional = ['cleveref', 'thm-restate'].filter((name) => options.includes(name));
  if (options.includes('autoref')) referenceNames(doc, options);
  readNext(
    doc.tex,
    [
      '\\RequirePackage{amsmath,amsthm,listings,subcaption,multirow,tabularx,threeparttable,enumerate,soul,rotating,lineno}',
      '\\excludecomment{CCSXML}',
      ...optional.map(
        (name) => `\\RequirePackage${name === 'cleveref' ? '[capitalise,noabbrev]' : ''}{${name}}`,
      ),
      theoremsNamed('theorem', undefined, options.includes('numberwithinsect') ? 'section' : undefined),
      theoremsNamed('lemma corollary proposition exercise definition conjecture observation', 'theorem'),
      '\\theoremstyle{definition}',
      theoremsNamed('example note remark claim', 'theorem'),
      '\\newtheorem*{note*}{Note}\\newtheorem*{remark*}{Remark}\\newtheorem*{claim*}{Claim}\\theoremstyle{plain}',
      '\\def\\qedsymbol{◀}',
      LISTS,
    ].join(''),
  );
}

/** The class of one of the publisher's series. */
export const dagstuhl = (series: 'LIPIcs' | 'OASIcs'): Package => ({
  setup(doc, options) {
    setup(doc, options);
    doc.tex.macros({ '@DOIPrefix': `10.4230/${series}` });
  },
  options: standardAnd({
    honoured: 'numberwithinsect, cleveref, autoref, thm-restate, anonymous, UKenglish, USenglish, english',
    paper: 'authorcolumns, compactauthor, oldauthorstyle, pdfa',
  }),
});
