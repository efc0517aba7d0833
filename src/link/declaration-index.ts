import { append } from '../base/source/multimap.js';
import { isToolKind } from '../base/tree/declaration.js';
import type { Address } from '../base/tree/nodes.js';
import type { CodeNames, ShownDeclaration } from './declarations.js';
import { initialOf, NO_INITIAL, sortedByKey } from './indexes.js';

export interface DeclarationRow {
  kind: string;
  /** The two parts of its long name, such as `rev_map` and `List`. */
  base: string;
  qualifier: string;
  address: Address;
}

export interface DeclarationIndex {
  groups: { initial: string; page: string; rows: DeclarationRow[] }[];
  /** The paths of its pages, each with the letters on it. */
  pages: { path: string; initials: string[] }[];
}

/** A browser is slow to lay out and to filter more rows than these, so further letters go to further pages. */
const ROWS_ON_A_PAGE = 3000;

/** The facts, constants, types, classes, locales and bundles that the source spells out or implies. */
export function listedDeclarations({ declarations }: CodeNames): ShownDeclaration[] {
  return [...declarations.values()].filter(
    ({ declaration: { kind, isGenerated } }) => !isToolKind(kind) && kind !== 'file' && !isGenerated,
  );
}

/** `f.simps` is listed under `f`, where a reader looks for it. */
export function partedName(printedName: string): Pick<DeclarationRow, 'base' | 'qualifier'> {
  const [, qualifier = '', base = printedName] = /^(.+?)\.([^.]+(?:\.simps)?)$/.exec(printedName) ?? [];
  return { base, qualifier };
}

export function declarationIndex(code: CodeNames, prefix: string): DeclarationIndex {
  const rows = listedDeclarations(code).map((shown) => ({
    ...partedName(shown.printedName),
    kind: shown.declaration.kind,
    address: shown.address,
  }));
  const byInitial = new Map<string, DeclarationRow[]>();
  for (const row of sortedByKey(rows, ({ base }) => base)) append(byInitial, initialOf(row.base), row);
  const index: DeclarationIndex = { groups: [], pages: [] };
  let count = 0;
  for (const [initial, group] of byInitial) {
    let page = index.pages.at(-1);
    if (!page || count + group.length > ROWS_ON_A_PAGE) {
      // No chapter's page has a dot in its name.
      const name = page ? `index-declarations.${index.pages.length + 1}` : 'index-declarations';
      page = { path: `${prefix}${name}.html`, initials: [] };
      index.pages.push(page);
      count = 0;
    }
    if (initial !== NO_INITIAL) page.initials.push(initial);
    count += group.length;
    index.groups.push({ initial, page: page.path, rows: group });
  }
  return index;
}
