import type { CodeChunk, Node, PendingSymbol } from '../../base/tree/nodes.js';
import { isBlank, isParent, text } from '../../base/tree/walk.js';
import { macroName } from '../../read/isabelle/macro-names.js';
import { tokenize } from '../../read/tex/lexer.js';
import type { Scoped } from '../../read/tex/save-stack.js';
import { braced, Cat, CLOSE_BRACE, control, nesting, nodeToken, type Token } from '../../read/tex/tokens.js';
import { appendNode } from './builder.js';
import { inRuns } from './code-runs.js';
import { sharedWords, wordIn } from './shared-words.js';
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
    if (finished.type === 'codeChunk') placeCode(doc, finished);
    else if (finished.type === 'rail' || finished.type === 'codeBlock') doc.out.block(finished);
    else doc.out.inline(finished);
  }
}

function placeCode(doc: Typesetter, chunk: CodeChunk): void {
  const words = doc.state(sharedWords);
  for (const node of doc.out.mode === 'blocks' ? chunk.children : []) {
    if (node.type === 'span' && node.role === 'proof')
      node.children = inRuns(node.children.map((word) => (word.type === 'entity' ? words.tool(word) : word)));
  }
  doc.out.code(chunk);
}

/** A copy of the nodes in which the macros in force here have settled all that was pending. */
export function finish(doc: Typesetter, nodes: readonly Node[], inLine: boolean): Node[] {
  if (wordIn(nodes)) return nodes.slice();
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
    else if (node.type === 'text') {
      if (node.value) appendNode(result, node);
    } else if (node.type === 'pendingSymbol') appendAll(result, symbol(doc, node));
    else if (!isHiddenQuote(doc, node, inLine)) result.push(finishOne(doc, node, inLine));
  }
  if (depth > 0) appendAll(result, embeddedText(doc, held.concat(Array(depth).fill(CLOSE_BRACE))));
  const words = doc.state(sharedWords);
  return result.map((node) => (node.type === 'text' ? words.text(node) : node));
}

/** No step changes the children of a token or a name, so those need no copy. */
function finishWord(doc: Typesetter, nodes: Node[], inLine: boolean): Node[] {
  return wordIn(nodes) ? nodes : finish(doc, nodes, inLine);
}

function appendAll(nodes: Node[], added: readonly Node[]): void {
  for (const node of added) appendNode(nodes, node);
}

/** The commonest types are spelled out: a spread of so many shapes is slow. */
function finishOne(doc: Typesetter, node: Node, inLine: boolean): Node {
  switch (node.type) {
    case 'token':
      return doc.state(sharedWords).token(node.kind, finishWord(doc, node.children, inLine));
    case 'nameUse':
      return doc.state(sharedWords).use(node, finishWord(doc, node.children, inLine));
    case 'entity': {
      const { type, kind, logic, name, role, at, id, address, declaration, inCode } = node;
      const children = finish(doc, node.children, inLine);
      return { type, kind, logic, name, role, at, id, address, declaration, inCode, children };
    }
    case 'span':
      return {
        type: 'span',
        role: node.role,
        proves: node.proves,
        children: finish(doc, node.children, inLine),
      };
    case 'indexEntry':
      return {
        ...node,
        levels: node.levels.map((level) => ({ ...level, content: finish(doc, level.content, true) })),
      };
    case 'code': {
      const variant = node.variant === 'italic' ? doc.state(formalStyle).value : node.variant;
      return { type: 'code', variant, children: finish(doc, node.children, true) };
    }
    default:
      return isParent(node) ? { ...node, children: finish(doc, node.children, inLine) } : { ...node };
  }
}

/** Code blocks keep their quotes in every style, so that they stay valid Isabelle. */
function isHiddenQuote(doc: Typesetter, node: Node, inLine: boolean): boolean {
  if (!inLine || node.type !== 'token' || node.kind !== 'quote') return false;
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
