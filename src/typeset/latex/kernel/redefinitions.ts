import type { Expander } from '../../../read/tex/expander.js';
import { bodyOf, type Macro, type Meaning } from '../../../read/tex/meaning.js';
import { Cat, control, type Token } from '../../../read/tex/tokens.js';
import { printedWords, reportLostWords } from '../prose.js';
import type { Typesetter } from '../typesetter.js';

const namesOf = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** These accept any definition but a copy of LaTeX's own, which a style makes to change a margin or a font. */
const STRUCTURE =
  namesOf(`part chapter section subsection subsubsection paragraph subparagraph itemize enumerate
  description quote quotation verse center flushleft flushright abstract titlepage figure figure* table table* verbatim
  verbatim* tabular tabular* array tabbing minipage equation equation* eqnarray eqnarray* displaymath theindex newtheorem
  title author date thanks and marginpar emph underline eqref nocite bibliographystyle input include LaTeX TeX`);

/** Of the names that are locked or kept, these accept a definition that changes what is printed. */
const MAY_CHANGE =
  namesOf(`label ref pageref cite footnote footnotemark footnotetext caption url href index printindex
  item tableofcontents listoffigures listoftables bibliography warn descr abstract quote quotation titlepage description
  figure figure* table table*`);

/** LaTeX calls these to draw the parts of a document, and isadoc does not. */
const NOT_CALLED =
  namesOf(`@makechapterhead @makeschapterhead @sect @ssect @makecaption @makefntext @makefnmark
  @footnotetext @begintheorem @opargbegintheorem @eqnnum @citex @bibitem @lbibitem @item @oddhead @evenhead @oddfoot
  @evenfoot everypar everymath everydisplay everycr output`);

/** Internals that parse arguments or stand for numbers, and so say nothing about what a macro is for. */
const PROGRAMMING =
  /^(@|@if(nextchar|star|undefined)|@(first|second)of(one|two)|@empty|@name(def|use)|z@|p@)$/;

/** For commands that obey any definition that can be run: what to make of that definition. */
export const adaptedDefinitions = (): Map<string, (macro: Macro) => Macro> => new Map();

const namesIn = (meaning: Meaning): string[] =>
  (bodyOf(meaning) ?? []).flatMap(({ cat, text }) => (cat === Cat.Control ? [text] : []));

/** Whether it calls an internal of LaTeX that isadoc does not have. */
function needsMissingInternals(tex: Expander, meaning: Meaning): boolean {
  const used = namesIn(meaning);
  const isDefinedHere = (index: number): boolean => /^([gex]?def|let)$/.test(used[index - 1] ?? '');
  const own = new Set(used.filter((_, index) => isDefinedHere(index)));
  return used.some((name) => name.includes('@') && !own.has(name) && tex.meaning(name).kind === 'undefined');
}

/** As after `\let\old@section\section`. */
function wraps(tex: Expander, name: string, meaning: Meaning): boolean {
  return namesIn(meaning).some((other) => other !== name && tex.meaning(other) === tex.meaning(name));
}

function redraws(tex: Expander, name: string, meaning: Meaning): boolean {
  const isInternal = (other: string): boolean => other.includes('@') && !PROGRAMMING.test(other);
  return !wraps(tex, name, meaning) && namesIn(meaning).some(isInternal);
}

/** As `\renewcommand\footnote[1]{}` and `\def\cite{\citep}` do. */
function hidesOrHandsOn(tex: Expander, macro: Macro): boolean {
  const [first, ...rest] = namesIn(macro);
  if (first === undefined) return macro.body.every((item) => typeof item !== 'number');
  const isReference = /cite|ref$|note$/i.test(first) && tex.isDefined(first);
  return rest.length === 0 && (isReference || /^(relax|ignorespaces|comment|@gobble)$/.test(first));
}

function changesPrint(tex: Expander, name: string, meaning: Meaning): boolean {
  // Styles make a name `\relax` or undefined only to define it anew.
  if (meaning.kind !== 'macro') return meaning.kind === 'command' && meaning !== tex.meaning('relax');
  return wraps(tex, name, meaning) || hidesOrHandsOn(tex, meaning);
}

