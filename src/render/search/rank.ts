import { longNameOf, namesDeclaration } from './declared-names.js';
import { isShort, LISTED, type NameRecord } from './format.js';
import { lowered, type Query, startsWord, type Term, termMatches } from './query.js';

export interface Hit {
  /** The kind of a name, or `text`. */
  kind: string;
  logic: string;
  title: string;
  href: string;
  place: string;
  excerpt: string;
  /** Whether the excerpt is a line of code. */
  isCode?: boolean;
  /** For what has no anchor of its own: the words to show on its page, and the text that starts with them there. */
  highlight?: string;
  context?: string;
  score: number;
}

/** Among equal names of equal standing, the earlier kind comes first. */
const KINDS = ['manual', 'command', 'method', 'attribute', 'syntax'];
const NO_ENTITY = new Set(['manual', 'section', 'index', 'label', 'citation']);

// Every name ranks above every hit in the text, which scores below 100.
const SCORES = {
  exact: 1000,
  /** A declaration comes after any entry of its name. */
  declared: 975,
  /** With a type, its standing lifts it above a declaration: that is often only an example of the same name. */
  listed: 965,
  anyCase: 900,
  /** "HOL method foo" for `foo`. */
  withKind: 820,
  /** `prop_of` for `Thm.prop_of`. */
  unqualified: 790,
  heading: 750,
  singular: 700,
  prefix: 600,
  word: 500,
  inside: 200,
};

/** Each step of standing outweighs the order of kinds, and also that a hit is in the reader's own manual. */
const STANDING_STEP = 10;
export const OWN_MANUAL_BONUS = 5;

/** Whether the hit is the name that was asked for, as opposed to a longer one or a place in the text. */
export const isWholeName = ({ score }: Hit): boolean => score > SCORES.heading - 30;

const endsAs = (name: string, last: string): boolean => name === last || name.endsWith(`.${last}`);

/** The terms as one name: as they were typed, or with the last in the singular. */
function joinedTerms(terms: readonly Term[], joint: string): { joined: string; singulars: string[] } {
  const words = terms.map(({ spellings }) => spellings.at(-1));
  const singulars = (terms.at(-1)?.singulars ?? []).map((last) => [...words.slice(0, -1), last].join(joint));
  return { joined: words.join(joint), singulars };
}

function nameScore({ kind, logic = '', name, place }: NameRecord, lower: string, query: Query): number {
  const { text, decoded, terms } = query;
  const isEntity = !NO_ENTITY.has(kind);
  if (kind === LISTED && endsAs(name, decoded)) return SCORES.listed;
  // Its section is found by the same words.
  if (kind === 'label' && lowered(place).endsWith(` ${lower}`)) return 0;
  if (name === text || name === decoded) return isEntity ? SCORES.exact : SCORES.heading;
  if (kind === 'label' || kind === 'citation') return 0;
  const { joined, singulars } = joinedTerms(terms, isEntity ? '_' : ' ');
  if (lower === joined) return isEntity && kind !== LISTED ? SCORES.anyCase : SCORES.heading;
  if (isEntity && endsAs(lower, joined)) return SCORES.unqualified;
  if (singulars.includes(lower)) return SCORES.singular - (isEntity ? 0 : 20);
  const qualifiers = isEntity ? lowered(`${logic}_${kind}_${kind}s`).split('_') : [];
  const own = terms.filter(
    ({ spellings: [word = ''] }) => terms.length === 1 || word === lower || !qualifiers.includes(word),
  );
  if (own.length === 0) return 0;
  if (own.length < terms.length && own.every(({ spellings }) => spellings.includes(lower)))
    return SCORES.withKind + (text.split(' ').includes(name) ? 40 : 0);
  const found = own.map((term) => termMatches(lower, term));
  if (!found.every(({ length }) => length > 0))
    return isEntity && joined.length > 2 && lower.includes(joined) ? SCORES.inside : 0;
  const whole = found.every((places) => places.some(({ isWhole }) => isWhole)) ? 30 : 0;
  return (lower.startsWith(joined) ? SCORES.prefix : SCORES.word) + whole - (isEntity ? 0 : 60);
}

