import type { Excerpt, SourceFile } from '../../base/source/source-file.js';
import { declaredKind } from './keyword-kinds.js';
import { defaultTag, type Keyword } from './keywords.js';
import { contentOf, OuterLexer, type OuterToken } from './outer-lexer.js';
import { TokenCursor } from './token-cursor.js';

export interface Header {
  name: string;
  imports: Excerpt[];
  keywords: Map<string, Keyword>;
}

export const HEADER_PARTS = ['imports', 'keywords', 'abbrevs', 'uses', 'begin'];

/** Reads `theory … begin` and no further. */
export function readHeader(file: SourceFile): Header | undefined {
  const cursor = new TokenCursor(headerTokens(file));
  if (!cursor.accept('theory')) return undefined;
  skipAnnotations(cursor);
  const header: Header = { name: cursor.name() ?? '', imports: [], keywords: new Map() };
  while (cursor.peek()) {
    if (cursor.accept('imports')) readImports(cursor, header);
    else if (cursor.accept('keywords')) readKeywords(cursor, header);
    else cursor.next();
  }
  return header;
}

function headerTokens(file: SourceFile): OuterToken[] {
  const lexer = new OuterLexer({ text: file.text, at: file.at(0) });
  const tokens: OuterToken[] = [];
  for (
    let token = lexer.next();
    token && !(tokens.length > 0 && token.text === 'begin');
    token = lexer.next()
  ) {
    if (tokens.length > 0 || token.text === 'theory') tokens.push(token);
  }
  return tokens;
}

function skipAnnotations(cursor: TokenCursor): void {
  while (cursor.sees('%', '\\<^marker>', '\\<comment>', '--')) {
    cursor.next();
    cursor.next();
  }
}

function readImports(cursor: TokenCursor, header: Header): void {
  for (skipAnnotations(cursor); !cursor.sees(...HEADER_PARTS); skipAnnotations(cursor)) {
    const token = cursor.next();
    if (!token) return;
    header.imports.push(contentOf(token));
  }
}

function readKeywords(cursor: TokenCursor, header: Header): void {
  while (cursor.peek() && !cursor.sees(...HEADER_PARTS)) {
    const names: string[] = [];
    while (cursor.peek()?.kind === 'string') names.push(cursor.name() ?? '');
    const kind = declaredKind(cursor.accept('::') ? (cursor.name() ?? '') : '');
    cursor.bracketed('(');
    const tag = cursor.accept('%') ? cursor.name() : defaultTag(kind);
    for (const name of names) header.keywords.set(name, { kind, tag });
    while (cursor.peek() && !cursor.sees(...HEADER_PARTS) && cursor.next()?.text !== 'and');
  }
}
