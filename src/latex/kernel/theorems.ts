import { control, type Token } from '../../tex/tokens.js';
import type { Division } from '../../tree/nodes.js';
import type { Typesetter } from '../typesetter.js';

export interface TheoremKind {
  title: readonly Token[];
  /** Absent if it has no number. */
  counter: string | undefined;
  italic: boolean;
}

export function defineTheorem(doc: Typesetter, name: string, { title, counter, italic }: TheoremKind): void {
  const { tex } = doc;
  doc.environment(name, () => {
    const note = tex.optional();
    const theorem: Division = { type: 'division', role: 'theorem', children: [] };
    doc.resetText();
    doc.openBlock(theorem);
    if (counter) doc.counters.stepAndLabel(counter, theorem);
    const number = counter ? [control(' '), control(`the${name}`)] : [];
    const named = note ? [...tex.tokens('\\ ('), ...note, ...tex.tokens(')')] : [];
    const after = tex.tokens(`}\\ ${italic ? '\\itshape' : ''}\\ignorespaces`);
    tex.input.push([...tex.tokens('{\\bfseries'), ...title, ...number, ...named, ...after]);
  });
}

/** `\newtheorem{name}[shared counter]{Title}[within]` */
export function theorems(doc: Typesetter): void {
  const { tex, counters } = doc;
  let style = 'plain';
  tex.command('theoremstyle', () => {
    style = tex.stringArgument();
  });
  tex.command('newtheorem', () => {
    const numbered = !tex.star();
    const name = tex.stringArgument();
    const shared = tex.optionalString();
    const title = tex.argument();
    const within = shared ? undefined : tex.optionalString();
    if (shared) tex.macros({ [`the${name}`]: `\\the${shared}` });
    else counters.create(name);
    if (within) counters.numberWithin(name, within);
    defineTheorem(doc, name, {
      title,
      counter: numbered ? (shared ?? name) : undefined,
      italic: style === 'plain',
    });
  });
}
