import { basename, dirname, extname, resolve } from 'node:path';
import type { Diagnostics, Place } from '../../base/source/diagnostics.js';
import { postOrder } from '../../base/source/post-order.js';
import type { Excerpt, SourceFile } from '../../base/source/source-file.js';
import type { SourceTree } from '../../base/source/source-tree.js';
import { type Header, readHeader } from './header.js';
import { type Heritage, heritageOf, NO_HERITAGE } from './heritage.js';
import { reportMissingImport } from './missing-imports.js';
import type { ParsedTheory } from './parsed-theory.js';
import type { Session } from './root-file.js';
import type { Symbols } from './symbols.js';
import { TheoryLocator } from './theory-locator.js';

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
  heritage: Heritage;
  /** Ask `parsed` for it. */
  parsed?: ParsedTheory;
}

export interface TheorySources {
  files: SourceTree;
  symbols: Symbols;
  sessions: readonly Session[];
  diagnostics: Diagnostics;
}

/** What loading has touched. */
export interface LoadingTrace {
  /** The files of all the theories that were loaded. */
  paths: string[];
  namesLookedUp: ReadonlySet<string>;
}

/** A theory whose imports are being loaded. */
interface Loading {
  theory: Theory;
  next: number;
}

/** Loads theories with their imports, each once. */
export class Theories {
  readonly #sources: TheorySources;
  readonly #locator: TheoryLocator;
  readonly #loaded = new Map<string, Theory>();
  readonly #loading = new Set<Theory>();

  constructor(sources: TheorySources) {
    this.#sources = sources;
    this.#locator = new TheoryLocator(sources);
  }

  get trace(): LoadingTrace {
    const paths = Array.from(this.#loaded.values(), ({ file }) => file.path);
    return { paths, namesLookedUp: this.#locator.namesLookedUp };
  }

  /** The theory that a ROOT file means by `name`, which may be a path or have a session's name in front. */
  find(name: Excerpt, folder: string, session: Session | undefined): Theory | undefined {
    const { path, owner } = this.#locator.locate(name.text, folder, session);
    return path ? this.load(path, name.at, owner) : undefined;
  }

  /** It keeps its own stack, since a chain of imports may be longer than JavaScript's. */
  load(path: string, wantedAt: Place, session?: Session): Theory | undefined {
    const stack: Loading[] = [];
    const first = this.#open(path, wantedAt, session, stack);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { theory } = top;
      const name = theory.header?.imports[top.next++];
      if (name) {
        const imported = this.#import(name, theory, stack);
        if (imported) theory.imports.push(imported);
        else theory.absent.push(name.text);
      } else {
        theory.heritage = heritageOf(theory);
        this.#loading.delete(theory);
        stack.pop();
      }
    }
    return first;
  }

  /** Whether a theory of this name is on disk, though it may not be readable. */
  exists(name: string, folder: string, session: Session | undefined): boolean {
    return this.#locator.locate(name, folder, session).path !== undefined;
  }

  #import(name: Excerpt, importer: Theory, stack: Loading[]): Theory | undefined {
    const { files, diagnostics } = this.#sources;
    // `theory List imports List` means the library's.
    if (name.text === importer.name) return undefined;
    const search = this.#locator.locate(name.text, dirname(importer.file.path), importer.session);
    if (search.path === undefined) reportMissingImport(name, importer, search, files, diagnostics);
    else if (files.allows(search.path)) return this.#open(search.path, name.at, search.owner, stack);
    // The document is whole without an import, but for its keywords and statements.
    else files.refuse('warning', search.path, name.at);
    return undefined;
  }

  #open(path: string, wantedAt: Place, session: Session | undefined, stack: Loading[]): Theory | undefined {
    const { files, symbols, diagnostics } = this.#sources;
    const key = resolve(path).normalize();
    const known = this.#loaded.get(key);
    if (known && this.#loading.has(known)) {
      const start = stack.findLastIndex(({ theory }) => theory === known);
      const names = [...stack.slice(start).map(({ theory }) => theory.name), known.name];
      if (names.length > 20) names.splice(10, names.length - 20, '…');
      diagnostics.error('import-cycle', `Theories import one another: ${names.join(' → ')}`, wantedAt);
      return undefined;
    }
    if (known) return known;
    const saved = files.read(path, wantedAt);
    if (!saved) return undefined;
    if (saved.text.trim() === '') diagnostics.warn('empty-file', 'This theory is empty', path);
    const file = symbols.encode(saved);
    const name = basename(key, extname(key));
    const header = readHeader(file);
    const theory: Theory = { name, file, header, session, imports: [], absent: [], heritage: NO_HERITAGE };
    this.#loaded.set(key, theory);
    this.#loading.add(theory);
    stack.push({ theory, next: 0 });
    return theory;
  }
}

/** The theories and their ancestors, each after its imports. Those in `seen` are left out, and the others join them. */
export function inImportOrder(theories: readonly Theory[], seen = new Set<Theory>()): Theory[] {
  return postOrder(theories, ({ imports }) => imports, seen);
}
