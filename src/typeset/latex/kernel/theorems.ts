import type { Division } from '../../../base/tree/nodes.js';
import { constantMacro } from '../../../read/tex/meaning.js';
import { braced, control, type Token } from '../../../read/tex/tokens.js';
import { compose } from '../compose.js';
import type { Typesetter } from '../typesetter.js';

/** What a head is made of. A part that the theorem lacks is empty. */
export interface HeadParts {
  title: readonly Token[];
  number: readonly Token[];
  note: readonly Token[];
}

export interface TheoremHead {
  /** The declarations for the head, and those for the note in it. */
  font: readonly Token[];
  noteFont: readonly Token[];
  punctuation: readonly Token[];
  /** Arranges the parts, where they are not to read "Title 1 (note)". */
  layout?: ((parts: HeadParts) => Token[]) | undefined;
  /** Whether the text starts on the line below. */
  endsLine?: boolean;
}

export interface TheoremKind {
  title: readonly Token[];
  /** Absent if it has no number. */
  counter: string | undefined;
  italic: boolean;
  head?: TheoremHead;
  /** Whether the head reads "1 Title". */
  numberFirst?: boolean;
  /** What stands at the right of its last line. */
  endMark?: readonly Token[] | undefined;
}

export type TheoremStyle = Omit<TheoremKind, 'title' | 'counter'>;

export interface TheoremStyles {
  /** The styles that packages have declared. */
  known: Map<string, TheoremStyle>;
  /** The style that `\newtheorem` uses. */
  current: TheoremStyle;
  /** Set by `\swapnumbers`, which outlasts a change of style. */
  numberFirst: boolean;
  /** The command that prints the numbers of new theorems, such as `Roman`. */
  numbering: string;
}

export const theoremStyles = (): TheoremStyles => ({
  known: new Map([['plain', { italic: true }]]),
  current: { italic: true },
  numberFirst: false,
  numbering: 'arabic',
});

/** The title of each theorem-like environment, for references that name what they point at. */
export const theoremTitles = (): Map<string, readonly Token[]> => new Map();

/** Whether `\autoref` names theorems by their titles, as some packages and classes have it. Else it goes by the counter. */
export const theoremReferences = (): { useTitles: boolean } => ({ useTitles: false });

/** Packages that extend each theorem-like environment, which they are given by name once it is defined. */
export const theoremWatchers = (): ((name: string) => void)[] => [];

export const PLAIN_HEAD: TheoremHead = { font: [control('bfseries')], noteFont: [], punctuation: [] };

function headTokens({ tex }: Typesetter, kind: TheoremKind, parts: HeadParts): Token[] {
  const { font, noteFont, punctuation, layout, endsLine } = kind.head ?? PLAIN_HEAD;
  const { title, number, note } = parts;
  const noted = note.length > 0 ? braced([...noteFont, ...tex.tokens('('), ...note, ...tex.tokens(')')]) : [];
  const words =
    layout?.(parts) ??
    (kind.numberFirst ? [number, title, noted] : [title, number, noted])
      .filter((part) => part.length > 0)
      .flatMap((part, index) => (index > 0 ? [control(' '), ...part] : part));
  return [...braced([...font, ...words, ...punctuation]), control(endsLine ? 'newline' : ' ')];
}

export function defineTheorem(doc: Typesetter, name: string, kind: TheoremKind): void {
  const { tex, counters } = doc;
  const { title, counter, italic, endMark } = kind;
  doc.state(theoremTitles).set(name, title);

  function begin(): void {
    const note = tex.optional() ?? [];
    const theorem: Division = { type: 'division', role: 'theorem', children: [] };
    doc.resetText();
    doc.openBlock(theorem);
    if (counter) {
      counters.stepAndLabel(counter, theorem);
      // A lemma that shares the theorems' counter is still a lemma.
      counters.labelled.value = { ...counters.labelled.value, counter: name, sharedCounter: counter };
    }
    if (note.length > 0) tex.assign('@currentlabelname', constantMacro(note), false);
    const shown = tex.isDefined(`the${name}`) ? name : counter;
    const number = counter ? [control(`the${shown}`)] : [];
    tex.input.push([
      ...headTokens(doc, kind, { title, number, note }),
      ...tex.tokens(`${italic ? '\\itshape' : ''}\\ignorespaces`),
    ]);
  }

  function end(): void {
    if (endMark?.length) doc.typeset([...tex.tokens('\\leavevmode\\hfill\\mbox'), ...braced(endMark)]);
  }

  doc.environment(name, begin, end);
  for (const watch of doc.state(theoremWatchers)) watch(name);
}

/** `\newtheorem{name}[shared counter]{Title}[within]` */
export function theorems(doc: Typesetter): void {
  const { tex, counters } = doc;
  const styles = doc.state(theoremStyles);
  tex.command('theoremstyle', () => {
    const name = tex.stringArgument();
    const style = styles.known.get(name);
    if (!style && tex.isDefined(`th@${name}`))
      doc.diagnostics.unsupported('option', `The theorem style ${name} is set as plain`, tex.at());
    styles.current = style ?? styles.known.get('plain') ?? styles.current;
  });
  tex.command('newtheorem', () => {
    const numbered = !tex.star();
    const name = tex.stringArgument();
    const shared = tex.optionalString();
    const title = tex.argument();
    const within = shared ? undefined : tex.optionalString();
    if (!shared) counters.create(name, undefined, `\\${styles.numbering}{${name}}`);
    else if (shared !== name) tex.macros({ [`the${name}`]: `\\csname the${shared}\\endcsname` });
    if (within) {
      counters.resetWith(name, within);
      const separator = tex.expandFully([control('@thmcountersep')]);
      // A class may show the outer counter in a form of its own.
      const outer = tex.isDefined(`@theorem@within@${within}`) ? `@theorem@within@${within}` : `the${within}`;
      const own = `\\${styles.numbering}{${name}}`;
      tex.defineOne(`the${name}`, constantMacro(compose(tex, [control(outer)], separator, own)));
    }
    const counter = numbered ? (shared ?? name) : undefined;
    const kind: TheoremKind = { title, counter, numberFirst: styles.numberFirst, ...styles.current };
    // amsthm sets a swapped head in its own way, whatever the style says.
    if (numbered && styles.numberFirst && kind.head) kind.head = { ...kind.head, layout: undefined };
    defineTheorem(doc, name, kind);
  });
}
