import type { Excerpt } from '../../../base/source/source-file.js';
import type { Node } from '../../../base/tree/nodes.js';
import { NODE_MARK, type Stream } from '../../../base/tree/stream.js';
import { text } from '../../../base/tree/walk.js';
import { Cat, control, detokenize, isControl, type Token } from '../../../read/tex/tokens.js';
import { placeNode } from '../pending.js';
import type { Typesetter } from '../typesetter.js';

export interface RawText extends Excerpt {
  /** The same text, with the values of its antiquotations in their places. */
  nodes: Node[];
}

function escapeForPattern(literal: string): string {
  return literal.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

function withNodes(stream: Stream, source: string, offset: number): Node[] {
  let position = offset;
  return source.split(NODE_MARK).flatMap((piece) => {
    const node = stream.nodes.get(position + piece.length);
    position += piece.length + 1;
    return node && position <= offset + source.length ? [text(piece), node] : [text(piece)];
  });
}

function fromTokens(doc: Typesetter, tokens: readonly Token[]): RawText {
  const nodes = tokens.map(
    (token, index) =>
      token.node ?? text(isControl(token, 'par') ? '\n\n' : spelled(token, tokens[index + 1])),
  );
  return { text: detokenize(tokens), at: doc.tex.at(tokens[0]), nodes };
}

function spelled(token: Token, next: Token | undefined): string {
  return next?.cat === Cat.Letter
    ? detokenize([token, next]).slice(0, -next.text.length)
    : detokenize([token]);
}

/** The rest of the environment that has just begun, as it is written. `\end` then runs as usual. */
export function rawEnvironment(doc: Typesetter): RawText {
  const { tex } = doc;
  const group = doc.groups.find('environment');
  // After `\VerbatimEnvironment`, the text ends with the author's environment around this one.
  const name = tex.isDefined('FV@EnvironName')
    ? tex.string([control('FV@EnvironName')])
    : (group?.name ?? '');
  const closer = [control('end'), ...tex.tokens(`{${name}}`)];
  tex.input.returnPeeked();
  const { lexer } = tex.input;
  const raw = lexer?.rawUntil(new RegExp(String.raw`\\end\s*\{${escapeForPattern(name)}\}`));
  if (lexer && !raw) {
    doc.diagnostics.error(
      'unclosed-environment',
      `This \\begin{${name}} has no \\end{${name}}`,
      group?.at ?? tex.at(),
    );
    tex.input.push(closer);
    return fromTokens(doc, []);
  }
  // Within a macro's argument the text has been read as TeX already.
  const result =
    lexer && raw
      ? { ...raw, nodes: withNodes(lexer.stream, raw.text, raw.offset) }
      : fromTokens(doc, tokensUntilEnd(doc, name));
  tex.input.push(closer);
  return result;
}

function tokensUntilEnd(doc: Typesetter, name: string): Token[] {
  const tokens: Token[] = [];
  for (let token = doc.tex.input.next(); token; token = doc.tex.input.next()) {
    const argument = isControl(token, 'end') ? doc.tex.argument() : undefined;
    if (argument && detokenize(argument) === name) break;
    tokens.push(token, ...(argument ? doc.tex.tokens(`{${detokenize(argument)}}`) : []));
  }
  return tokens;
}

/** Text between two of the same character, or between braces if `braces` is set, as `\verb` reads it. */
export function rawInline(doc: Typesetter, braces = false): RawText {
  const { tex } = doc;
  const { lexer } = tex.input;
  const opener = lexer ? lexer.lookingAt(/./y) : tex.input.next()?.text;
  const closer = braces && opener === '{' ? '}' : (opener ?? '');
  if (!lexer) {
    const tokens: Token[] = [];
    for (let token = tex.input.next(); token && token.text !== closer; token = tex.input.next())
      tokens.push(token);
    return fromTokens(doc, tokens);
  }
  const whole = lexer.lookingAt(new RegExp(`..*?${escapeForPattern(closer)}`, 'y'));
  if (!whole) {
    doc.diagnostics.warn(
      'unclosed-verb',
      `This verbatim text has no closing ${closer} on its line`,
      tex.at(),
    );
    return fromTokens(doc, []);
  }
  const source = whole.slice(1, -1);
  const nodes = withNodes(lexer.stream, source, lexer.offset + 1);
  lexer.skip(whole.length);
  return { text: source, at: tex.at(), nodes };
}

/** A block of literal text, without the empty first and last line that its environment gives it. */
export function placeVerbatim(doc: Typesetter, nodes: readonly Node[], language?: string): void {
  const children = nodes.map((node, index) => {
    if (node.type !== 'text') return node;
    const value = index === 0 ? node.value.replace(/^[ \t]*\n/, '') : node.value;
    return text(index === nodes.length - 1 ? value.trimEnd() : value);
  });
  placeNode(doc, { type: 'codeBlock', variant: 'verbatim', children, ...(language ? { language } : {}) });
}

function withBlanksShown(nodes: readonly Node[]): Node[] {
  // TeX never sees the blanks at the end of a line.
  const shown = (value: string): string =>
    value.replace(/ +(\n?)/g, (blanks, end) => end || '␣'.repeat(blanks.length));
  return nodes.map((node) => (node.type === 'text' ? text(shown(node.value)) : node));
}

export function verbatim(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('verb', () => {
    const showsBlanks = tex.input.lexer?.lookingAt(/\*/y) !== undefined;
    if (showsBlanks) tex.input.lexer?.skip(1);
    const { nodes } = rawInline(doc);
    placeNode(doc, {
      type: 'code',
      variant: 'verbatim',
      children: showsBlanks ? withBlanksShown(nodes) : nodes,
    });
  });
  doc.environment('verbatim', () => placeVerbatim(doc, rawEnvironment(doc).nodes));
  doc.environment('verbatim*', () => placeVerbatim(doc, withBlanksShown(rawEnvironment(doc).nodes)));
  tex.lock('verb');
}
