import type { Diagnostics } from '../source/diagnostics.js';
import { type Location, SourceFile } from '../source/source-file.js';
import { type Catcodes, DOCUMENT_CATCODES, withCatcodes } from './catcodes.js';
import { Input } from './input.js';
import { Scope, Scoped } from './scope.js';
import { Cat, isCharacter, isControl, locationOf, sameToken, type Token, unbraced } from './tokens.js';

/** Reads tokens and arguments, without expanding anything. */
export class Reader {
  readonly scope: Scope = new Scope();
  readonly catcodes: Scoped<Catcodes> = new Scoped(this.scope, DOCUMENT_CATCODES);
  readonly input: Input = new Input(this.catcodes);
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
    const tokens: Token[] = [];
    let depth = 1;
    for (let token = this.input.next(); token; token = this.input.next()) {
      if (token.cat === Cat.BeginGroup) depth++;
      else if (token.cat === Cat.EndGroup && --depth === 0) return tokens;
      tokens.push(token);
    }
    this.diagnostics.error(
      'unclosed-brace',
      'This { is never closed',
      this.at(opener),
      'Add } where the argument ends',
    );
    return this.#giveBack(tokens);
  }

  /** The tokens up to a delimiter that stands outside braces, as a macro's argument. */
  delimited(delimiter: readonly Token[]): Token[] {
    const last = delimiter.at(-1) as Token;
    const at = this.at();
    const tokens: Token[] = [];
    let depth = 0;
    for (let token = this.input.next(); token; token = this.input.next()) {
      tokens.push(token);
      if (depth === 0 && sameToken(token, last) && endsWith(tokens, delimiter)) {
        if (last.cat === Cat.BeginGroup) this.input.back(token);
        tokens.length -= delimiter.length;
        return unbraced(tokens);
      }
      if (token.cat === Cat.BeginGroup) depth++;
      else if (token.cat === Cat.EndGroup && --depth < 0) break;
    }
    const expected = last.cat === Cat.Control ? `\\${last.text}` : last.text;
    this.diagnostics.warn(
      'runaway-argument',
      `The ${expected} that should end this argument never comes`,
      at,
    );
    this.input.push(tokens);
    return [];
  }

  /** After an argument that never ends, only its first paragraph counts, and the rest is read as text. */
  #giveBack(tokens: Token[]): Token[] {
    const end = tokens.findIndex(
      (token) => isControl(token, 'par') || isControl(token, 'end') || token.cat === Cat.BeginGroup,
    );
    if (end >= 0) this.input.push(withoutUnclosedBraces(tokens.splice(end)));
    return tokens;
  }
}

function endsWith(tokens: readonly Token[], ending: readonly Token[]): boolean {
  const start = tokens.length - ending.length;
  return start >= 0 && ending.every((token, index) => sameToken(token, tokens[start + index] as Token));
}

/** Each of them would send another search to the end of the input. */
function withoutUnclosedBraces(tokens: readonly Token[]): Token[] {
  const open: number[] = [];
  for (const [index, token] of tokens.entries()) {
    if (token.cat === Cat.BeginGroup) open.push(index);
    else if (token.cat === Cat.EndGroup) open.pop();
  }
  const unclosed = new Set(open);
  return tokens.filter((_, index) => !unclosed.has(index));
}
