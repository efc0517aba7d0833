import type { Diagnostics } from '../source/diagnostics.js';
import { advance, type Excerpt, slice } from '../source/source-file.js';
import { Brackets, CLOSE, matchAt, OPEN, quotedEnd } from './brackets.js';

export type OuterKind =
  | 'space'
  | 'comment'
  /** An identifier; whether it is a keyword is decided later. */
  | 'word'
  | 'variable'
  | 'number'
  /** A symbolic identifier or a delimiter. */
  | 'sign'
  | 'string'
  | 'backquoted'
  | 'cartouche'
  /** `{* … *}` */
  | 'verbatim';

export interface OuterToken extends Excerpt {
  kind: OuterKind;
  /** Its closing delimiter is missing, which has been reported. */
  unclosed?: boolean;
}

const GREEK =
  'alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|mu|nu|xi|pi|rho|sigma|tau|upsilon|phi|chi|psi|omega|' +
  'Gamma|Delta|Theta|Lambda|Xi|Pi|Sigma|Upsilon|Phi|Psi|Omega';
const LETTER_SYMBOL = String.raw`\\<(?:[A-Za-z]{1,2}(?<!in|le|ge|or|Or|Re|Im)|${GREEK})>`;
/** Isabelle wants quotes around a name with such letters, but it is one word all the same. */
const OTHER_LETTERS = String.raw`\xc0-\xd6\xd8-\xf6\xf8-\u1fff\u3040-\ud7ff`;
const REST = String.raw`(?:[\w'${OTHER_LETTERS}]+|${LETTER_SYMBOL}|\\<\^(?:sub|isub|isup)>)*`;
const IDENTIFIER = `(?:[A-Za-z${OTHER_LETTERS}]|${LETTER_SYMBOL})${REST}`;

const PLAIN_TOKENS: readonly (readonly [OuterKind, RegExp])[] = [
  ['space', /\s+/y],
  ['word', new RegExp(String.raw`${IDENTIFIER}(?:\.${IDENTIFIER})*`, 'y')],
  ['variable', new RegExp(String.raw`(?:\?'?|')${IDENTIFIER}(?:\.\d+)?`, 'y')],
  ['number', /\d+(?:\.\d+)?/y],
  ['sign', /[!#$%&*+\-/<=>?@^_|~]+|\.\.|::|\\<\^?[\w']+>|./suy],
];

const CLOSERS: Partial<Record<OuterKind, readonly [opener: string, closer: string, name: string]>> = {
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
export function* outerTokens(source: Excerpt, diagnostics?: Diagnostics): Generator<OuterToken> {
  const { text } = source;
  const cartouches = Brackets.cartouches(text);
  const comments = Brackets.comments(text);
  const lastVerbatimEnd = text.lastIndexOf('*}');

  function delimited(start: number): [OuterKind, number | undefined] | undefined {
    const first = text[start];
    if (first === '"') return ['string', quotedEnd(text, start)];
    if (first === '`') return ['backquoted', quotedEnd(text, start)];
    if (first === '\\' && text.startsWith(OPEN, start)) return ['cartouche', cartouches.end(start)];
    if (text[start + 1] !== '*') return undefined;
    if (first === '(') return ['comment', comments.end(start)];
    if (first !== '{') return undefined;
    return ['verbatim', lastVerbatimEnd < start + 2 ? undefined : text.indexOf('*}', start + 2) + 2];
  }

  function unclosed(kind: OuterKind, start: number): OuterToken {
    const [, closer, name] = CLOSERS[kind] ?? [];
    const at = advance(source.at, start);
    diagnostics?.error(`unclosed-${kind}`, `This ${name} is never closed`, at, `Add ${closer} where it ends`);
    RESUMPTION.lastIndex = start;
    return { kind, text: text.slice(start, RESUMPTION.exec(text)?.index), at, unclosed: true };
  }

  function tokenAt(start: number): OuterToken {
    const [kind, end] = delimited(start) ?? [];
    const at = advance(source.at, start);
    if (kind) return end === undefined ? unclosed(kind, start) : { kind, text: text.slice(start, end), at };
    for (const [plainKind, pattern] of PLAIN_TOKENS) {
      const match = matchAt(pattern, text, start);
      if (match) return { kind: plainKind, text: match, at };
    }
    return { kind: 'sign', text: text.charAt(start), at };
  }

  for (let offset = 0; offset < text.length; ) {
    const token = tokenAt(offset);
    offset += token.text.length;
    yield token;
  }
}

export function isSignificant(token: OuterToken): boolean {
  return token.kind !== 'space' && token.kind !== 'comment';
}

export function isDelimited(token: OuterToken): boolean {
  return token.kind !== 'comment' && token.kind in CLOSERS;
}

/** What the token says: without its delimiters and, for a string, with its escapes resolved. */
export function contentOf(token: OuterToken): Excerpt {
  const [opener = '', closer = ''] = CLOSERS[token.kind] ?? [];
  const inner = slice(token, opener.length, token.text.length - (token.unclosed ? 0 : closer.length));
  if (token.kind !== 'string' && token.kind !== 'backquoted') return inner;
  const text = inner.text.replace(/\\(?:(\d{3})|([\\"`]))/g, (_, code?: string, character?: string) =>
    code ? String.fromCharCode(Number(code)) : (character ?? ''),
  );
  return { text, at: inner.at };
}
