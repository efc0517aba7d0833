import { dirname } from 'node:path';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import { pathFrom } from '../../base/source/paths.js';
import type { Excerpt, Location, SourceFile } from '../../base/source/source-file.js';
import { singleSpaced } from '../../base/tree/walk.js';
import { CLOSE, OPEN } from './brackets.js';
import { formalCommentAt } from './formal-comments.js';
import { contentOf, isDelimited, type OuterToken, outerTokens } from './outer-lexer.js';
import { expandPath, ISABELLE_HOME, type Variables } from './path-variables.js';
import { TokenCursor } from './token-cursor.js';

export type SessionOptions = ReadonlyMap<string, string>;

export interface TheoryEntry extends Excerpt {
  /** What it inherits from the session, with the options of its `theories` group on top. */
  options: SessionOptions;
  /** Whether other sessions import it without a session's name in front, as they do `Main`. */
  isGlobal: boolean;
}

export interface DocumentFile {
  /** Its path within the document's folder. */
  name: string;
  /** Where it is taken from: from the session's folder, or starting with Isabelle's own. */
  folder: string;
  at: Location;
}

/** A path that is left out, since a variable in it has no value. */
export interface UnknownPath extends Excerpt {
  variable: string;
}

export interface Session {
  name: string;
  at: Location;
  /** The `chapter` that it stands under in its ROOT. */
  chapter: string | undefined;
  /** The chapters that this ROOT and those read with it define, in their order, each with its description. */
  chapterDefinitions: ReadonlyMap<string, string | undefined>;
  parent: string | undefined;
  /** The others whose theories it may import. */
  importedSessions: string[];
  description: string | undefined;
  folder: string;
  /** Where its theories are: `folder`, then the `directories`. None are known if `folder` has an unset variable. */
  folders: string[];
  options: SessionOptions;
  theories: TheoryEntry[];
  documentTheories: Excerpt[];
  documentFiles: DocumentFile[];
  /** What its paths were expanded with, which also holds for the imports of its theories. */
  variables: Variables;
  unknownPaths: UnknownPath[];
  /** Whether one of those is a theory or a folder of theories, which explains any theory that is not found. */
  lacksTheories: boolean;
}

const SESSION_PARTS =
  `description options sessions directories theories document_theories document_files files
  export_files export_classpath`.split(/\s+/);
const KEYWORDS = ['chapter', 'chapter_definition', 'session', ...SESSION_PARTS];

const SIGNS: Readonly<Record<string, string>> = { '‹': OPEN, '›': CLOSE, '―': '\\<comment>' };

