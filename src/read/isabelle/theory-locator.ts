import { basename, isAbsolute, join } from 'node:path';
import type { SourceTree } from '../../base/source/source-tree.js';
import { expandPath } from './path-variables.js';
import type { Session } from './root-file.js';
import type { Symbols } from './symbols.js';

/** Where a theory was looked for, and what came of it. */
export interface TheorySearch {
  path: string | undefined;
  /** The session that it belongs to, or would belong to. */
  owner: Session | undefined;
  /** The files that it could have been, the likeliest first. There are none for a library that is not at hand. */
  candidates: string[];
  /** A variable in its path that has no value. */
  unset?: string;
}

/** Paths into Isabelle itself and the Archive of Formal Proofs. */
const LIBRARY_PATH = /^(~~|\$ISABELLE_\w+|\$AFP(_BASE)?)\//;

/** Splits `Session.Theory`. A path or a plain name has no session in front. */
export function splitTheoryName(name: string): { qualifier: string | undefined; base: string } {
  const [, qualifier, base = name] = /^([^/]+)\.([^./]+)$/.exec(name) ?? [];
  return { qualifier, base };
}

/** Finds the file that the name of a theory means. */
export class TheoryLocator {
  /** The names of sessions and of global theories that it has looked for among the sessions, found or not. */
  readonly namesLookedUp: Set<string> = new Set();
  readonly #files: SourceTree;
  readonly #symbols: Symbols;
  readonly #byName = new Map<string, Session>();
  readonly #byGlobalTheory = new Map<string, Session>();

  constructor(sources: { files: SourceTree; symbols: Symbols; sessions: readonly Session[] }) {
    this.#files = sources.files;
    this.#symbols = sources.symbols;
    // Of two sessions with one name, the first counts.
    for (const session of sources.sessions.toReversed()) {
      this.#byName.set(session.name, session);
      for (const { text, isGlobal } of session.theories)
        if (isGlobal) this.#byGlobalTheory.set(basename(text), session);
    }
  }

  /** `folder` and `session` are those of the theory or ROOT that writes the name. */
  locate(written: string, folder: string, session: Session | undefined): TheorySearch {
    const name = this.#symbols.decode(written);
    const { qualifier, base } = splitTheoryName(name);
    if (qualifier !== undefined) {
      const owner = qualifier === session?.name ? session : this.#lookUp(this.#byName, qualifier);
      return this.#search(base, owner?.folders ?? [], owner);
    }
    const { path, unset } = expandPath(name, session?.variables ?? {});
    if (LIBRARY_PATH.test(name)) return this.#inLibrary(path);
    if (path === undefined) return { path, owner: session, candidates: [], unset };
    const own = this.#search(path, [folder, ...(session?.folders ?? [])], session);
    return own.path === undefined ? (this.#byBaseName(path, session) ?? own) : own;
  }

  #lookUp(table: ReadonlyMap<string, Session>, name: string): Session | undefined {
    this.namesLookedUp.add(name);
    return table.get(name);
  }

  #search(name: string, folders: readonly string[], owner: Session | undefined): TheorySearch {
    const file = `${name}.thy`;
    const candidates = isAbsolute(file) ? [file] : folders.map((folder) => join(folder, file));
    return { path: candidates.find((path) => this.#files.isFile(path)), owner, candidates };
  }

  /** A library need not be at hand, so one that may not be read is simply absent. */
  #inLibrary(expanded: string | undefined): TheorySearch {
    const path = expanded && `${expanded}.thy`;
    const isAtHand = path && this.#files.isFile(path) && this.#files.allows(path);
    return { path: isAtHand ? path : undefined, owner: undefined, candidates: [] };
  }

  /**
   * Isabelle also knows a theory by its name alone within its session, and everywhere if it is global.
   * Before 2018, that held for the theories of all parent sessions too.
   */
  #byBaseName(path: string, session: Session | undefined): TheorySearch | undefined {
    const name = basename(path);
    for (const owner of [...this.#lineage(session), this.#lookUp(this.#byGlobalTheory, name)]) {
      const search = this.#search(name, owner?.folders ?? [], owner);
      if (search.path !== undefined) return search;
    }
    return undefined;
  }

  /** The session and its ancestors at hand. A faulty ROOT may make them a ring. */
  #lineage(session: Session | undefined): Set<Session> {
    const lineage = new Set<Session>();
    for (let next = session; next && !lineage.has(next); next = this.#lookUp(this.#byName, next.parent ?? ''))
      lineage.add(next);
    return lineage;
  }
}
