import { basename, join, sep } from 'node:path';
import { Diagnostics } from '../../base/source/diagnostics.js';
import { SourceTree } from '../../base/source/source-tree.js';
import type { Symbols } from '../../read/isabelle/symbols.js';
import { Theories, type Theory } from '../../read/isabelle/theories.js';
import { filesByName } from './files-by-name.js';

/** Folders of theories that a manual imports but does not show. They are searched only when asked. */
export class FactLibrary {
  readonly #folders: readonly string[];
  readonly #files: SourceTree;
  readonly #theories: Theories;
  #paths: Map<string, string[]> | undefined;

  constructor(folders: readonly string[], symbols: Symbols) {
    // Faults in a library are not the manual's.
    const diagnostics = new Diagnostics();
    this.#folders = folders;
    this.#files = new SourceTree(folders, diagnostics);
    this.#theories = new Theories({ files: this.#files, symbols, sessions: [], diagnostics });
  }

  /** The theory that an import such as `Main` or `HOL-Library.Multiset` means, unless several could be meant. */
  find(imported: string): Theory | undefined {
    this.#paths ??= filesByName(this.#folders, '.thy', this.#files);
    const [, session = '', name = ''] = /^(?:([^/]+)\.)?([^.]+)$/.exec(imported) ?? [];
    const named = this.#paths.get(basename(name)) ?? [];
    // A session's folder is as a rule named after it: HOL-Library is in HOL/Library.
    const folder = session.split('-').at(-1) ?? '';
    const ending = sep + join(folder, `${name.replace(/^(~~|\$\w+|\.\.?)\/(src\/)?/, '')}.thy`);
    const fitting = named.filter((path) => (sep + path).endsWith(ending));
    const [path, other] =
      fitting.length > 0 || !session ? fitting : named.filter((each) => each.split(sep).includes(folder));
    return path && !other ? this.#theories.load(path, path) : undefined;
  }
}