/** Has the native command report, where it is used, the words that the author's definition would have printed. */
function reportOnUse(tex: Expander, name: string, words: string): void {
  const native = tex.meaning(name);
  const report = (): void => reportLostWords(tex, words, `in the document's own definition of \\${name}`);
  if (native.kind !== 'command') {
    report();
    return;
  }
  const run = (token: Token): void => {
    report();
    native.run(token);
  };
  tex.defineOne(name, { ...native, run });
}

/**
 * A command for a definition that lacks internals. They may be the document's own and come later, as `\@supervisor`
 * does with `\supervisor{…}`, so the choice between the two meanings waits for its use.
 */
function onceItCanRun(tex: Expander, name: string, written: Macro, own: Meaning, usual: Meaning): Meaning {
  const run = (): void => {
    const canRun = !needsMissingInternals(tex, written);
    const [words] = canRun ? [] : printedWords(tex, bodyOf(written) ?? []);
    if (words) reportLostWords(tex, words, `in the document's own definition of \\${name}`);
    tex.defineOne(`chosen ${name}`, canRun ? own : usual);
    tex.input.back(control(`chosen ${name}`));
  };
  return { kind: 'command', run };
}

/** Whether to ignore a definition of a command, or of both ends of an environment. Its words are never just lost. */
export function isRefused(doc: Typesetter, name: string, begin: Meaning, end?: Meaning): boolean {
  const { tex } = doc;
  const parts = end ? [begin, end] : [begin];
  const isKept = begin.kind === 'macro' && doc.keptEnvironments.has(`${name}#${begin.parameters.length}`);
  const isGuarded = isKept || tex.locked.has(name);
  if (!isGuarded && !(STRUCTURE.has(name) && redraws(tex, name, begin))) return false;
  const [words] = parts.flatMap((part) => printedWords(tex, bodyOf(part) ?? []));
  const canRun = !parts.some((part) => needsMissingInternals(tex, part));
  const mayChange = !isGuarded || MAY_CHANGE.has(name);
  if (mayChange && canRun && (words || (isGuarded && changesPrint(tex, name, begin)))) return false;
  if (words) reportOnUse(tex, name, words);
  return true;
}

/**
 * Styles redraw LaTeX's commands from boxes and internals, which loses their meaning, so such a definition is ignored.
 * One that changes what is printed is obeyed where that can be done, and reported where it cannot.
 */
export function redefinitions(doc: Typesetter): void {
  const { tex } = doc;
  /** The environments whose latest `\def\name` was ignored, so that its `\def\endname` must be too. */
  const refused = new Set<string>();

  function reportWords(name: string, meaning: Meaning): void {
    const [words] = printedWords(tex, bodyOf(meaning) ?? []);
    if (words) reportOnUse(tex, name, words);
  }

  function refusesEnd(environment: string, meaning: Meaning): boolean {
    const isNative = tex.meaning(environment).kind === 'command';
    if (!refused.has(environment) && !(isNative && redraws(tex, `end${environment}`, meaning))) return false;
    reportWords(`end${environment}`, meaning);
    return true;
  }

  const adaptations = doc.state(adaptedDefinitions);
  /** Styles make a name `\relax` before they define it anew, which must not outlast a definition that is ignored. */
  const lastWorking = new Map<string, Meaning>();
  tex.refuses = (name, meaning) => {
    const adapt = adaptations.get(name);
    if (adapt && tex.isDefined(name)) lastWorking.set(name, tex.meaning(name));
    if (adapt && meaning.kind === 'macro') {
      const [own, usual = meaning] = [adapt(meaning), lastWorking.get(name)];
      tex.overrule(
        name,
        needsMissingInternals(tex, meaning) ? onceItCanRun(tex, name, meaning, own, usual) : own,
      );
      return true;
    }
    if (NOT_CALLED.has(name)) reportWords(name, meaning);
    if (name.startsWith('end') && STRUCTURE.has(name.slice(3))) return refusesEnd(name.slice(3), meaning);
    if (!tex.locked.has(name) && !STRUCTURE.has(name)) return false;
    const result = isRefused(doc, name, meaning);
    if (result) refused.add(name);
    else refused.delete(name);
    return result;
  };
}
