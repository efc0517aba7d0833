import { type TermToken, topLevel } from './term-tokens.js';

// Terms are not parsed, since that takes the notation of every import. Binders are known by their shape: a sign,
// variables, perhaps a range, and a dot. A name that only may be bound is treated as bound, since that costs no more
// than a link.

const words = (list: string): Set<string> => new Set(list.split(/\s+/));
const symbols = (list: string): string[] => list.split(/\s+/).map((name) => `\\<${name}>`);

const BINDERS = new Set([
  ...symbols('lambda forall exists nexists And Sum Prod Union Inter Squnion Sqinter some integral Coprod Or'),
  ...symbols('Otimes Oplus Odot Uplus Lambda'),
  ...words('% !! ALL EX EX1 SOME THE LEAST GREATEST SUP INF UN INT SUM PROD SIGMA MAX MIN AE LINT LBINT LIM'),
  ...words('INFM MOST lam LAM'),
]);
/** Signs that are binders only where a dot follows their variables directly, or a range of this kind. */
const RARE_BINDERS = new Set(['!', '?', '@', ...symbols('mu nu Pi Sigma epsilon chi')]);
const MEMBERSHIP = new Set([':', '\\<in>']);
const RANGES = new Set([
  ...MEMBERSHIP,
  ...words('< <= > >= ~= = | <- in'),
  ...symbols('le ge noteq subset subseteq leftarrow notin'),
]);
/** No range reaches across one of these. */
const CONNECTIVES = new Set([
  ...words('==> --> & ; =='),
  ...symbols('Longrightarrow longrightarrow longleftrightarrow equiv forall exists And'),
]);
const DRAWS = new Set(['<-', '\\<leftarrow>']);
const ARROWS = new Set(['=>', '\\<Rightarrow>']);
/** They may stand between a binder and its variables, as in `∃!x` and `∀⇩F x`. */
const BINDER_SUFFIX = /^(!|\\<\^(su[bp]|bsub)>.*)$/;

export interface Binding {
  name: string;
  /** The range of tokens in which it is bound. */
  from: number;
  to: number;
  /** A name in the pattern of a `case` is a variable only if it is no constant. */
  yieldsToConstant?: boolean;
}

export interface Binders {
  bindings: Binding[];
  /** The indexes of the binding signs. */
  signs: Set<number>;
}

/** The tokens within one pair of brackets, or of the whole term. Inner brackets count as one item. */
class Group {
  readonly #tokens: readonly TermToken[];
  readonly #inType: readonly boolean[];
  readonly #found: Binders;
  readonly #start: number;
  readonly #end: number;
  /** The indexes of its tokens, without those of types. */
  readonly #items: number[];
  /** The positions of the dots whose binder is known. */
  readonly #claimed = new Set<number>();

  constructor(tokens: readonly TermToken[], inType: readonly boolean[], found: Binders, opener: number) {
    this.#tokens = tokens;
    this.#inType = inType;
    this.#found = found;
    this.#start = opener + 1;
    this.#end = tokens[opener]?.last ?? tokens.length;
    this.#items = topLevel(tokens, this.#start, this.#end).filter((index) => !inType[index]);
  }

  read(): void {
    let isInLet = false;
    let isInCase = false;
    const dots: number[] = [];
    for (let position = 0; position < this.#items.length; position++) {
      const text = this.#text(position);
      if (BINDERS.has(text) || RARE_BINDERS.has(text)) this.#binder(position);
      else if (text === '.') dots.push(position);
      else if (DRAWS.has(text)) this.#bind(position - 1, position, this.#start);
      else if (text === 'let' || (isInLet && text === ';')) this.#local(position + 1);
      else if (text === 'of' || (isInCase && text === '|')) this.#clause(position + 1);
      isInLet ||= text === 'let';
      isInCase ||= text === 'of';
    }
    for (const dot of dots.filter((position) => !this.#claimed.has(position))) {
      if (this.#tokens[this.#start - 1]?.text === '{' && dot === dots[0]) this.#comprehension(dot);
      else this.#unknownBinder(dot);
    }
  }

  #token(position: number): TermToken | undefined {
    return this.#tokens[this.#items[position] ?? -1];
  }

  #text(position: number): string {
    return this.#token(position)?.text ?? '';
  }

