import type { Division } from '../../../base/tree/nodes.js';
import { braced, control, type Token } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';

export interface TheoremKind {
  title: readonly Token[];
  /** Absent if it has no number. */
  counter: string | undefined;
  italic: boolean;
  /** The declarations for the head and the note in it, and what follows them. */
  head?: { font: readonly Token[]; noteFont: readonly Token[]; punctuation: readonly Token[] };
}

export type TheoremStyle = Pick<TheoremKind, 'italic' | 'head'>;

/** The styles that packages have declared, and the one that `\newtheorem` uses. */
export const theoremStyles = (): { known: Map<string, TheoremStyle>; current: TheoremStyle } => ({
  known: new Map([['plain', { italic: true }]]),
  current: { italic: true },
});

/** The title of each theorem-like environment, for references that name what they point at. */
export const theoremTitles = (): Map<string, readonly Token[]> => new Map();

export function defineTheorem(doc: Typesetter, name: string, kind: TheoremKind): void {
  const { tex, counters } = doc;
  const { title, counter, italic } = kind;
  const { font = [control('bfseries')], noteFont = [], punctuation = [] } = kind.head ?? {};
  doc.state(theoremTitles).set(name, title);
  doc.environment(name, () => {
    const note = tex.optional();
    const theorem: Division = { type: 'division', role: 'theorem', children: [] };
    doc.resetText();
    doc.openBlock(theorem);
    if (counter) {
      counters.stepAndLabel(counter, theorem);
      // A lemma that shares the theorems' counter is still a lemma.
      counters.labelled.value = { counter: name, owner: theorem };
    }
    const shown = tex.isDefined(`the${name}`) ? name : counter;
    const number = counter ? [control(' '), control(`the${shown}`)] : [];
    const named = note ? braced([...noteFont, ...tex.tokens('\\ ('), ...note, ...tex.tokens(')')]) : [];
    tex.input.push([
      ...braced([...font, ...title, ...number, ...named, ...punctuation]),
      ...tex.tokens(`\\ ${italic ? '\\itshape' : ''}\\ignorespaces`),
    ]);
  });
}

/** `\newtheorem{name}[shared counter]{Title}[within]` */
export function theorems(doc: Typesetter): void {
  const { tex, counters } = doc;
  const styles = doc.state(theoremStyles);
  tex.command('theoremstyle', () => {
    styles.current = styles.known.get(tex.stringArgument()) ?? styles.current;
  });
  tex.command('newtheorem', () => {
    const numbered = !tex.star();
    const name = tex.stringArgument();
    const shared = tex.optionalString();
    const title = tex.argument();
    const within = shared ? undefined : tex.optionalString();
    if (!shared) counters.create(name);
    else if (shared !== name) tex.macros({ [`the${name}`]: `\\csname the${shared}\\endcsname` });
    if (within) counters.numberWithin(name, within);
    defineTheorem(doc, name, { title, counter: numbered ? (shared ?? name) : undefined, ...styles.current });
  });
}
