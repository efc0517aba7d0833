import { braced, isControl } from '../../../read/tex/tokens.js';
import { readNext } from '../compose.js';
import type { Package } from '../declarations.js';
import { findFile } from '../host.js';
import { addToHook } from '../kernel/hooks.js';
import { useChapters } from '../kernel/sections.js';
import { type TheoremStyle, theoremReferences, theoremStyles } from '../kernel/theorems.js';
import { partsOf, titleStyle } from '../kernel/title.js';
import { multicol } from '../packages/frames.js';
import { doiCommand } from '../packages/text-tools.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { defining, namesJoined, neverDated, runInAbstract, theoremsNamed, withoutDate } from './common.js';
import { standardAnd } from './options.js';
import { titleNotes } from './title-notes.js';

/** `\spnewtheorem*{name}[shared]{Title}[within]{font of the head}{font of the body}` */
function spnewtheorem({ tex }: Typesetter): void {
  const star = tex.star() ? '*' : '';
  const [name, shared, title, within] = [
    tex.argument(),
    tex.optionalString(),
    tex.argument(),
    tex.optionalString(),
  ];
  tex.argument();
  const isItalic = tex.argument().some((token) => isControl(token, 'itshape') || isControl(token, 'it'));
  tex.input.push([
    ...tex.tokens(`\\theoremstyle{${isItalic ? 'plain' : 'definition'}}\\newtheorem${star}`),
    ...braced(name),
    ...tex.tokens(shared ? `[${shared}]` : ''),
    ...braced(title),
    ...tex.tokens(`${within ? `[${within}]` : ''}\\theoremstyle{plain}`),
  ]);
}

const NUMBERED =
  `theorem corollary definition lemma proposition exercise problem solution case conjecture example note property
  question remark`.split(/\s+/);

