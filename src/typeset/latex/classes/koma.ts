import { constantMacro } from '../../../read/tex/meaning.js';
import type { Token } from '../../../read/tex/tokens.js';
import { bracketed, compose, readNext } from '../compose.js';
import {
  declaredKeys,
  declares,
  joinKeys,
  type Keys,
  normalOption,
  type Package,
  reportOption,
} from '../declarations.js';
import { addToHook } from '../kernel/hooks.js';
import { afterHeadings, appendices, LEVELS, numberedLists, useChapters } from '../kernel/sections.js';
import { optionList } from '../key-values.js';
import { dropArguments, paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { isOn, STANDARD_OPTIONS } from './options.js';
import { titleNotes } from './title-notes.js';

const OPTIONS: Keys = joinKeys(STANDARD_OPTIONS, {
  honoured:
    'abstract, abstracton, abstractoff, chapterprefix, appendixprefix, bibliography, bibtotocnumbered, headings',
  paper: `DIV*, BCOR*, paper, pagesize, fontsize, parskip*, halfparskip*, open, cleardoublepage, *headings,
    headsepline, footsepline, headinclude, footinclude, headlines, headheight, footheight, mpinclude, captions,
    tablecaptionabove, numbers, pointlessnumbers, pointednumbers, toc, listof=totoc, listof=flat, index=totoc, bibtotoc,
    liststotoc, idxtotoc, footnotes, version, egregdoesnotlikesansseriftitles, enabledeprecatedfontcommands`,
});

const LAYOUT_KEYS: Keys = { paper: '*skip, *indent, font, runin, toc*, pagestyle' };

/** The values of `headings` that stand for another option. */
const HEADINGS: Readonly<Record<string, string>> = {
  'headings=standardclasses': 'chapterprefix',
  'headings=twolinechapter': 'chapterprefix',
  'headings=onelinechapter': 'chapterprefix=false',
  'headings=twolineappendix': 'appendixprefix',
  'headings=onelineappendix': 'appendixprefix=false',
};

function applyOptions(doc: Typesetter, given: readonly string[]): void {
  const options = given.map((option) => HEADINGS[option] ?? option);
  const hasChapters = doc.counters.has('chapter');
  const label = (hasWord: boolean): string => (hasWord ? '\\@chapapp\\ \\thechapter' : '\\thechapter');
  const inChapters = isOn(options, 'chapterprefix');
  const inAppendices = isOn(options, 'appendixprefix', inChapters);
  doc.tex.macros({
    'abstract@head': isOn(options, 'abstract', options.includes('abstracton'))
      ? '{\\bfseries\\abstractname}\\par'
      : '',
  });
  if (hasChapters)
    doc.tex.macros({
      '@heading@label@chapter': label(doc.state(appendices).counter ? inAppendices : inChapters),
    });
  if (options.some((option) => /^bib(liography=(totoc)?|totoc)numbered$/.test(option)))
    doc.state(numberedLists).add('refname').add('bibname');
}

function koma(doc: Typesetter, given: readonly string[]): void {
  const { tex } = doc;
  const options = [...given];
  const apply = (): void => applyOptions(doc, options);
  apply();
  tex.command('koma@options', apply);
  addToHook(doc, 'appendix', tex.tokens('\\koma@options'));
  tex.command('KOMAoptions', () => {
    for (const option of optionList(tex.argument()).map(normalOption)) {
      if (declares(OPTIONS, option)) options.push(option);
      else reportOption(tex, '\\KOMAoptions', option);
    }
    apply();
  });
  for (const name of ['publishers', 'subject', 'titlehead'])
    tex.command(name, () => tex.define(`@${name}`, constantMacro(tex.argument())));
  for (const level of ['chapter', 'part']) {
    let preamble: Token[] = [];
    tex.command(`set${level}preamble`, () => {
      dropArguments(tex, `set${level}preamble`, ['optional', 'optional']);
      preamble = compose(tex, '{', tex.argument(), '\\par}');
    });
    doc.state(afterHeadings).set(level, () => doc.typeset(preamble.splice(0)));
  }
  for (const [name, level] of Object.entries({ addpart: 'part', addchap: 'chapter', addsec: 'section' })) {
    tex.command(name, () => {
      const listing = tex.star() ? '' : `\\addcontentsline{toc}{${level}}{}`;
      readNext(tex, `\\${level}*`, bracketed(tex, tex.optional()), '{', tex.argument(), '}', listing);
    });
  }
  for (const [name, level] of Object.entries(LEVELS)) {
    // Without chapters, a part takes their level.
    const depth = name === 'part' && !doc.counters.has('chapter') ? 0 : level;
    tex.macros({ [`${name}numdepth`]: String(depth), [`${name}tocdepth`]: String(depth) });
  }
  titleNotes(doc, { extratitle: '', uppertitleback: '', lowertitleback: '', dedication: '' });
  tex.macros({
    KOMAoption: '\\KOMAoptions{#1=#2}',
    minisec: '\\paragraph*{#1}',
    captionabove: '\\caption',
    captionbelow: '\\caption',
    KOMAScript: 'KOMA-Script',
    autodot: '',
  });
  paperOnly(
    tex,
    { names: 'recalctypearea cleardoubleemptypage cleardoubleoddpage' },
    { names: 'usekomafont setcapindent deffootnotemark', takes: ['required'] },
    { names: 'setkomafont addtokomafont newkomafont setuptoc unsettoc', takes: ['required', 'required'] },
    {
      names: 'typearea setcapwidth BeforeTOCHead AfterTOCHead BeforeStartingTOC AfterStartingTOC',
      takes: ['optional', 'required'],
    },
    { names: 'areaset', takes: ['optional', 'required', 'required'] },
    { names: 'deffootnote', takes: ['optional', 'required', 'required', 'required'] },
  );
  tex.command('RedeclareSectionCommand RedeclareSectionCommands', ({ text: command }) => {
    declaredKeys(tex, tex.optional(), { ...LAYOUT_KEYS, owner: `\\${command}` });
    tex.argument();
  });
  readNext(
    doc.tex,
    String.raw`\newenvironment{labeling}[2][]{\description}{\enddescription}%
    \newenvironment{addmargin}[2][]{\quote}{\endquote}\newenvironment{addmargin*}[2][]{\quote}{\endquote}%
    \newcommand\dictum[2][]{\begin{flushright}#2\ifx\relax#1\relax\else\par\textit{(#1)}\fi\end{flushright}}`,
  );
}

export const komaArticle: Package = { setup: koma, options: OPTIONS };

export const komaBook: Package = {
  options: OPTIONS,
  setup(doc, options) {
    useChapters(doc);
    // Only the main matter has the chapter in its numbers, and a float only after the first chapter.
    for (const name of ['section', 'equation', 'figure', 'table']) {
      const chapter = /figure|table/.test(name) ? '\\ifnum\\c@chapter>0 \\thechapter.\\fi' : '\\thechapter.';
      doc.tex.macros({ [`the${name}`]: `\\if@mainmatter${chapter}\\fi\\arabic{${name}}` });
    }
    koma(doc, options);
  },
};
