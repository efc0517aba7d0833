import type { Heading } from '../../../base/tree/nodes.js';
import { newSwitch } from '../../../read/tex/conditionals.js';
import { bodyOf, constantMacro } from '../../../read/tex/meaning.js';
import { numberIn } from '../../../read/tex/quantities.js';
import { braced, control, detokenize, type Token } from '../../../read/tex/tokens.js';
import { dropArguments } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';
import { useHook } from './hooks.js';

export const LEVELS: Readonly<Record<string, number>> = {
  part: -1,
  chapter: 0,
  section: 1,
  subsection: 2,
  subsubsection: 3,
  paragraph: 4,
  subparagraph: 5,
};

/** The counter of the appendices, once they have begun, and whether `\appendix` began them. cleveref knows no other way. */
export const appendices = (): { counter?: string | undefined; areDeclared?: boolean } => ({});

/** The headings that LaTeX gives its lists, such as `refname`, which an option has asked to be numbered. */
export const numberedLists = (): Set<string> => new Set();

/** What a class adds below each heading, by the heading's counter. */
export const afterHeadings = (): Map<string, () => void> => new Map();

/** Whether the document draws the head of a chapter itself, with its number and without the word. */
function drawsBareNumber({ tex }: Typesetter): boolean {
  const drawing = detokenize(bodyOf(tex.meaning('@makechapterhead')) ?? []);
  return drawing.includes('\\thechapter') && !/chapapp|name\b|\bChapter/.test(drawing);
}

/** What stands before a numbered heading's title. Classes and packages set it with `\@heading@label@<counter>`. */
function labelOf(doc: Typesetter, counter: string, level: number): Pick<Heading, 'caption' | 'number'> {
  const { tex } = doc;
  const own = `@heading@label@${counter}`;
  // Springer's styles set `1. Title`, without the word.
  if (!tex.isDefined(own) && level === 0 && tex.isDefined('thechapterend'))
    return { number: doc.plain('thechapter') + doc.plain('thechapterend') };
  if (!tex.isDefined(own) && level === 0 && drawsBareNumber(doc)) return { number: doc.plain('thechapter') };
  if (!tex.isDefined(own) && level <= 0) {
    const word = control(level < 0 ? 'partname' : '@chapapp');
    const caption = doc.plain([word]);
    // The word may take the number's place, as in French.
    const number = doc
      .plain([word, control(`the${counter}`)])
      .slice(caption.length)
      .trim();
    return number ? { caption, number } : { number: caption };
  }
  const label = doc.plain(tex.isDefined(own) ? own : tex.tokens(`\\@seccntformat{${counter}}`)).trim();
  const [, caption, number = label] = (level <= 0 && /^(.+)\s(\S+)$/.exec(label)) || [];
  return { ...(caption ? { caption } : {}), ...(number ? { number } : {}) };
}

function addHeading(
  doc: Typesetter,
  counter: string,
  level: number,
  starred: boolean,
  title: readonly Token[],
): void {
  const { tex, counters, out } = doc;
  const inFrontMatter = level === 0 && tex.meaning('if@mainmatter') === tex.meaning('iffalse');
  const listed = level <= 0 || (!starred && level <= 3);
  const heading: Heading = { type: 'heading', level, listed, children: [], at: tex.at(title[0]) };
  out.block(heading);
  tex.assign('@currentlabelname', constantMacro([]), false);
  if (!starred && !inFrontMatter && level <= counters.value('secnumdepth') && counters.has(counter)) {
    counters.stepAndLabel(counter, heading);
    if (counter === doc.state(appendices).counter)
      counters.labelled.value = { ...counters.labelled.value, isAppendix: true };
    Object.assign(heading, labelOf(doc, counter, level));
  } else counters.labelled.value = { ...counters.labelled.value, owner: heading };
  const format = `@heading@title@${counter}`;
  doc.fill(heading, 'line', tex.isDefined(format) ? [control(format), ...braced(title)] : title);
  doc.state(afterHeadings).get(counter)?.();
}

function readHeading(doc: Typesetter, counter: string, level: number): void {
  const starred = doc.tex.star();
  const short = doc.tex.optional();
  addHeading(doc, counter, level, starred, doc.tex.argument());
  if (short) doc.tex.assign('@currentlabelname', constantMacro(short), false);
}

