import { limits } from '../../base/source/limits.js';
import { SourceFile } from '../../base/source/source-file.js';
import { Stream } from '../../base/tree/stream.js';
import { Budget, COST, LimitExceeded } from './budget.js';
import { PACKAGE_CATCODES } from './catcodes.js';
import { Estimates } from './estimates.js';
import { tokenize } from './lexer.js';
import {
  type Expandable,
  type Macro,
  type Meaning,
  type Primitive,
  parametersUsed,
  simpleMacro,
} from './meaning.js';
import { Reader } from './reader.js';
import { ScopedMap } from './save-stack.js';
import { Cat, characters, detokenize, isControl, nameOf, sameToken, type Token } from './tokens.js';

/** The values of the registers that hold numbers. */
class RegisterValues extends ScopedMap<number> {
  /** For registers whose first value is worked out only if it is read. */
  readonly initial: Map<string, () => number> = new Map();

  override get(key: string): number | undefined {
    return super.get(key) ?? this.initial.get(key)?.();
  }
}

/** Knows what control sequences mean, and expands macros. */
export class Expander extends Reader {
  readonly registers: RegisterValues = new RegisterValues(this.scope);
  readonly tokenRegisters: ScopedMap<readonly Token[]> = new ScopedMap(this.scope);
  /** Names that carry meaning which a redrawing would lose. */
  readonly locked: Set<string> = new Set();
  /** Judges each assignment by the document. One that it refuses is ignored. */
  refuses: (name: string, meaning: Meaning) => boolean = (name) => this.locked.has(name);
  readonly estimates: Estimates = new Estimates();
  readonly budget: Budget = new Budget(this.input);
  /** Give meanings to whole families of names, such as `\isasym…`, when they are first used. */
  readonly families: ((name: string) => Meaning | undefined)[] = [];
  /** The conditionals that are open, innermost last. */
  readonly conditionals: { testing: boolean }[] = [];
  /** A name that is put here stays until its meaning is next asked for. */
  readonly unconsulted: Set<string> = new Set();
  /** Set by `\global` for the assignment that follows. */
  global = false;
  /** Set by `\afterassignment`. */
  afterAssignment: Token | undefined;
  readonly #meanings = new ScopedMap<Meaning>(this.scope);
  readonly #familyMeanings = new Map<string, Meaning>();
  #depth = 0;

  meaning(name: string): Meaning {
    if (this.unconsulted.size > 0) this.unconsulted.delete(name);
    return this.#meanings.get(name) ?? this.#familyMeaning(name);
  }

  meaningOf(token: Token): Meaning {
    const name = nameOf(token);
    return name === undefined ? { kind: 'alias', token } : this.meaning(name);
  }

  /** The category that the token acts with, so that `\bgroup` counts as a brace. */
  categoryOf(token: Token): number {
    const meaning = this.meaningOf(token);
    return meaning.kind === 'alias' ? meaning.token.cat : token.cat;
  }

  /** The value of a register that is not one of tokens. */
  registerValue(key: string): number {
    this.estimates.readRegister(key);
    return this.registers.get(key) ?? 0;
  }

  /** Gives a register the value that `compute` reads. */
  setRegister(key: string, compute: () => number, global = false): void {
    this.registers.set(key, this.estimates.forRegister(key, compute), global);
  }

  isDefined(name: string): boolean {
    const meaning = this.meaning(name);
    return meaning.kind !== 'undefined' && meaning !== this.meaning('relax');
  }

  /** An assignment by the document. */
  assign(name: string, meaning: Meaning, global = this.takeGlobal()): void {
    if (!this.refuses(name, meaning)) this.#meanings.set(name, meaning, global);
  }

  /** An assignment until the group ends, which is not judged. */
  overrule(name: string, meaning: Meaning): void {
    this.#meanings.set(name, meaning, false);
  }

  endAssignment(): void {
    this.input.back(this.afterAssignment);
    this.afterAssignment = undefined;
  }

  takeGlobal(): boolean {
    const { global } = this;
    this.global = false;
    return global;
  }

  /** Gives a native meaning to each of the space-separated names. */
  define(names: string, meaning: Meaning): void {
    for (const name of names.trim().split(/\s+/)) this.defineOne(name, meaning);
  }

  defineOne(name: string, meaning: Meaning): void {
    this.#meanings.set(name, meaning, true);
  }

  command(names: string, run: Primitive['run']): void {
    // After `\let`, a command still has to learn which of its names it was.
    for (const name of names.trim().split(/\s+/)) {
      this.defineOne(name, {
        kind: 'command',
        run: (token) => run(token.text === name ? token : { ...token, text: name }),
      });
    }
  }

  expandable(names: string, expand: Expandable['expand']): void {
    this.define(names, { kind: 'expandable', expand });
  }

  /** An expandable whose result `\edef` expands no further. */
  final(names: string, final: () => readonly Token[]): void {
    const expand = (token: Token): void => {
      const tokens = final();
      this.spend(token, tokens.length);
      this.input.push(tokens);
    };
    this.define(names, { kind: 'expandable', expand, final });
  }

  /** Defines macros in TeX. Each has as many parameters as its body uses, unless its name ends in `#n`. */
  macros(definitions: Readonly<Record<string, string>>): void {
    for (const [key, body] of Object.entries(definitions)) {
      const [name = '', declared] = key.split('#');
      this.defineOne(name, simpleMacro(this.tokens(body), Number(declared ?? parametersUsed(body))));
    }
  }

