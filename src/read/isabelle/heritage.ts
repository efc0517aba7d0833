import type { SourceFile } from '../../base/source/source-file.js';
import type { Header } from './header.js';
import type { Keywords } from './keywords.js';
import type { SessionOptions } from './root-file.js';

/** What a theory and its ancestors pass on, in import order. It saves a walk through them all for each theory. */
export interface Heritage {
  /** The imports whose sources are absent, as written. */
  absent: readonly string[];
  /** What each header declares. */
  keywords: readonly Keywords[];
  /** What each theory sets by `declare [[thy_output_…]]`. */
  options: readonly SessionOptions[];
}

interface Heir {
  file: SourceFile;
  header: Header | undefined;
  imports: readonly { heritage: Heritage }[];
  absent: readonly string[];
}

export const NO_HERITAGE: Heritage = { absent: [], keywords: [], options: [] };

export function heritageOf({ file, header, imports, absent }: Heir): Heritage {
  const parents = imports.map(({ heritage }) => heritage);
  const options = declaredOptions(file);
  return {
    absent: union([...parents.map((parent) => parent.absent), absent]),
    keywords: union([
      ...parents.map((parent) => parent.keywords),
      header?.keywords.size ? [header.keywords] : [],
    ]),
    options: union([...parents.map((parent) => parent.options), options.size > 0 ? [options] : []]),
  };
}

/** The options, with those on top that these imports declare. */
export function withDeclaredOptions(imports: Heir['imports'], options: SessionOptions): SessionOptions {
  const declared = union(imports.map(({ heritage }) => heritage.options));
  return declared.length > 0 ? new Map([options, ...declared].flatMap((each) => [...each])) : options;
}

function union<T>(lists: readonly (readonly T[])[]): readonly T[] {
  const filled = lists.filter((list) => list.length > 0);
  return filled.length > 1 ? [...new Set(filled.flat())] : (filled[0] ?? []);
}

function declaredOptions({ text }: SourceFile): SessionOptions {
  const options = new Map<string, string>();
  if (!text.includes('thy_output_')) return options;
  for (const [, list = ''] of text.matchAll(/^declare\s*\[\[([^[\]]*)\]\]/gm)) {
    for (const [, name = '', value = 'true'] of list.matchAll(/\b(thy_output_\w+)(?:\s*=\s*(\w+))?/g))
      options.set(name, value);
  }
  return options;
}