const loweredNames = new WeakMap<readonly NameRecord[], string[]>();

/** The names in lower case. They are kept, since each key needs them again. */
export function inLowerCase(names: readonly NameRecord[]): string[] {
  const lower = loweredNames.get(names) ?? names.map(({ name }) => lowered(name));
  loweredNames.set(names, lower);
  return lower;
}

function includesAny(text: string, pieces: readonly string[]): boolean {
  for (const piece of pieces) if (text.includes(piece)) return true;
  return false;
}

const piecesOf = ({ spellings, singulars }: Term): string[] => [...spellings, ...singulars];

/** Whether each term is in the name, or else in its kind or logic. */
function hasEachTerm({ kind, logic = '' }: NameRecord, lower: string, terms: readonly Term[]): boolean {
  return terms.every(
    (term) =>
      includesAny(lower, piecesOf(term)) || lowered(`${logic} ${kind}s`).includes(term.spellings[0] ?? ''),
  );
}

function recordScore(record: NameRecord, lower: string, query: Query, pieces: readonly string[]): number {
  const { decoded, terms } = query;
  const isDeclaration = record.qualifier !== undefined;
  // Each generated name has the declared one in it, and that test is much quicker than the whole.
  if (isDeclaration && decoded.includes(record.name) && namesDeclaration(decoded, record))
    return SCORES.declared;
  // The first of these rules out nearly all names.
  if (!includesAny(lower, pieces) || (terms.length > 1 && !hasEachTerm(record, lower, terms))) return 0;
  // Most names have a given letter somewhere, but a short query finds only the start of a word.
  if (isShort(decoded) && !startsWord(lower, pieces)) return 0;
  if (!isDeclaration) return nameScore(record, lower, query);
  if (isShort(decoded) && lower.length !== decoded.length) return 0;
  return Math.min(nameScore(record, lower, query), SCORES.anyCase) - 5;
}

export function searchNames(names: readonly NameRecord[], query: Query): Hit[] {
  const pieces = query.terms.flatMap(piecesOf);
  const lowerNames = inLowerCase(names);
  const hits: Hit[] = [];
  for (let position = 0; position < names.length; position++) {
    const record = names[position] as NameRecord;
    const score = recordScore(record, lowerNames[position] as string, query, pieces);
    if (score <= 0) continue;
    const { kind, logic = '', name, href, place, gist = '', standing = 0 } = record;
    const order = KINDS.includes(kind) ? KINDS.indexOf(kind) : KINDS.length;
    hits.push({
      kind,
      logic,
      title: longNameOf(record),
      isCode: record.qualifier !== undefined,
      href,
      place,
      excerpt: gist,
      ...(kind === LISTED && { highlight: name, context: record.context ?? name }),
      score: score + STANDING_STEP * standing - order - Math.min(name.length, 60) / 4,
    });
  }
  return hits;
}

/** The first `count` hits that lead to different places. */
export function firstAtEachPlace<T extends Hit>(hits: readonly T[], count: number): T[] {
  const byPlace = new Map<string, T>();
  for (const hit of hits) {
    // Listed names share the address of their section.
    const place = hit.kind === LISTED ? `${hit.href} ${hit.title}` : hit.href;
    if (byPlace.size === count) break;
    if (!byPlace.has(place)) byPlace.set(place, hit);
  }
  return [...byPlace.values()];
}

/** The best hits, one for each place. Of equal ones, the earlier stays ahead. */
export function best<T extends Hit>(hits: readonly T[], count: number): T[] {
  return firstAtEachPlace(
    hits.toSorted((a, b) => b.score - a.score),
    count,
  );
}
