import { basename, dirname, join, resolve, sep } from 'node:path';
import { Diagnostics } from '../base/source/diagnostics.js';
import { filesByName } from '../base/source/files-by-name.js';
import { contains } from '../base/source/paths.js';
import type { Excerpt, SourceFile } from '../base/source/source-file.js';
import { SourceTree } from '../base/source/source-tree.js';
import { readLoadedFile } from '../read/isabelle/loaded-files.js';
import type { Session } from '../read/isabelle/root-file.js';
import { Symbols } from '../read/isabelle/symbols.js';
import { inImportOrder, Theories, type Theory } from '../read/isabelle/theories.js';

export interface LibraryFolder {
  folder: string;
  /** The address of the HTML that Isabelle has published for it, with a slash at its end. */
  url: string | undefined;
}

interface Contents {
  /** The files of theories, by their names. */
  paths: Map<string, string[]>;
  /** The sessions, by each of their folders. */
  sessions: Map<string, Session>;
  theories: Theories;
}

/** Folders of theories that manuals import but do not show. They are searched only when asked. */
export class Library {
  readonly #folders: readonly LibraryFolder[];
  readonly #findSessions: () => readonly Session[];
  readonly #files: SourceTree;
  readonly #symbols = new Symbols();
  readonly #members = new Set<Theory>();
  #contents: Contents | undefined;

  /** `findSessions` gives those that ROOT files in the folders describe. */
  constructor(folders: readonly LibraryFolder[], findSessions: () => readonly Session[]) {
    this.#folders = folders;
    this.#findSessions = findSessions;
    // Faults in a library are not the manual's.
    this.#files = new SourceTree(this.folders, new Diagnostics());
  }

  get folders(): string[] {
    return this.#folders.map(({ folder }) => folder);
  }

  has(theory: Theory): boolean {
    return this.#members.has(theory);
  }

  /** The theory that an import such as `Main` or `HOL-Library.Multiset` means, unless several could be meant. */
  find(imported: string): Theory | undefined {
    if (this.#folders.length === 0) return undefined;
    this.#contents ??= this.#survey();
    const { sessions, theories } = this.#contents;
    const path = this.#pathOf(imported, this.#contents);
    const theory =
      path === undefined ? undefined : theories.load(path, path, sessions.get(resolve(dirname(path))));
    if (theory) inImportOrder([theory], this.#members);
    return theory;
  }

  readFile(theory: Theory, path: Excerpt): SourceFile | undefined {
    const file = readLoadedFile(theory, path, this.#files);
    return file && this.#symbols.encode(file);
  }

  /** The address of the page that Isabelle has published for a theory in one of the folders. */
  pageOf({ file, session, name }: Theory): string | undefined {
    const { url } = this.#folders.find(({ folder, url }) => url && contains(folder, file.path)) ?? {};
    if (!url || !session) return undefined;
    return (
      url + [session.chapter ?? 'Unsorted', session.name, `${name}.html`].map(encodeURIComponent).join('/')
    );
  }

  #survey(): Contents {
    const sessions = this.#findSessions();
    return {
      paths: filesByName(this.folders, '.thy', this.#files),
      sessions: new Map(
        sessions.flatMap((session) => session.folders.map((folder) => [resolve(folder), session])),
      ),
      theories: new Theories({
        files: this.#files,
        symbols: this.#symbols,
        sessions,
        diagnostics: new Diagnostics(),
      }),
    };
  }

  #pathOf(imported: string, { paths, sessions }: Contents): string | undefined {
    const [, session = '', name = ''] = /^(?:([^/]+)\.)?([^.]+)$/.exec(imported) ?? [];
    const named = paths.get(basename(name)) ?? [];
    const listed = named.find((path) => {
      const owner = sessions.get(resolve(dirname(path)));
      return session
        ? owner?.name === session
        : owner?.theories.some(({ text, isGlobal }) => isGlobal && text === name);
    });
    if (listed) return listed;
    // Without a ROOT, a session's folder is as a rule named after it: HOL-Library is in HOL/Library.
    const folder = session.split('-').at(-1) ?? '';
    const ending = sep + join(folder, `${name.replace(/^(~~|\$\w+|\.\.?)\/(src\/)?/, '')}.thy`);
    const fitting = named.filter((path) => (sep + path).endsWith(ending));
    const [path, other] =
      fitting.length > 0 || !session ? fitting : named.filter((each) => each.split(sep).includes(folder));
    return other ? undefined : path;
  }
}