  lock(names: string): void {
    for (const name of names.trim().split(/\s+/)) this.locked.add(name);
  }

  /** isadoc's own TeX as tokens, in which `@` is a letter. Faults in them are reported where they are used. */
  tokens(source: string): Token[] {
    const stream = Stream.of({ text: source, at: new SourceFile('', source).at(0) });
    return tokenize(stream, PACKAGE_CATCODES).map(({ cat, text }) => ({ cat, text }));
  }

  /** The next token that cannot be expanded. */
  nextExpanded(): Token | undefined {
    for (let token = this.input.next(); token; token = this.input.next()) {
      if ((token.cat !== Cat.Control && token.cat !== Cat.Active) || !this.expandOnce(token)) return token;
    }
    return undefined;
  }

  nextExpandedSolid(): Token | undefined {
    let token = this.nextExpanded();
    while (token?.cat === Cat.Space) token = this.nextExpanded();
    return token;
  }

  /** Puts the token's expansion into the input, if it has one. */
  expandOnce(token: Token): boolean {
    const meaning = this.meaningOf(token);
    if (meaning.kind === 'macro') this.#call(meaning, token);
    else if (meaning.kind === 'expandable') {
      this.spend(token, 0);
      this.nested(() => meaning.expand(token));
    } else return false;
    return true;
  }

  /** What `\edef` makes of the tokens. */
  expandFully(tokens: readonly Token[]): Token[] {
    return this.input.within(tokens, () => {
      const result: Token[] = [];
      for (let token = this.input.next(); token; token = this.input.next()) {
        const meaning =
          token.cat === Cat.Control || token.cat === Cat.Active ? this.meaningOf(token) : undefined;
        if (!meaning || (meaning.kind === 'macro' && (meaning.robust || meaning.optionalDefault)))
          result.push(token);
        else if (isControl(token, 'noexpand') || isControl(token, 'protect'))
          result.push(this.input.next() ?? token);
        else if (meaning.kind === 'expandable' && meaning.final) {
          const tokens = this.nested(meaning.final);
          this.spend(token, tokens.length);
          for (const kept of tokens) result.push(kept);
        } else if (!this.expandOnce(token)) result.push(token);
      }
      return result;
    });
  }

  /** The tokens as a name, a key or an address. */
  string(tokens: readonly Token[]): string {
    if (tokens.every(({ cat }) => cat === Cat.Letter || cat === Cat.Other)) return detokenize(tokens).trim();
    const literal = (token: Token): Token[] => {
      const meaning = this.meaningOf(token);
      if (token.cat === Cat.Active || meaning.kind !== 'command' || meaning.literal === undefined)
        return [token];
      return characters(meaning.literal);
    };
    return detokenize(this.expandFully(tokens).flatMap(literal)).trim();
  }

  stringArgument(): string {
    return this.string(this.argument());
  }

  optionalString(): string | undefined {
    const tokens = this.optional();
    return tokens && this.string(tokens);
  }

  /** Guards work that recurses on the document's behalf. */
  nested<T>(work: () => T): T {
    if (this.#depth >= limits.nesting) {
      throw new LimitExceeded('limit-nesting', `Commands are nested more than ${limits.nesting} deep`);
    }
    this.#depth++;
    try {
      return work();
    } finally {
      this.#depth--;
    }
  }

  /** Counts one step of expansion, which gave so many tokens, against the budget. */
  spend(token: Token, output: number): void {
    this.budget.charge(1 + output * COST.token);
    if (this.budget.isSpent)
      throw new LimitExceeded('limit-expansion', `The expansion of \\${token.text} does not end`);
  }

  /** Abandons an expansion that went past a limit, so that reading goes on in the file. */
  recover(): void {
    this.input.dropExpansions();
    this.budget.renew();
    this.conditionals.length = 0;
  }

  #call(macro: Macro, token: Token): void {
    for (const expected of macro.prefix) {
      const found = this.input.next();
      if (found && sameToken(found, expected) && found.cat !== Cat.BeginGroup) continue;
      this.input.back(found);
      if (found?.cat === Cat.BeginGroup && expected.cat === Cat.BeginGroup) break;
      this.diagnostics.warn(
        'macro-mismatch',
        `This use of \\${token.text} does not match its definition`,
        this.at(),
      );
      break;
    }
    const values = macro.parameters.map((delimiter, index) => {
      if (index === 0 && macro.optionalDefault) return this.optional() ?? macro.optionalDefault;
      return delimiter.length > 0 ? this.delimited(delimiter) : this.argument();
    });
    let size = 0;
    for (const item of macro.body) size += typeof item === 'number' ? (values[item]?.length ?? 0) : 1;
    this.spend(token, size);
    const expansion: Token[] = [];
    for (const item of macro.body) {
      if (typeof item !== 'number') expansion.push(item);
      else for (const part of values[item] ?? []) expansion.push(part);
    }
    this.input.push(expansion);
  }

  #familyMeaning(name: string): Meaning {
    let meaning = this.#familyMeanings.get(name);
    for (const family of this.families) meaning ??= family(name);
    if (meaning) this.#familyMeanings.set(name, meaning);
    return meaning ?? { kind: 'undefined', name };
  }
}
