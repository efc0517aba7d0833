import type { Diagnostics } from '../../base/source/diagnostics.js';
import { matchAt, matchFrom } from '../../base/source/matching.js';
import { advance, type Excerpt, slice } from '../../base/source/source-file.js';
import { Brackets, OPEN, quotedEnd } from './brackets.js';
import { type OuterToken, outerTokens } from './outer-lexer.js';
import { SYMBOL_OR_RAW } from './symbols.js';
import { TokenCursor } from './token-cursor.js';

export interface Antiquotation extends Excerpt {
  kind: 'antiquotation';
  name: string;
  options: ReadonlyMap<string, string>;
  arguments: readonly OuterToken[];
}

/** Document text is LaTeX, symbols such as `\<alpha>`, and antiquotations. Formal comments count as the last. */
export type TextPart =
  (Excerpt & { kind: 'latex' }) | (Excerpt & { kind: 'symbol'; name: string }) | Antiquotation;

const NO_OPTIONS: ReadonlyMap<string, string> = new Map();
const SPECIAL = new RegExp(String.raw`@\{|${SYMBOL_OR_RAW}`, 'g');
const VERBATIM_START = /\\verb\*?([^A-Za-z\s*])|\\begin\{verbatim\*?\}/g;
const SCRIPT_CONTROL = /^\^(i?su[bp]|[be]su[bp]|bold)$/;

export function latexPart({ text, at }: Excerpt, start: number, end: number): TextPart {
  return { kind: 'latex', text: text.slice(start, end), at: advance(at, start) };
}

/** In a theory of the `{* … *}` era, symbols within `\verb` and `verbatim` are left as the LaTeX that they were then. */
export function textParts(source: Excerpt, diagnostics: Diagnostics, isLegacy = false): TextPart[] {
  const { text } = source;
  const cartouches = Brackets.cartouches(text);
  const parts: TextPart[] = [];

  function shortForm(name: string, start: number, cartouche: number): TextPart | undefined {
    const end = cartouches.end(cartouche);
    if (end === undefined) {
      const { at } = slice(source, cartouche);
      diagnostics.error(
        'unclosed-cartouche',
        'This cartouche is never closed',
        at,
        'Add \\<close> where it ends',
      );
      return undefined;
    }
    const argument: OuterToken = {
      kind: 'cartouche',
      text: text.slice(cartouche, end),
      at: advance(source.at, cartouche),
    };
    return {
      kind: 'antiquotation',
      name,
      options: NO_OPTIONS,
      arguments: [argument],
      text: text.slice(start, end),
      at: advance(source.at, start),
    };
  }

  function longForm(start: number): TextPart {
    const end = antiquotationEnd(text, start, cartouches);
    if (end !== undefined) return parseAntiquotation(slice(source, start, end));
    const { at } = slice(source, start);
    diagnostics.error(
      'unclosed-antiquotation',
      'This antiquotation is never closed',
      at,
      'Add } where it ends',
    );
    const argument: OuterToken = { kind: 'sign', text: '@{', at };
    return {
      kind: 'antiquotation',
      name: 'verbatim',
      options: NO_OPTIONS,
      arguments: [argument],
      text: '@{',
      at,
    };
  }

  function symbol(name: string, start: number, end: number): TextPart {
    const excerpt = slice(source, start, end);
    const gap = name === 'comment' ? matchAt(/\s*/y, text, end).length : 0;
    const takesCartouche = (name.startsWith('^') || name === 'comment') && text.startsWith(OPEN, end + gap);
    const bare = name.replace('^', '');
    if (name === 'open') return shortForm('cartouche', start, start) ?? { kind: 'symbol', name, ...excerpt };
    const short = takesCartouche ? shortForm(bare, start, end + gap) : undefined;
    if (short) return short;
    if (bare === name || SCRIPT_CONTROL.test(name)) return { kind: 'symbol', name, ...excerpt };
    return { kind: 'antiquotation', name: bare, options: NO_OPTIONS, arguments: [], ...excerpt };
  }

  const isVerbatim = isLegacy ? verbatimTest(text) : undefined;
  let offset = 0;
  for (let match = matchFrom(SPECIAL, text, 0); match; match = matchFrom(SPECIAL, text, offset)) {
    if (match[0] !== '@{' && isVerbatim?.(match.index)) {
      parts.push(latexPart(source, offset, match.index + match[0].length));
      offset = match.index + match[0].length;
      continue;
    }
    if (match.index > offset) parts.push(latexPart(source, offset, match.index));
    if (match[2] !== undefined) {
      offset = SPECIAL.lastIndex;
      parts.push(latexPart(source, offset - 1 - match[2].length, offset - 1));
      continue;
    }
    const part = match[1] ? symbol(match[1], match.index, SPECIAL.lastIndex) : longForm(match.index);
    parts.push(part);
    offset = match.index + part.text.length;
  }
  if (offset < text.length) parts.push(latexPart(source, offset, text.length));
  return parts;
}

/** Tells, for offsets in rising order, whether LaTeX reads the text there verbatim. */
function verbatimTest(text: string): (offset: number) => boolean {
  let next = matchFrom(VERBATIM_START, text, 0);
  let end = 0;
  return (offset) => {
    while (next && next.index < offset) {
      const [opener, delimiter] = next;
      const start = next.index + opener.length;
      const closer = text.indexOf(delimiter ?? '\\end{verbatim', start);
      end = closer < 0 ? start : closer;
      next = matchFrom(VERBATIM_START, text, end + 1);
    }
    return offset < end;
  };
}

/** The offset after the `}` that closes the `@{` at `start`. Another `@{` before it means that there is none. */
export function antiquotationEnd(text: string, start: number, cartouches: Brackets): number | undefined {
  const stop = /["`}]|@\{|\\<open>/g;
  stop.lastIndex = start + 2;
  for (let match = stop.exec(text); match && match[0] !== '@{'; match = stop.exec(text)) {
    if (match[0] === '}') return stop.lastIndex;
    const end = match[0] === OPEN ? cartouches.end(match.index) : quotedEnd(text, match.index);
    if (end === undefined) break;
    stop.lastIndex = end;
  }
  return undefined;
}

/** Reads a whole `@{name [options] arguments}`. */
export function parseAntiquotation(source: Excerpt): Antiquotation {
  const cursor = new TokenCursor(outerTokens(slice(source, 2, -1)));
  const name = cursor.peek()?.kind === 'cartouche' ? 'cartouche' : (cursor.name() ?? '');
  const options = cursor.peek()?.text !== '[' || cursor.peek(1)?.text === '[' ? NO_OPTIONS : cursor.options();
  return { kind: 'antiquotation', name, options, arguments: cursor.rest(), text: source.text, at: source.at };
}
