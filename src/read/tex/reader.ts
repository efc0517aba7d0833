import type { Diagnostics } from '../../base/source/diagnostics.js';
import { type Location, SourceFile } from '../../base/source/source-file.js';
import { type Catcodes, DOCUMENT_CATCODES, withCatcodes } from './catcodes.js';
import { Input } from './input.js';
import { checkComment } from './lost-percent.js';
import { SaveStack, Scoped } from './save-stack.js';
import {
  Cat,
  detokenize,
  isCharacter,
  isControl,
  locationOf,
  nesting,
  sameToken,
  type Token,
  unbraced,
} from './tokens.js';

/** Reads tokens and arguments, without expanding anything. */
export class Reader {
  readonly scope: SaveStack = new SaveStack();
  readonly catcodes: Scoped<Catcodes> = new Scoped(this.scope, DOCUMENT_CATCODES);
  readonly input: Input = new Input(this.catcodes, (stream, offset) =>
    checkComment(stream, offset, this.diagnostics),
  );
  readonly diagnostics: Diagnostics;

  constructor(diagnostics: Diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Where the token was written, or else how far reading has come. */
  at(token?: Token): Location {
    return locationOf(token) ?? this.input.location ?? new SourceFile('', '').at(0);
  }

  setCatcodes(characters: string, cat: number): void {
    this.catcodes.value = withCatcodes(this.catcodes.value, characters, cat);
  }

  peek(): Token | undefined {
    const token = this.input.next();
    this.input.back(token);
    return token;
  }

  nextSolid(): Token | undefined {
    let token = this.input.next();
    while (token?.cat === Cat.Space) token = this.input.next();
    return token;
  }

  /** Takes the character if it comes next, after any spaces. The spaces stay if it does not. */
  accept(character: string): boolean {
    const first = this.input.next();
    const token = first?.cat === Cat.Space ? this.nextSolid() : first;
    if (isCharacter(token, character)) return true;
    this.input.back(token);
    if (token !== first) this.input.back(first);
    return false;
  }

  star(): boolean {
    return this.accept('*');
  }

  /** Reads two arguments, and goes on with the first if the test holds, or else with the second. */
  choose(test: boolean): void {
    const [yes, no] = [this.argument(), this.argument()];
    this.input.push(test ? yes : no);
  }

  /** One token, or the content of a group. */
  argument(): Token[] {
    const token = this.nextSolid();
    if (token?.cat === Cat.BeginGroup) return this.groupContent(token);
    if (token && token.cat !== Cat.EndGroup) return [token];
    this.input.back(token);
    return [];
  }

  optional(opener = '[', closer = ']'): Token[] | undefined {
    return this.accept(opener) ? this.delimited([{ cat: Cat.Other, text: closer }]) : undefined;
  }

  /** The tokens up to the brace that closes `opener`. */
  groupContent(opener: Token): Token[] {
    let depth = 1;
    const tokens = this.input.takeUntil((token) => {
      depth += nesting(token);
      return depth === 0 ? 'last' : undefined;
    });
    tokens?.pop();
    if (tokens) return tokens;
    const hint = 'Add } where the argument ends';
    this.diagnostics.error('unclosed-brace', 'This { is never closed', this.at(opener), hint);
    return this.#restOfParagraph();
  }

  /** The tokens up to a delimiter that stands outside braces, as a macro's argument. */
  delimited(delimiter: readonly Token[]): Token[] {
    const last = delimiter.at(-1) as Token;
    const seen: Token[] = [];
    let depth = 0;
    const found = this.input.takeUntil((token) => {
      seen.push(token);
      if (depth === 0 && sameToken(token, last) && endsWith(seen, delimiter)) return 'last';
      depth += nesting(token);
      return depth < 0 ? 'never' : undefined;
    });
    if (found) {
      if (last.cat === Cat.BeginGroup) this.input.back(found.at(-1));
      return unbraced(found.slice(0, -delimiter.length));
    }
    const message = `The ${detokenize([last])} that should end this argument never comes`;
    this.diagnostics.warn('runaway-argument', message, this.at());
    return [];
  }

  /** Of an argument that never ends only the start counts, and the rest is read as text. */
  #restOfParagraph(): Token[] {
    const ends = (token: Token): boolean =>
      isControl(token, 'par') || isControl(token, 'end') || token.cat === Cat.BeginGroup;
    const tokens = this.input.takeUntil((token) => (ends(token) ? 'last' : undefined)) ?? [];
    this.input.back(tokens.pop());
    return tokens;
  }
}

function endsWith(tokens: readonly Token[], ending: readonly Token[]): boolean {
  const start = tokens.length - ending.length;
  return start >= 0 && ending.every((token, index) => sameToken(token, tokens[start + index] as Token));
}
