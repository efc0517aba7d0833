import { basename, dirname, join, resolve } from 'node:path';
import type { Diagnostics, Place } from '../source/diagnostics.js';
import type { Excerpt, SourceFile } from '../source/source-file.js';
import type { SourceTree } from '../source/source-tree.js';
import { type Header, readHeader } from './header.js';
import { type Keyword, type Keywords, keywordsFor } from './keywords.js';
import type { Session } from './root-file.js';
import type { Symbols } from './symbols.js';

export interface Theory {
  /** Its file's name without `.thy`. */
  name: string;
  file: SourceFile;
  header: Header | undefined;
  /** The session that it was found in. */
  session: Session | undefined;
  /** The imports whose sources are at hand. */
  imports: Theory[];
  /** The other imports, as written. */
  absent: string[];
}

export interface TheorySources {
  files: SourceTree;
  symbols: Symbols;
  sessions: readonly Session[];
  diagnostics: Diagnostics;
}

/** Loads theories with their imports, each once. */
export class Theories {
  readonly #sources: TheorySources;
  readonly #loaded = new Map<string, Theory>();
  readonly #loading = new Set<Theory>();

  constructor(sources: TheorySources) {
    this.#sources = sources;
  }

  /** The theory that a ROOT file or a header means by `name`, which may be a path or have a session's name in front. */
  find(name: Excerpt, folder: string, session: Session | undefined): Theory | undefined {
    const { files, sessions } = this.#sources;
    const [, qualifier, base = name.text] = /^([^/]+)\.([^./]+)$/.exec(name.text) ?? [];
    const owner = qualifier ? sessions.find((candidate) => candidate.name === qualifier) : session;
    const folders = [...(qualifier ? [] : [folder]), ...(owner?.folders ?? [])];
    const path = folders
      .map((place) => join(place, `${base}.thy`))
      .find((candidate) => files.isFile(candidate));
    return path && files.allows(path) ? this.load(path, name.at, owner) : undefined;
  }

  load(path: string, wantedAt: Place, session?: Session): Theory | undefined {
    const { files, symbols, diagnostics } = this.#sources;
    const known = this.#loaded.get(resolve(path));
    if (known && this.#loading.has(known)) {
      const cycle = [...this.#loading].slice([...this.#loading].indexOf(known)).map((theory) => theory.name);
      diagnostics.error(
        'import-cycle',
        `Theories import one another: ${[...cycle, known.name].join(' → ')}`,
        wantedAt,
      );
      return undefined;
    }
    if (known) return known;
    const saved = files.read(path, wantedAt);
    if (!saved) return undefined;
    const file = symbols.encode(saved);
    const header = readHeader(file);
    const theory: Theory = { name: basename(path, '.thy'), file, header, session, imports: [], absent: [] };
    this.#loaded.set(resolve(path), theory);
    this.#loading.add(theory);
    for (const name of header?.imports ?? []) {
      // `theory List imports List` means the library's.
      const imported =
        name.text === theory.name
          ? undefined
          : this.find({ ...name, text: symbols.decode(name.text) }, dirname(path), session);
      if (imported) theory.imports.push(imported);
      else theory.absent.push(name.text);
    }
    this.#loading.delete(theory);
    return theory;
  }
}

/** The theories and their ancestors, each after its imports. */
export function inImportOrder(theories: readonly Theory[]): Theory[] {
  const ordered = new Set<Theory>();
  const visit = (theory: Theory): void => {
    if (ordered.has(theory)) return;
    theory.imports.forEach(visit);
    ordered.add(theory);
  };
  theories.forEach(visit);
  return [...ordered];
}

/** Marks of the syntax before 2016, which has keywords that are ordinary names today. */
const LEGACY =
  /^[ \t]*(?:header|text|txt|(?:sub)*section|chapter|ML)\s*\{\*|^header\b|@\{(?:rail|index_ML) /m;

export function keywordsOf(theory: Theory): Keywords {
  const ancestors = inImportOrder([theory]);
  const declared = new Map<string, Keyword>(
    ancestors.flatMap((ancestor) => [...(ancestor.header?.keywords ?? [])]),
  );
  const absent = theory.header ? ancestors.flatMap((ancestor) => ancestor.absent) : ['Main'];
  return keywordsFor({ absent, declared, legacy: LEGACY.test(theory.file.text) });
}