/** `within` is the counter that theorems' numbers start with, and `resetBy` one that only starts them anew. */
function springer(doc: Typesetter, options: readonly string[], within?: string, resetBy?: string): void {
  const { tex } = doc;
  const shared = options.includes('envcountsame') ? 'theorem' : undefined;
  const kinds = (names: string): string => theoremsNamed(names, shared, shared ? undefined : within);
  doc.counters.set('secnumdepth', 2);
  if (resetBy) for (const name of NUMBERED) doc.counters.resetWith(name, resetBy);
  const style = (font: string, italic: boolean): TheoremStyle => ({
    italic,
    head: { font: tex.tokens(font), noteFont: [], punctuation: tex.tokens('.') },
  });
  doc.state(theoremReferences).useTitles = true;
  const styles = doc.state(theoremStyles);
  styles.current = style('\\bfseries', true);
  styles.known
    .set('plain', styles.current)
    .set('definition', style('\\bfseries', false))
    .set('remark', style('\\itshape', false));
  if (!options.includes('orivec') && !options.includes('vecarrow'))
    tex.macros({ vec: '\\ensuremath{\\boldsymbol{#1}}' });
  tex.command('spnewtheorem', () => spnewtheorem(doc));
  tex.macros({
    figurename: 'Fig.',
    bibname: 'References',
    '@biblabel': '#1.',
    ackname: 'Acknowledgements',
    discintname: 'Disclosure of Interests.',
    keywordname: 'Keywords:',
    proofname: 'Proof',
    inst: '\\textsuperscript{#1}',
    orcidID: '\\textsuperscript{[#1]}',
    email: '\\texttt{#1}',
    ...Object.fromEntries(
      Array.from('cfhkmnpqrstz', (set) => [`bbb${set}`, `\\mathbb{${set.toUpperCase()}}`]),
    ),
    fnmsep: '\\textsuperscript{,}',
    squareforqed: '\\ensuremath{\\square}',
    qed: '\\hfill\\squareforqed',
    spdefaulttheorem: `\\spnewtheorem{#1}${shared ? '[theorem]{#2}' : `{#2}${within ? `[${within}]` : ''}`}`,
    acknowledgement: '\\paragraph*{\\ackname}',
    acknowledgements: '\\acknowledgement',
    credits: '\\small',
    petit: '\\par\\small',
    endpetit: '\\par',
  });
  titleNotes(doc, { keywords: '\\keywordname' });
  tex.macros({ 'keyword@and': '\\unskip\\ · ' });
  paperOnly(
    tex,
    { names: 'titlerunning authorrunning toctitle tocauthor', takes: ['required'], losesNoWords: true },
    { names: 'smartqed' },
  );
  if (options.includes('nospthms')) return;
  readNext(
    doc.tex,
    `${theoremsNamed('theorem', undefined, within)}${kinds('corollary definition lemma proposition')}%
    \\theoremstyle{definition}${kinds('exercise problem solution')}%
    \\theoremstyle{remark}${kinds('case conjecture example note property question remark')}%
    \\newtheorem*{claim}{Claim}\\newtheorem*{proof}{\\proofname}\\theoremstyle{plain}`,
  );
}

/** Lecture Notes in Computer Science. */
function lectureNotes(doc: Typesetter, options: readonly string[]): void {
  neverDated(doc);
  runInAbstract(doc, '. ');
  const style = doc.state(titleStyle);
  style.numbersInstitutes = true;
  style.prepare = () => {
    // The text's notes go on from the numbers of the institutes.
    const institutes = partsOf(doc, 'institute').length;
    doc.tex.macros({ 'title@footnotes': `\\setcounter{footnote}{${institutes > 1 ? institutes : 0}}` });
    return defining('@author', namesJoined(doc, partsOf(doc, 'author')));
  };
  doc.tex.macros({
    // A paper is a chapter of its volume, which shows in the numbers of listings.
    thechapter: '1',
    'thanks@mark':
      '\\ifcase\\c@footnote\\or⋆\\or⋆⋆\\or⋆⋆⋆\\or†\\or‡\\or§\\or¶\\or‖\\else\\arabic{footnote}\\fi',
  });
  multicol(doc);
  doiCommand(doc, '', 'https://doi.org/');
  springer(
    doc,
    options,
    options.includes('envcountsect') ? 'section' : undefined,
    options.includes('envcountreset') ? 'section' : undefined,
  );
  // natbib takes the class for one with chapters, and replaces the list that holds the class's labels.
  addToHook(
    doc,
    'package/natbib/after',
    doc.tex.tokens('\\def\\bibname{Bibliography}\\def\\refname{\\bibname}\\def\\@biblabel#1{[#1]}'),
  );
}

/** Springer's journals. */
function journal(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  withoutDate(doc);
  runInAbstract(doc, '\\ ');
  const countsBySection = options.includes('envcountsect') || options.includes('numbook');
  springer(
    doc,
    options,
    countsBySection ? 'section' : undefined,
    options.includes('envcountreset') ? 'section' : undefined,
  );
  doc.counters.set('secnumdepth', 3);
  if (options.includes('numbook'))
    for (const name of ['figure', 'table', 'equation']) doc.counters.numberWithin(name, 'section');
  tex.macros({
    keywordname: 'Keywords',
    subclassname: 'Mathematics Subject Classification (2020)',
    email: 'E-mail: #1',
    at: '\\\\',
    makeheadbox: '',
  });
  titleNotes(doc, {
    subclass: '\\subclassname',
    PACS: 'PACS',
    CRclass: 'CR Subject Classification',
    dedication: '',
    thanks: '',
  });
  // It is printed in the head of the first page.
  paperOnly(tex, { names: 'journalname', takes: ['required'], losesNoWords: true });
  if (options.includes('natbib')) readNext(tex, '\\RequirePackage{natbib}');
}

/** Springer's monographs. */
function monograph(doc: Typesetter, options: readonly string[]): void {
  useChapters(doc);
  const within = options.includes('envcountsect')
    ? 'section'
    : options.includes('envcountchap')
      ? 'chapter'
      : undefined;
  doc.tex.macros({
    '@heading@label@chapter': '\\thechapter',
    abstractname: 'Summary.',
    prefacename: 'Preface',
    preface: '\\chapter*{\\prefacename}',
    foreword: '\\chapter*{Foreword}',
    extrachap: '\\chapter*{#1}',
    dedication: '\\itshape',
    runinhead: '\\paragraph*{#1}',
    svgraybox: '\\quote',
    endsvgraybox: '\\endquote',
    etal: '\\textit{et al}.',
    D: '\\mathrm{d}',
    E: '\\mathrm{e}',
    I: '\\mathrm{i}',
  });
  paperOnly(doc.tex, { names: 'sidecaption', takes: ['optional'] }, { names: 'clearemptydoublepage' });
  springer(
    doc,
    options,
    within,
    ['chapter', 'section'].find((name) => options.includes(`envcountreset${name.slice(0, 4)}`)),
  );
}

/** Authors keep Springer's class beside their text. Without a copy that says otherwise, it is the current one. */
function hasOldMonographClass({ host, tex }: Typesetter): boolean {
  const path = findFile(host, ['svmono.cls']);
  const text = path && host.files.read(path, tex.at())?.text;
  return /\\ProvidesClass\{svmono\}\[\S+ v[1-4]\./.test(text ?? '');
}

/** What version 5 of svmono prints differently from the earlier ones. */
function currentMonograph(doc: Typesetter): void {
  const { tex } = doc;
  doc.counters.set('secnumdepth', 3);
  tex.defineOne('abstract@environment', tex.meaning('abstract'));
  tex.macros({
    '@heading@label@chapter': '\\@chapapp\\ \\thechapter',
    '@publishers': 'Springer Nature',
    abstractname: 'Abstract',
    // The starred abstract is for the publisher's catalogue, and is not printed.
    abstract: '\\@ifstar\\@gobble{\\@ifnextchar\\bgroup\\abstract@text\\abstract@environment}',
    'abstract@text': '\\par\\textbf{\\abstractname} #1\\par',
  });
}

export const llncs: Package = {
  setup: lectureNotes,
  options: standardAnd({
    honoured: 'envcountsame, envcountsect, envcountreset, orivec, nospthms',
    paper: 'runningheads, oribibl, referee',
  }),
};

export const svjour: Package = {
  setup: journal,
  options: standardAnd({
    honoured: 'envcountsame, envcountsect, envcountreset, numbook, natbib, nospthms',
    paper: 'runningheads, smallextended, smallcondensed, referee, smartrunhead, nosmartrunhead, instindent',
  }),
};

export const svmult: Package = {
  setup: monograph,
  options: standardAnd({
    honoured:
      'envcountsame, envcountsect, envcountchap, envcountresetchap, envcountresetsect, vecarrow, nospthms',
    paper: 'graybox, vecphys, norunningheads, referee, sechang, oribibl',
  }),
};

export const svmono: Package = {
  ...svmult,
  setup: (doc, options) => {
    monograph(doc, options);
    if (!hasOldMonographClass(doc)) currentMonograph(doc);
  },
};