/** The file's sessions. The chapters that it defines are added to `chapterDefinitions`. */
export function parseRoot(
  saved: SourceFile,
  diagnostics: Diagnostics,
  variables: Variables = {},
  chapterDefinitions = new Map<string, string | undefined>(),
): Session[] {
  // Only cartouches and comments are syntax here; any other symbol is part of a name or a description.
  const file = saved.rewrite(/[‹›―]/g, (sign) => SIGNS[sign] ?? sign);
  const tokens = outerTokens({ text: file.text, at: file.at(0) }, diagnostics);
  const cursor = new TokenCursor(withoutFormalComments(tokens));
  const sessions: Session[] = [];
  let chapter: string | undefined;
  for (let token = cursor.next(); token; token = cursor.next()) {
    if (token.text === 'session')
      sessions.push(readSession(cursor, { at: token.at, chapter, chapterDefinitions, variables }));
    else if (token.text === 'chapter') chapter = names(cursor)[0]?.text;
    else if (token.text === 'chapter_definition') chapterDefinitions.set(...readChapterDefinition(cursor));
    else if (token.text === 'description') names(cursor);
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

function readChapterDefinition(cursor: TokenCursor): [name: string, description: string | undefined] {
  const name = names(cursor)[0]?.text ?? '';
  const description = cursor.accept('description') ? names(cursor)[0]?.text : undefined;
  return [name, description && singleSpaced(description).trim()];
}

/** A chapter of ROOT, which groups sessions. */
export interface Chapter {
  name: string;
  description: string | undefined;
  /** Its place among those that have a `chapter_definition`. */
  position: number | undefined;
}

export function chapterOf({ chapter: name, chapterDefinitions }: Session): Chapter | undefined {
  if (name === undefined) return undefined;
  const position = [...chapterDefinitions.keys()].indexOf(name);
  return { name, description: chapterDefinitions.get(name), position: position < 0 ? undefined : position };
}

/** The options that a session's theories inherit. On a whole session, `document` only says whether to make a PDF. */
export function inheritedOptions({ options }: Session): SessionOptions {
  return new Map([...options].filter(([name]) => name !== 'document'));
}

function withoutFormalComments(tokens: readonly OuterToken[]): OuterToken[] {
  const kept: OuterToken[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const comment = formalCommentAt(tokens, index);
    if (comment) index = comment.next - 1;
    else kept.push(tokens[index] as OuterToken);
  }
  return kept;
}

function readSession(
  cursor: TokenCursor,
  setting: Pick<Session, 'at' | 'chapter' | 'chapterDefinitions' | 'variables'>,
): Session {
  const top = dirname(setting.at.file.path);
  const session: Session = {
    ...setting,
    name: cursor.name() ?? '',
    parent: undefined,
    importedSessions: [],
    description: undefined,
    folder: top,
    folders: [top],
    options: new Map(),
    theories: [],
    documentTheories: [],
    documentFiles: [],
    unknownPaths: [],
    lacksTheories: false,
  };
  cursor.bracketed('(');
  const place = cursor.accept('in') ? cursor.next() : undefined;
  if (place) {
    const written = contentOf(place);
    const path = expanded(written, session);
    session.folder = pathFrom(top, path ?? written.text);
    session.folders = path === undefined ? [] : [session.folder];
    session.lacksTheories = path === undefined;
  }
  cursor.accept('=');
  if (cursor.peek(1)?.text === '+') session.parent = cursor.name();
  cursor.accept('+');
  while (cursor.sees(...SESSION_PARTS)) readPart(cursor, session);
  return session;
}

function readPart(cursor: TokenCursor, session: Session): void {
  const part = cursor.name();
  const [, inFolder] = cursor.bracketed('(') ?? [];
  const own = cursor.options();
  const items = names(cursor);
  if (part === 'description') session.description = items[0] && singleSpaced(items[0].text).trim();
  else if (part === 'options') session.options = new Map([...session.options, ...own]);
  else if (part === 'sessions') session.importedSessions = items.map(({ text }) => text);
  else if (part === 'directories') addDirectories(items, session);
  else if (part === 'theories') addTheories(items, own, session);
  else if (part === 'document_theories') session.documentTheories = session.documentTheories.concat(items);
  else if (part === 'document_files') addDocumentFiles(items, inFolder && contentOf(inFolder), session);
}

function addDirectories(items: readonly Excerpt[], session: Session): void {
  for (const item of items) {
    const path = expanded(item, session);
    if (path === undefined) session.lacksTheories = true;
    else if (session.folders.length > 0) session.folders.push(pathFrom(session.folder, path));
  }
}

function addTheories(items: readonly ListedName[], own: SessionOptions, session: Session): void {
  const options = new Map([...inheritedOptions(session), ...own]);
  for (const item of items) {
    const text = expandedUnlessInIsabelle(item, session);
    if (text === undefined) session.lacksTheories = true;
    else session.theories.push({ ...item, text, options });
  }
}

function addDocumentFiles(items: readonly Excerpt[], inFolder: Excerpt | undefined, session: Session): void {
  const folder = inFolder ? expandedUnlessInIsabelle(inFolder, session) : 'document';
  if (folder === undefined) return;
  for (const item of items) {
    const name = expanded(item, session);
    if (name !== undefined) session.documentFiles.push({ name, folder, at: item.at });
  }
}

function expanded({ text, at }: Excerpt, session: Session): string | undefined {
  const { path, unset } = expandPath(text, session.variables);
  if (unset !== undefined) session.unknownPaths.push({ text, at, variable: unset });
  return path;
}

/** Isabelle's own theories need not be at hand, and its document files are looked for without the variable too. */
function expandedUnlessInIsabelle(written: Excerpt, session: Session): string | undefined {
  return ISABELLE_HOME.test(written.text) ? written.text : expanded(written, session);
}

type ListedName = Excerpt & { isGlobal: boolean };

/** The names up to the next keyword or sign. */
function names(cursor: TokenCursor): ListedName[] {
  const found: ListedName[] = [];
  for (let token = cursor.peek(); token && !cursor.sees(...KEYWORDS); token = cursor.peek()) {
    if (!isDelimited(token) && token.kind !== 'word' && token.kind !== 'number') break;
    cursor.next();
    const [mark] = cursor.bracketed('(') ?? [];
    found.push({ ...contentOf(token), isGlobal: mark?.text === 'global' });
  }
  return found;
}
