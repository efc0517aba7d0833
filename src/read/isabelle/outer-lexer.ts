import type { Diagnostics } from '../../base/source/diagnostics.js';
import { matchAt } from '../../base/source/matching.js';
import { advance, type Excerpt, slice } from '../../base/source/source-file.js';
import { Brackets, CLOSE, OPEN, quotedEnd } from './brackets.js';

export const OUTER_KINDS = [
  'space',
  'comment',
  // An identifier. Whether it is a keyword is decided later.
  'word',
  'variable',
  'number',
  // A symbolic identifier or a delimiter.
  'sign',
  'string',
  'backquoted',
  'cartouche',
  // The old `{* … *}`.
  'verbatim',
] as const;

export type OuterKind = (typeof OUTER_KINDS)[number];

export interface OuterToken extends Excerpt {
  kind: OuterKind;
  /** Its closing delimiter is missing. */
  unclosed?: boolean;
}

const GREEK =
  'alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|mu|nu|xi|pi|rho|sigma|tau|upsilon|phi|chi|psi|omega|' +
  'Gamma|Delta|Theta|Lambda|Xi|Pi|Sigma|Upsilon|Phi|Psi|Omega';
const FRAKTUR = Array.from('abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ', (char) => char + char);
export const LETTER_SYMBOL = String.raw`\\<(?:[A-Za-z]|${FRAKTUR.join('|')}|${GREEK})>`;
/** Isabelle wants quotes around a name with such letters, but it is one word all the same. */
const OTHER_LETTERS = String.raw`\xc0-\xd6\xd8-\xf6\xf8-\u1fff\u3040-\ud7ff`;
const REST = String.raw`(?:[\w'${OTHER_LETTERS}]+|${LETTER_SYMBOL}|\\<\^(?:sub|isub|isup)>)*`;
export const IDENTIFIER = `(?:[A-Za-z${OTHER_LETTERS}]|${LETTER_SYMBOL})${REST}`;