/** The heading that LaTeX gives a bibliography or the like. */
export function unnumberedHeading(doc: Typesetter, title: string): void {
  const level = doc.counters.has('chapter') ? 0 : 1;
  if (doc.state(numberedLists).has(title)) {
    addHeading(doc, level === 0 ? 'chapter' : 'section', level, false, [control(title)]);
    return;
  }
  const children = doc.line([control(title)]);
  if (children.length > 0)
    doc.out.block({ type: 'heading', level, listed: true, children, at: doc.tex.at() });
}

/** Makes the document one with chapters, as the classes `report` and `book` do. */
export function useChapters(doc: Typesetter): void {
  const { counters } = doc;
  counters.create('chapter');
  for (const name of ['section', 'figure', 'table', 'equation']) counters.numberWithin(name, 'chapter');
  for (const name of ['figure', 'table', 'equation']) {
    doc.tex.macros({ [`the${name}`]: `\\ifnum\\c@chapter>0 \\thechapter.\\fi\\arabic{${name}}` });
  }
  counters.resetWith('footnote', 'chapter');
  counters.set('secnumdepth', 2);
}

export function sections(doc: Typesetter): void {
  const { tex, counters, out } = doc;
  counters.create('part', undefined, '\\Roman{part}');
  counters.create('section');
  for (const [name, within] of [
    ['subsection', 'section'],
    ['subsubsection', 'subsection'],
    ['paragraph', 'subsubsection'],
    ['subparagraph', 'paragraph'],
  ] as const) {
    counters.create(name);
    counters.numberWithin(name, within);
  }
  for (const name of ['secnumdepth', 'tocdepth']) {
    counters.create(name);
    counters.set(name, 3);
  }

  for (const [name, level] of Object.entries(LEVELS)) tex.command(name, () => readHeading(doc, name, level));
  // Classes and styles draw their own headings through these.
  tex.command('@startsection', () => {
    const counter = tex.stringArgument();
    const level = numberIn(tex, tex.argument());
    dropArguments(tex, '@startsection', ['required', 'required', 'required', 'required']);
    readHeading(doc, counter, level);
  });
  for (const name of ['part', 'chapter']) {
    tex.command(`@${name}`, () => readHeading(doc, name, LEVELS[name] ?? 0));
    tex.command(`@s${name}`, () => addHeading(doc, name, LEVELS[name] ?? 0, true, tex.argument()));
  }

  tex.command('appendix', () => {
    const top = counters.has('chapter') ? 'chapter' : 'section';
    Object.assign(doc.state(appendices), { counter: top, areDeclared: true });
    for (const name of [top, 'section', 'subsection']) counters.set(name, 0);
    tex.macros({ [`the${top}`]: `\\Alph{${top}}`, '@chapapp': '\\appendixname' });
    tex.input.push(useHook(doc, 'appendix'));
  });
  newSwitch(tex, '@mainmatter', true);

  tex.command('addcontentsline', () => {
    const isContents = tex.stringArgument() === 'toc';
    // The level and the title, which are those of the heading.
    tex.argument();
    tex.argument();
    const last = out.container.children.findLast((node) => node.type !== 'label');
    if (isContents && last?.type === 'heading') last.listed = true;
  });
  const listings = {
    tableofcontents: ['contents', 'contentsname'],
    listoffigures: ['figure', 'listfigurename'],
    listoftables: ['table', 'listtablename'],
  } as const;
  for (const [command, [of, title]] of Object.entries(listings)) {
    tex.command(command, () => out.block({ type: 'listing', of, title: doc.plain(title) }));
  }
  tex.lock(
    '@startsection @part @spart @chapter @schapter tableofcontents listoffigures listoftables addcontentsline',
  );

  tex.macros({
    frontmatter: '\\@mainmatterfalse',
    mainmatter: '\\@mainmattertrue',
    backmatter: '\\@mainmatterfalse',
    '@chapapp': '\\chaptername',
    partname: 'Part',
    chaptername: 'Chapter',
    appendixname: 'Appendix',
    contentsname: 'Contents',
    listfigurename: 'List of Figures',
    listtablename: 'List of Tables',
  });
}
