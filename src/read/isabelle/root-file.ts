import { dirname, join } from 'node:path';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { Excerpt, Location, SourceFile } from '../../base/source/source-file.js';
import { singleSpaced } from '../../base/tree/walk.js';
import { CLOSE, OPEN } from './brackets.js';
import { contentOf, isDelimited, outerTokens } from './outer-lexer.js';
import { TokenCursor } from './token-cursor.js';

export type Options = ReadonlyMap<string, string>;

export interface TheoryEntry extends Excerpt {
  /** The session's options, with those of its `theories` group on top. */
  options: Options;
}

export interface DocumentFile {
  /** Its path within the document's folder. */
  name: string;
  /** Where it is taken from, as written. */
  folder: string;
  at: Location;
}

export interface Session {
  name: string;
  at: Location;
  parent: string | undefined;
  description: string | undefined;
  folder: string;
  /** Where its theories are: `folder`, then the `directories`. */
  folders: string[];
  options: Options;
  theories: TheoryEntry[];
  documentTheories: Excerpt[];
  documentFiles: DocumentFile[];
}

const SESSION_PARTS =
  `description options sessions directories theories document_theories document_files files
  export_files export_classpath`.split(/\s+/);
const KEYWORDS = ['chapter', 'chapter_definition', 'session', ...SESSION_PARTS];

const SIGNS: Readonly<Record<string, string>> = { '‹': OPEN, '›': CLOSE, '―': '\\<comment>' };

export function parseRoot(saved: SourceFile, diagnostics: Diagnostics): Session[] {
  // Only cartouches and comments are syntax here; any other symbol is part of a name or a description.
  const file = saved.rewrite(/[‹›―]/g, (sign) => SIGNS[sign] ?? sign);
  const cursor = new TokenCursor(outerTokens({ text: file.text, at: file.at(0) }, diagnostics));
  const sessions: Session[] = [];
  for (let token = cursor.next(); token; token = cursor.next()) {
    if (token.text === 'session') sessions.push(readSession(cursor, token.at));
    else if (token.text.startsWith('chapter') || token.text === 'description') names(cursor);
    else {
      diagnostics.error(
        'bad-root',
        `Expected a session or one of its parts, but found ${token.text}`,
        token.at,
      );
      while (cursor.peek() && !cursor.sees('session')) cursor.next();
    }
  }
  return sessions;
}

function readSession(cursor: TokenCursor, at: Location): Session {
  const name = cursor.name() ?? '';
  cursor.bracketed('(');
  const folder = join(dirname(at.file.path), cursor.accept('in') ? (cursor.name() ?? '') : '.');
  cursor.accept('=');
  const parent = cursor.peek(1)?.text === '+' ? cursor.name() : undefined;
  cursor.accept('+');
  const session: Session = {
    ...{ name, at, parent, folder, description: undefined, folders: [folder], options: new Map() },
    ...{ theories: [], documentTheories: [], documentFiles: [] },
  };
  while (cursor.sees(...SESSION_PARTS)) readPart(cursor.name() ?? '', cursor, session);
  return session;
}

function readPart(part: string, cursor: TokenCursor, session: Session): void {
  const [, inFolder] = cursor.bracketed('(') ?? [];
  const own = cursor.options();
  const options = own.size > 0 ? new Map([...session.options, ...own]) : session.options;
  const items = names(cursor);
  if (part === 'description') session.description = items[0] && singleSpaced(items[0].text).trim();
  else if (part === 'options') session.options = options;
  const folder = inFolder ? contentOf(inFolder).text : 'document';
  for (const item of items) {
    if (part === 'directories') session.folders.push(join(session.folder, item.text));
    else if (part === 'theories') session.theories.push({ ...item, options });
    else if (part === 'document_theories') session.documentTheories.push(item);
    else if (part === 'document_files') session.documentFiles.push({ name: item.text, folder, at: item.at });
  }
}

/** The names up to the next keyword, without marks such as `(global)`. */
function names(cursor: TokenCursor): Excerpt[] {
  const found: Excerpt[] = [];
  for (let token = cursor.peek(); token && !cursor.sees(...KEYWORDS); token = cursor.peek()) {
    if (cursor.bracketed('(')) continue;
    if (cursor.accept('\\<comment>')) cursor.next();
    else if (isDelimited(token) || token.kind === 'word' || token.kind === 'number') {
      found.push(contentOf(token));
      cursor.next();
    } else break;
  }
  return found;
}