const SPACE = /\s+/y;
const WORD = new RegExp(String.raw`${IDENTIFIER}(?:\.${IDENTIFIER})*`, 'y');
const VARIABLE = new RegExp(String.raw`(?:\?'?|')${IDENTIFIER}(?:\.\d+)?`, 'y');
const NUMBER = /\d+(?:\.\d+)?/y;
const SIGN = /[!#$%&*+\-/<=>?@^_|~]+|\.\.|::|\\<\^?[\w']+>|./suy;

const PUNCTUATION = '()[],';

const DELIMITERS: Partial<Record<OuterKind, readonly [opener: string, closer: string, name: string]>> = {
  comment: ['(*', '*)', 'comment'],
  string: ['"', '"', 'string'],
  backquoted: ['`', '`', 'string'],
  cartouche: [OPEN, CLOSE, 'cartouche'],
  verbatim: ['{*', '*}', 'verbatim text'],
};

/** Where reading takes up again after an unclosed token: at what looks like the next top-level command. */
const RESUMPTION =
  /\n\s*\n(?=(?:chapter|(?:sub)*section|(?:sub)?paragraph|text|text_raw|lemma|theorem|definition|fun|datatype|end)\b)/g;

/** Splits outer syntax into tokens, whose texts join back to the source. */
export class OuterLexer {
  readonly #source: Excerpt;
  readonly #diagnostics: Diagnostics | undefined;
  #offset = 0;
  #cartouches: Brackets | undefined;
  #comments: Brackets | undefined;
  #lastVerbatimEnd: number | undefined;

  constructor(source: Excerpt, diagnostics?: Diagnostics) {
    this.#source = source;
    this.#diagnostics = diagnostics;
  }

  next(): OuterToken | undefined {
    if (this.#offset >= this.#source.text.length) return undefined;
    const token = this.#read(this.#source.text, this.#offset);
    this.#offset += token.text.length;
    return token;
  }

  #read(text: string, start: number): OuterToken {
    const first = text.charAt(start);
    if (first === '"') return this.#delimited('string', quotedEnd(text, start));
    if (first === '`') return this.#delimited('backquoted', quotedEnd(text, start));
    if (first === '\\' && text.startsWith(OPEN, start)) {
      this.#cartouches ??= Brackets.cartouches(text);
      return this.#delimited('cartouche', this.#cartouches.end(start));
    }
    if (first === '(' && text[start + 1] === '*') {
      this.#comments ??= Brackets.comments(text);
      return this.#delimited('comment', this.#comments.end(start));
    }
    if (first === '{' && text[start + 1] === '*') {
      this.#lastVerbatimEnd ??= text.lastIndexOf('*}');
      return this.#delimited(
        'verbatim',
        this.#lastVerbatimEnd < start + 2 ? undefined : text.indexOf('*}', start + 2) + 2,
      );
    }
    // Most tokens are a single blank, a bracket or a word, and those need not try each pattern.
    if (
      (first === ' ' && text.charAt(start + 1) > ' ' && text.charAt(start + 1) <= '~') ||
      PUNCTUATION.includes(first)
    )
      return { kind: first === ' ' ? 'space' : 'sign', text: first, at: advance(this.#source.at, start) };
    const isLetter = first >= 'a' && first <= 'z';
    return (
      (isLetter ? undefined : this.#plain('space', SPACE)) ??
      this.#plain('word', WORD) ??
      this.#plain('variable', VARIABLE) ??
      this.#plain('number', NUMBER) ??
      (this.#plain('sign', SIGN) as OuterToken)
    );
  }

  #plain(kind: OuterKind, pattern: RegExp): OuterToken | undefined {
    const text = matchAt(pattern, this.#source.text, this.#offset);
    return text ? { kind, text, at: advance(this.#source.at, this.#offset) } : undefined;
  }

  #delimited(kind: OuterKind, end: number | undefined): OuterToken {
    const { text } = this.#source;
    const start = this.#offset;
    const at = advance(this.#source.at, start);
    if (end !== undefined) return { kind, text: text.slice(start, end), at };
    RESUMPTION.lastIndex = start;
    const token = { kind, text: text.slice(start, RESUMPTION.exec(text)?.index), at, unclosed: true };
    if (this.#diagnostics) reportUnclosed(token, this.#diagnostics);
    return token;
  }
}

export function reportUnclosed({ kind, at }: OuterToken, diagnostics: Diagnostics): void {
  const [, closer, name] = DELIMITERS[kind] ?? [];
  diagnostics.error(`unclosed-${kind}`, `This ${name} is never closed`, at, `Add ${closer} where it ends`);
}

export function outerTokens(source: Excerpt, diagnostics?: Diagnostics): OuterToken[] {
  const lexer = new OuterLexer(source, diagnostics);
  const tokens: OuterToken[] = [];
  for (let token = lexer.next(); token; token = lexer.next()) tokens.push(token);
  return tokens;
}

export function isSignificant(token: OuterToken): boolean {
  return token.kind !== 'space' && token.kind !== 'comment';
}

export function isDelimited(token: OuterToken): boolean {
  const { kind } = token;
  return kind === 'string' || kind === 'cartouche' || kind === 'backquoted' || kind === 'verbatim';
}

/** What the token says: without its delimiters and, for a string, with its escapes resolved. */
export function contentOf(token: OuterToken): Excerpt {
  const delimiters = DELIMITERS[token.kind];
  if (!delimiters) return { text: token.text, at: token.at };
  const inner = slice(
    token,
    delimiters[0].length,
    token.text.length - (token.unclosed ? 0 : delimiters[1].length),
  );
  if ((token.kind !== 'string' && token.kind !== 'backquoted') || !inner.text.includes('\\')) return inner;
  const text = inner.text.replace(/\\(?:(\d{3})|([\\"`]))/g, (_, code?: string, character?: string) =>
    code ? String.fromCharCode(Number(code)) : (character ?? ''),
  );
  return { text, at: inner.at };
}

/** What the token holds, as it is written. A string keeps its escapes, so that offsets in it are those of the file. */
export function asWritten(token: OuterToken): Excerpt {
  const isQuoted = token.kind === 'string' || token.kind === 'backquoted';
  return isQuoted ? slice(token, 1, token.unclosed ? undefined : -1) : contentOf(token);
}
