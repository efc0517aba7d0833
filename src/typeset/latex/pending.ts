import type { Node, PendingSymbol } from '../../base/tree/nodes.js';
import { isBlank, isParent, text } from '../../base/tree/walk.js';
import { macroName } from '../../read/isabelle/macro-names.js';
import { tokenize } from '../../read/tex/lexer.js';
import type { Scoped } from '../../read/tex/save-stack.js';
import { braced, Cat, CLOSE_BRACE, control, nesting, nodeToken, type Token } from '../../read/tex/tokens.js';
import { appendNode } from './builder.js';
import { sharedWords } from './shared-words.js';
import type { Typesetter } from './typesetter.js';

/** How `\isabellestyle` sets formal text within a line. */
export const formalStyle = (doc: Typesetter): Scoped<'italic' | 'mono'> =>
  doc.scoped<'italic' | 'mono'>('mono');

/** `\<inverse>`, marked for the style sheet to draw. */
export function inverseSign(glyph: string): Node {
  return { type: 'span', role: 'inverse', children: [text(glyph)] };
}

/** Adds a node from the stream to the document. */
export function placeNode(doc: Typesetter, node: Node): void {
  const handler = doc.nodeHandlers.get(node.type);
  if (handler) {
    handler(node);
    return;
  }
  for (const finished of finish(doc, [node], false)) {
    if (finished.type === 'codeChunk') doc.out.code(finished);
    else if (finished.type === 'rail' || finished.type === 'codeBlock') doc.out.block(finished);
    else doc.out.inline(finished);
  }
}

/** A copy of the nodes in which the macros in force here have settled all that was pending. */
export function finish(doc: Typesetter, nodes: readonly Node[], inLine: boolean): Node[] {
  // Most lists of nodes are one word.
  const first = nodes[0];
  if (nodes.length === 1 && first?.type === 'text' && first.value) return [first];
  const result: Node[] = [];
  // Raw LaTeX often opens in one piece what it closes in a later one, around the formal text between.
  let held: Token[] = [];
  let depth = 0;
  for (const node of nodes) {
    if (node.type === 'pendingText') {
      for (const token of tokenize(node.stream, doc.tex.catcodes.value)) {
        depth += nesting(token);
        if (depth >= 0) held.push(token);
        depth = Math.max(0, depth);
      }
      if (depth > 0) continue;
      appendAll(result, embeddedText(doc, held));
      held = [];
    } else if (depth > 0) held.push(nodeToken(node));
    else if (node.type === 'text' && node.value) appendNode(result, node);
    else appendAll(result, finishOne(doc, node, inLine));
  }
  if (depth > 0) appendAll(result, embeddedText(doc, held.concat(Array(depth).fill(CLOSE_BRACE))));
  // A list that has grown by `push` has room for many more, which a library's millions of lists cannot afford.
  return result.slice();
}

function appendAll(nodes: Node[], added: readonly Node[]): void {
  for (const node of added) appendNode(nodes, node);
}

/** The commonest types are spelled out: a spread of so many shapes is slow. */
function finishOne(doc: Typesetter, node: Node, inLine: boolean): Node[] {
  switch (node.type) {
    case 'text':
      return node.value ? [node] : [];
    case 'pendingSymbol':
      return symbol(doc, node);
    case 'indexEntry':
      return [
        {
          ...node,
          levels: node.levels.map((level) => ({ ...level, content: finish(doc, level.content, true) })),
        },
      ];
    case 'code': {
      const variant = node.variant === 'italic' ? doc.state(formalStyle).value : node.variant;
      return [{ type: 'code', variant, children: finish(doc, node.children, true) }];
    }
    case 'token':
      // Code blocks keep their quotes in every style, so that they stay valid Isabelle.
      if (inLine && node.kind === 'quote' && hidesQuotes(doc)) return [];
      return [doc.state(sharedWords).token(node.kind, finish(doc, node.children, inLine))];
    case 'nameUse': {
      const { type, declaration, look, isPreviewOnly } = node;
      return [
        {
          type,
          declaration,
          look,
          isPreviewOnly,
          address: undefined,
          children: doc.state(sharedWords).children(finish(doc, node.children, inLine)),
        },
      ];
    }
    case 'span':
      return [
        { type: 'span', role: node.role, proves: node.proves, children: finish(doc, node.children, inLine) },
      ];
    case 'entity': {
      const { type, kind, logic, name, role, at, id, address, declaration, inCode } = node;
      return [
        {
          type,
          kind,
          logic,
          name,
          role,
          at,
          id,
          address,
          declaration,
          inCode,
          children: finish(doc, node.children, inLine),
        },
      ];
    }
    default:
      return isParent(node) ? [{ ...node, children: finish(doc, node.children, inLine) }] : [{ ...node }];
  }
}

function hidesQuotes(doc: Typesetter): boolean {
  const meaning = doc.tex.meaning('isachardoublequoteopen');
  return meaning.kind === 'macro' && meaning.body.length === 0;
}

/** What it leaves open may be closed by another piece, so that is no fault. */
function embeddedText(doc: Typesetter, tokens: readonly Token[]): Node[] {
  const holder: Node = { type: 'paragraph', children: [] };
  const setup = (): void => {
    doc.resetText();
    doc.enter(holder, 'line');
  };
  doc.typeset(tokens, setup, true);
  return holder.children;
}

function symbol(doc: Typesetter, node: PendingSymbol): Node[] {
  const { name, glyph } = node;
  const isControl = name.startsWith('^');
  const macro = isControl ? `isactrl${macroName(name.slice(1))}` : `isasym${macroName(name)}`;
  const meaning = doc.tex.meaning(macro);
  if (meaning.kind === 'macro' || meaning.kind === 'alias') {
    const takesOperand = meaning.kind === 'macro' && meaning.parameters.length > 0;
    const operand = takesOperand ? braced(node.children.map(asToken)) : [];
    const children = embeddedText(doc, [control(macro), ...operand]);
    const written = takesOperand ? { operand: node.children.map(spelling).join('') } : {};
    const drawn: Node[] = isBlank(children)
      ? children
      : [{ type: 'drawnSymbol', name, children, ...written }];
    return takesOperand ? drawn : [...drawn, ...finish(doc, node.children, true)];
  }
  if (name === 'inverse') return [inverseSign(glyph ?? '')];
  if (glyph !== undefined) return [text(glyph)];
  if (!isControl) {
    const hint = `Define \\${macro} in the document, or give the symbol a code point in etc/symbols`;
    doc.diagnostics.once(
      'warning',
      'undefined-symbol',
      `The symbol \\<${name}> has no definition`,
      node.at,
      hint,
    );
  }
  return [spelledSymbol(name), ...finish(doc, node.children, true)];
}

/** A symbol that has no drawing, shown by its name. */
export function spelledSymbol(name: string): Node {
  const shown: Node = { type: 'token', kind: 'antiquotation', children: [text(name.replace('^', ''))] };
  return { type: 'drawnSymbol', name, children: [shown] };
}

function spelling(node: Node): string {
  return node.type === 'pendingSymbol' ? `\\<${node.name}>` : node.type === 'text' ? node.value : '';
}

function asToken(node: Node): Token {
  return node.type === 'text' && /^[A-Za-z]$/.test(node.value)
    ? { cat: Cat.Letter, text: node.value }
    : nodeToken(node);
}
