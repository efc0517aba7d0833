import type { Span } from '../../../../base/tree/nodes.js';
import type { Expander } from '../../../../read/tex/expander.js';
import { Cat, isControl, type Token } from '../../../../read/tex/tokens.js';
import { compose } from '../../compose.js';
import { declaredKeys } from '../../declarations.js';
import { Places } from '../../places.js';
import type { Typesetter } from '../../typesetter.js';

export interface GlossaryEntry {
  key: string;
  /** The glossary that lists it. */
  type: string;
  fields: Map<string, Token[]>;
  /** Whether its first use is past, after which it has its short form. */
  isUsed: boolean;
  /** Whether the glossary lists it, which any mention makes it do. */
  isListed: boolean;
  /** Whether a glossary has printed it. */
  isPrinted?: boolean;
  /** Each becomes a link to the entry, once that is printed. */
  mentions: Span[];
}

export interface Glossaries {
  entries: Map<string, GlossaryEntry>;
  /** The titles by type, in the order in which `\printglossaries` prints them. */
  titles: Map<string, Token[]>;
  /** Where each entry is mentioned. */
  places: Places;
}

export const glossariesOf = (doc: Typesetter): Glossaries => ({
  entries: new Map(),
  titles: new Map(),
  places: new Places(doc, 'glossary'),
});

/** The macro that sets the uses of a glossary's entries in the place of `\glsentryfmt`, if it is defined. */
export const formatName = (type: string): string => `gls@${type}@entryfmt`;

const FIELDS = {
  owner: 'a glossary entry',
  honoured: `name, description, descriptionplural, text, first, plural, firstplural, symbol, symbolplural, sort, type,
    parent, see, seealso, long, longplural, short, shortplural, user1, user2, user3, user4, user5, user6, nonumberlist`,
  paper: 'category',
};

export function readFields({ tex }: Typesetter, tokens: readonly Token[] | undefined): Map<string, Token[]> {
  return declaredKeys(tex, tokens, FIELDS);
}

/** Adds the entry, with the fields that follow from those that it is given. */
export function defineEntry(doc: Typesetter, key: string, fields: Map<string, Token[]>): void {
  const { tex } = doc;
  const { entries } = doc.state(glossariesOf);
  const provide = (field: string, source: string, ending = ''): void => {
    const value = fields.get(source);
    if (value && !fields.has(field)) fields.set(field, compose(tex, value, ending));
  };
  const parent = entries.get(tex.string(fields.get('parent') ?? []));
  if (!parent && fields.delete('parent'))
    doc.diagnostics.warn(
      'undefined-glossary-entry',
      `The parent of the glossary entry ${key} is not defined`,
      tex.at(),
    );
  if (!fields.has('name')) fields.set('name', parent?.fields.get('name') ?? []);
  provide('text', 'name');
  provide('plural', 'text', 's');
  provide('firstplural', 'first', 's');
  provide('firstplural', 'plural');
  provide('first', 'text');
  provide('symbolplural', 'symbol');
  provide('descriptionplural', 'description');
  const type = parent?.type ?? (tex.string(fields.get('type') ?? []) || 'main');
  const isListed = fields.has('see') || fields.has('seealso');
  entries.set(key, { key, type, fields, isUsed: false, isListed, mentions: [] });
}

/** Reads an entry's key, and reports it if there is no such entry. */
export function readEntry(doc: Typesetter): { key: string; entry: GlossaryEntry | undefined } {
  const key = doc.tex.stringArgument();
  const entry = doc.state(glossariesOf).entries.get(key);
  if (!entry)
    doc.diagnostics.warn('undefined-glossary-entry', `There is no glossary entry ${key}`, doc.tex.at());
  return { key, entry };
}

/** With a capital for its first letter, which may stand within a command such as `\emph`, but not in a formula. */
export function capitalised(tex: Expander, tokens: readonly Token[]): Token[] {
  const expanded = tex.expandFully(tokens);
  const first = expanded.find(
    (token) =>
      [Cat.Letter, Cat.Other, Cat.MathShift].some((cat) => cat === token.cat) ||
      isControl(token, 'ensuremath'),
  );
  if (!first || first.cat === Cat.Control) return expanded;
  return expanded.with(expanded.indexOf(first), { ...first, text: first.text.toUpperCase() });
}
