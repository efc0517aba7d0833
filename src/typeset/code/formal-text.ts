import type { Mark } from '../../analyse/marks.js';
import { limits } from '../../base/source/limits.js';
import { matchAt, matchFrom } from '../../base/source/matching.js';
import { advance, type Excerpt, slice } from '../../base/source/source-file.js';
import type { Node, SpanRole } from '../../base/tree/nodes.js';
import type { Stream } from '../../base/tree/stream.js';
import { text } from '../../base/tree/walk.js';
import { Brackets, CLOSE, OPEN } from '../../read/isabelle/brackets.js';
import { SYMBOL_OR_RAW, type Symbols } from '../../read/isabelle/symbols.js';
import { markedName } from './marked-names.js';

/** What it takes to print formal text. */
export interface FormalContext {
  symbols: Symbols;
  /** The TeX for document text, with its antiquotations evaluated. */
  documentText(source: Excerpt): Stream;
  /** The TeX as it is written. */
  rawLatex(source: Excerpt): Stream;
}

const NEXT_ONLY = new Map<string, SpanRole>([
  ['^sub', 'sub'],
  ['^isub', 'sub'],
  ['^sup', 'sup'],
  ['^isup', 'sup'],
  ['^bold', 'bold'],
]);
const SPECIAL = new RegExp(`"|${SYMBOL_OR_RAW}`, 'g');
const NO_MARKS: readonly Mark[] = [];
const ANY_SYMBOL = /\\<\^?[\w']+>|./suy;

/** Terms, types and other text in which symbols, sub- and superscripts and formal comments take effect. */
export function formalText(
  source: Excerpt,
  context: FormalContext,
  marks: readonly Mark[] = NO_MARKS,
): Node[] {
  const input = source.text;
  const isPlain = marks.length === 0 && !input.includes('\\<') && !input.includes('"');
  if (isPlain) return input ? [text(input)] : [];
  const [mark] = marks;
  const isOneName = mark?.start === source.at.offset && mark.end - mark.start === input.length;
  if (isOneName) return markedName(mark, source, context.symbols, formalText(source, context));
  return textWithSymbols(source, context, marks);
}

/** Apart from `formalText`, since each call makes the inner functions anew and most texts are one plain word. */
function textWithSymbols(source: Excerpt, context: FormalContext, marks: readonly Mark[]): Node[] {
  const input = source.text;
  let cartouches: Brackets | undefined;
  const result: Node[] = [];
  /** The node lists of the `\<^bsub>` and `\<^bsup>` regions that are open. */
  const regions: Node[][] = [];
  const add = (node: Node): void => void (regions.at(-1) ?? result).push(node);
  const symbol = (name: string, offset: number, children: Node[] = []): Node => {
    const glyph = name.startsWith('^') ? undefined : context.symbols.glyph(name);
    return { type: 'pendingSymbol', name, glyph, children, at: advance(source.at, offset) };
  };

  /** Adds what the symbol between `start` and `end` stands for, and gives the offset to go on from. */
  function take(name: string, start: number, end: number): number {
    if (name === 'comment' || name === '^cancel' || name === '^latex') {
      const open = end + matchAt(/\s*/y, input, end).length;
      cartouches ??= Brackets.cartouches(input);
      const close = input.startsWith(OPEN, open) ? cartouches.end(open) : undefined;
      if (close !== undefined) {
        const body = slice(source, open + OPEN.length, close - CLOSE.length);
        add(formalComment(name.replace('^', ''), body, context));
        return close;
      }
    }
    if ((name === '^bsub' || name === '^bsup') && regions.length < limits.nesting) {
      const children: Node[] = [];
      add({ type: 'span', role: name === '^bsub' ? 'sub' : 'sup', children });
      regions.push(children);
      return end;
    }
    if (name === '^esub' || name === '^esup') {
      regions.pop();
      return end;
    }
    const operand = name.startsWith('^') ? matchAt(ANY_SYMBOL, input, end) : '';
    const role = NEXT_ONLY.get(name);
    if (operand.startsWith('\\<^') || (!role && (operand === OPEN || !operand.trim()))) {
      if (!role) add(symbol(name, start));
      return end;
    }
    const children = operand.startsWith('\\<') ? [symbol(operand.slice(2, -1), end)] : [text(operand)];
    add(role ? { type: 'span', role, children } : symbol(name, start, children));
    return end + operand.length;
  }

  let offset = 0;
  let nextMark = 0;

  /** Adds the marked names that start up to `limit`, with the text before each. Says whether there were any. */
  function takeNames(limit: number): boolean {
    const before = offset;
    for (
      let mark = marks[nextMark];
      mark && mark.start - source.at.offset <= limit;
      mark = marks[++nextMark]
    ) {
      const start = mark.start - source.at.offset;
      // A formal comment or a subscript has taken it.
      if (start < offset) continue;
      if (start > offset) add(text(input.slice(offset, start)));
      const name = slice(source, start, mark.end - source.at.offset);
      for (const node of markedName(mark, name, context.symbols, formalText(name, context))) add(node);
      offset = start + name.text.length;
    }
    return offset > before;
  }

  for (let match = matchFrom(SPECIAL, input, 0); match; match = matchFrom(SPECIAL, input, offset)) {
    if (takeNames(match.index)) continue;
    if (match.index > offset) add(text(input.slice(offset, match.index)));
    offset = match.index + match[0].length;
    if (match[1]) offset = take(match[1], match.index, offset);
    else if (match[2] !== undefined)
      add(formalComment('latex', { text: match[2], at: advance(source.at, match.index) }, context));
    else add({ type: 'token', kind: 'quote', children: [text('"')] });
  }
  takeNames(input.length);
  if (offset < input.length) add(text(input.slice(offset)));
  return result;
}

/** A remark, cancelled text or raw LaTeX within formal text. */
export function formalComment(kind: string, body: Excerpt, context: FormalContext): Node {
  if (kind === 'latex') return { type: 'pendingText', stream: context.rawLatex(body) };
  if (kind === 'cancel')
    return { type: 'span', role: 'strike', children: [text(context.symbols.decode(body.text))] };
  const children: Node[] = [text('— '), { type: 'pendingText', stream: context.documentText(body) }];
  return { type: 'span', role: 'remark', children };
}
