import { append } from '../base/source/multimap.js';
import { Symbols } from '../read/isabelle/symbols.js';
import {
  type CatalogPart,
  DATA_PATHS,
  isFirstKey,
  nameKey,
  partOf,
  type SearchData,
  type SiteRecord,
  wordsOf,
} from '../render/search/format.js';
import type { Asset } from '../typeset/figures/settings.js';
import type { ManualFacts } from './builder.js';
import { dataAsset } from './data-file.js';

const KEYS_IN_A_PART = 4000;

function glyphs(): SiteRecord['glyphs'] {
  const symbols = new Symbols();
  return symbols.printed.flatMap((name): SiteRecord['glyphs'] => {
    const glyph = symbols.glyph(name);
    return glyph ? [[name, glyph]] : [];
  });
}

/** A manual's words and names, one to a line. */
export function catalogKeys({ names, passages }: SearchData): string {
  const keys = new Set(names.map(({ name }) => nameKey(name).replaceAll('\n', ' ')));
  // A qualified name is also asked for by its last part.
  for (const { name } of names)
    if (/^\S+\.\w\S*$/.test(name)) keys.add(nameKey(name.replace(/.*\.(?=.)/, '')));
  for (const { generates = [] } of names)
    for (const name of generates) if (!name.endsWith('*')) keys.add(nameKey(name));
  // A query may narrow a name by its logic and its kind.
  const labels = names.map(({ logic = '', kind, name }) => `${logic} ${kind} ${name}`);
  for (const text of [...labels, ...passages.map((passage) => passage.text)])
    for (const word of wordsOf(text)) keys.add(word);
  return [...keys].join('\n');
}

/** Which manuals have which words, so that a search across many loads only those that can answer it. */
export function catalogAssets(manuals: readonly Pick<ManualFacts, 'summary' | 'catalogKeys'>[]): Asset[] {
  const keys = new Map<string, number[]>();
  for (const [position, manual] of manuals.entries())
    for (const key of manual.catalogKeys ? manual.catalogKeys.split('\n') : []) append(keys, key, position);
  const count = Math.ceil(keys.size / KEYS_IN_A_PART);
  const parts = Array.from({ length: count }, (): CatalogPart => []);
  for (const entry of keys) parts[partOf(entry[0], count)]?.push(entry);
  const listed = manuals.map(({ summary: { name, title, prefix } }) => ({ name, title, folder: prefix }));
  const site: SiteRecord = { manuals: listed, parts: count, glyphs: glyphs() };
  return [
    dataAsset({ path: DATA_PATHS.site, value: site }),
    ...parts.map((part, index) => dataAsset({ path: DATA_PATHS.catalog(index), value: part })),
    ...(count > 0
      ? [dataAsset({ path: DATA_PATHS.firstKeys, value: [...keys].filter(([key]) => isFirstKey(key)) })]
      : []),
  ];
}
