import { append } from '../base/source/multimap.js';
import type { Address } from '../base/tree/nodes.js';
import type { ShownUse } from '../link/declarations.js';
import { rootHref } from '../render/html/addresses.js';
import { DATA_PATHS, type User, type UsersFile, type UsingManuals } from '../render/search/format.js';
import type { Asset } from '../typeset/figures/settings.js';
import type { ManualFacts } from './builder.js';
import { type DataFile, dataAsset } from './data-file.js';
import type { PlacedManual } from './manual-pipeline.js';
import { placeOf } from './search-passages.js';

/** Who uses the declarations that a manual's names lead to. */
export class Users {
  /** The users of each declaration, by its page and its id. */
  readonly #byPage = new Map<string, Map<string, Set<User>>>();
  readonly #prefix: string;

  constructor({ code, prefix }: PlacedManual) {
    this.#prefix = prefix;
    const users = new Map<object, User>();

    /** A use in prose counts as one by its section. */
    function userOf({ user, isInCode, section }: ShownUse): User | undefined {
      const shown = user && code.declarations.get(user.key);
      const source = shown ?? (isInCode ? undefined : section);
      if (!source) return undefined;
      const known = users.get(source) ?? [
        shown?.printedName ?? placeOf(section),
        rootHref(source.address),
        shown?.declaration.kind ?? 'section',
      ];
      users.set(source, known);
      return known;
    }

    for (const use of code.uses) {
      const { address, declaration } = use.node;
      const user = declaration.key === use.user?.key ? undefined : userOf(use);
      if (!user || address?.id === undefined || address.site || declaration.kind === 'theory') continue;
      const byId = this.#byPage.get(address.page) ?? new Map<string, Set<User>>();
      this.#byPage.set(
        address.page,
        byId.set(address.id, (byId.get(address.id) ?? new Set<User>()).add(user)),
      );
    }
  }

  /** How many of the manual's own declarations and sections use this one. */
  countAt({ page, id = '' }: Address): number {
    return this.#byPage.get(page)?.get(id)?.size ?? 0;
  }

  /** The addresses of the declarations in other manuals that this one uses. */
  get usedElsewhere(): string[] {
    const pages = [...this.#byPage].filter(([page]) => !page.startsWith(this.#prefix));
    return pages.flatMap(([page, byId]) => Array.from(byId.keys(), (id) => rootHref({ page, id })));
  }

  /** A file for each of the manual's own pages, and one for each other manual. */
  get files(): DataFile[] {
    const byPath = new Map<string, [string, Set<User>][]>();
    for (const [page, byId] of this.#byPage) {
      const path = page.startsWith(this.#prefix)
        ? DATA_PATHS.users(page)
        : DATA_PATHS.usersIn(this.#prefix, folderOf(page));
      for (const [id, users] of byId) append(byPath, path, [rootHref({ page, id }), users]);
    }
    return Array.from(byPath, ([path, used]) => {
      const users = [...new Set(used.flatMap(([, each]) => [...each]))];
      const positions = new Map(users.map((user, position) => [user, position]));
      const value: UsersFile = {
        users,
        used: used.map(([href, each]) => [href, Array.from(each, (user) => positions.get(user) ?? 0)]),
      };
      return { path, value };
    });
  }
}

const folderOf = (path: string): string => path.slice(0, path.indexOf('/') + 1);

/** For each manual of a site with several: which of the others use each of its declarations. */
export function usingManualsAssets(
  manuals: readonly Pick<ManualFacts, 'summary' | 'xref' | 'usedElsewhere'>[],
): Asset[] {
  const declaring = manuals.filter(({ summary, xref }) => summary.prefix && xref.declarations);
  const byFolder = new Map(declaring.map(({ summary }) => [summary.prefix, new Map<string, number[]>()]));
  for (const [position, { usedElsewhere }] of manuals.entries()) {
    for (const href of usedElsewhere) {
      const used = byFolder.get(decodeURIComponent(folderOf(href)));
      if (used) append(used, href, position);
    }
  }
  return Array.from(byFolder, ([folder, used]) =>
    dataAsset({ path: DATA_PATHS.usingManuals(folder), value: [...used] satisfies UsingManuals }),
  );
}