  #isPattern(position: number): boolean {
    const { kind, text = '' } = this.#token(position) ?? {};
    return (kind === 'name' && text !== 'in') || ['(', '\\<langle>', '_', ','].includes(text);
  }

  #afterPatterns(start: number): number {
    let position = start;
    while (this.#isPattern(position)) position++;
    return position;
  }

  /** Binds the names of the items between two positions, from the token `from` to the end of the group. */
  #bind(first: number, end: number, from = this.#items[first] ?? 0, yieldsToConstant = false): void {
    const last = this.#token(end - 1)?.last ?? -1;
    for (let index = this.#items[first] ?? this.#end; index <= last; index++) {
      const { kind, text: name } = this.#tokens[index] as TermToken;
      if (kind === 'name' && !this.#inType[index])
        this.#found.bindings.push({ name, from, to: this.#end, yieldsToConstant });
    }
  }

  #binder(position: number): void {
    const sign = this.#text(position);
    let first = position + 1;
    while (BINDER_SUFFIX.test(this.#text(first))) first++;
    const end = this.#afterPatterns(first);
    const next = this.#text(end);
    const isSum = sign === '\\<Sum>' || sign === '\\<Prod>';
    const hasRange = RARE_BINDERS.has(sign)
      ? MEMBERSHIP.has(next)
      : RANGES.has(next) && (isSum || next !== '=');
    if (end === first || (next !== '.' && !hasRange)) return;
    let dot = end;
    while (dot < this.#items.length && this.#text(dot) !== '.' && !CONNECTIVES.has(this.#text(dot))) dot++;
    if (this.#text(dot) !== '.' || this.#claimed.has(dot)) return;
    this.#claimed.add(dot);
    this.#found.signs.add(this.#items[position] as number);
    this.#bind(first, end);
  }

  /** `let x = …; (y, z) = … in …` */
  #local(first: number): void {
    const end = this.#afterPatterns(first);
    if (this.#text(end) === '=') this.#bind(first, end);
  }

  /** `case … of pattern ⇒ …` */
  #clause(first: number): void {
    let end = first;
    while (end < this.#items.length && !ARROWS.has(this.#text(end)) && this.#text(end) !== '|') end++;
    if (ARROWS.has(this.#text(end))) this.#bind(first, end, this.#items[first], true);
  }

  /** `{x. P}`, `{x ∈ A. P}`, `{f x | x. P}`, and set theory's `{f(x). x ∈ A}`. */
  #comprehension(dot: number): void {
    let bar = dot - 1;
    while (this.#isPattern(bar)) bar--;
    if (this.#text(bar) === '|') return this.#bind(bar + 1, dot, this.#start);
    const hasOnePattern = this.#isPattern(0) && (dot === 1 || RANGES.has(this.#text(1)));
    if (hasOnePattern && !this.#hasApplication(0)) this.#bind(0, 1);
    else if (MEMBERSHIP.has(this.#text(dot + 2))) this.#bind(dot + 1, dot + 2, this.#start);
  }

  #hasApplication(position: number): boolean {
    const inside = this.#tokens.slice(this.#items[position], this.#token(position)?.last);
    const start = this.#items[position] ?? 0;
    return inside.some(
      ({ kind, text }, offset) =>
        !this.#inType[start + offset] &&
        (kind === 'name' ? inside[offset + 1]?.text === '(' : !/^[(),_]$|^\\<[lr]angle>$/.test(text)),
    );
  }

  /** A library's own binder has its variables before its range, or else before its dot. */
  #unknownBinder(dot: number): void {
    let end = dot;
    while (end > 0 && !MEMBERSHIP.has(this.#text(end)) && this.#text(end - 1) !== '.') end--;
    if (!MEMBERSHIP.has(this.#text(end))) end = dot;
    let first = end;
    while (this.#token(first - 1)?.kind === 'name') first--;
    this.#bind(first, end);
  }
}

/** Finds the variables that a term binds. `inType` tells which of its tokens belong to types. */
export function bindersIn(tokens: readonly TermToken[], inType: readonly boolean[]): Binders {
  const found: Binders = { bindings: [], signs: new Set() };
  const canBind = ({ text }: TermToken): boolean =>
    text === '.' || text === 'let' || text === 'of' || DRAWS.has(text);
  if (!tokens.some(canBind)) return found;
  new Group(tokens, inType, found, -1).read();
  for (const [index, { last }] of tokens.entries())
    if (last > index + 1 && !inType[index]) new Group(tokens, inType, found, index).read();
  return found;
}
