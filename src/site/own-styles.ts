import { dirname, join, posix } from 'node:path';
import { isRelative, splitAddress } from '../base/source/addresses.js';
import type { Diagnostics } from '../base/source/diagnostics.js';
import { realPath } from '../base/source/paths.js';
import type { Location } from '../base/source/source-file.js';
import { SourceTree } from '../base/source/source-tree.js';
import type { Asset } from '../typeset/figures/settings.js';
import { themeFile } from './own-files.js';

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const URL_FUNCTION = String.raw`\burl\(\s*(?:${STRING}|[^)]*?)\s*\)`;

/** Comments and other strings are matched too, so that nothing within them is taken for an address. */
const PIECES = new RegExp(
  [
    String.raw`/\*[\s\S]*?\*/`,
    String.raw`@import\s*(?<imported>${URL_FUNCTION}|${STRING})(?<conditions>[^;]*);`,
    `(?<named>${URL_FUNCTION})`,
    STRING,
  ].join('|'),
  'gi',
);

/** The address within `url(…)` or quotes. */
function addressIn(written: string): string {
  return written
    .replace(/^url\(\s*|\s*\)$/gi, '')
    .replace(/^["']|["']$/g, '')
    .replace(/\\([^\da-f])/gi, '$1');
}

/** The rules under the conditions of their `@import`: a layer, then `supports(…)`, then media. */
function underConditions(rules: string, conditions: string): string {
  const pattern = /^\s*(layer\b(?:\((.*?)\))?)?\s*(?:supports(\((?:[^()]|\([^()]*\))*\)))?(.*)$/s;
  const [, layer, layerName = '', supports, media = ''] = pattern.exec(conditions) ?? [];
  let result = rules;
  if (layer) result = `@layer ${layerName} {\n${result}\n}`;
  if (supports) result = `@supports ${supports} {\n${result}\n}`;
  if (media.trim()) result = `@media ${media.trim()} {\n${result}\n}`;
  return result;
}

/** Reads an author's style sheets for their new place at the end of `assets/isadoc.css`. */
export class OwnStyles {
  /** The pictures and fonts that the sheets name. */
  readonly assets: Asset[] = [];
  /** The imports from the web, which CSS allows only before all other rules. */
  readonly imports: string[] = [];
  readonly #staticPaths: readonly string[];
  readonly #diagnostics: Diagnostics;

  constructor(staticPaths: readonly string[], diagnostics: Diagnostics) {
    this.#staticPaths = staticPaths;
    this.#diagnostics = diagnostics;
  }

  /** The sheet's rules, with those of the files that it imports. */
  read(path: string, wantedAt?: Location, importers: readonly string[] = []): string {
    // Browsers, too, pass over a sheet that imports itself.
    if (importers.includes(realPath(path))) return '';
    const file = new SourceTree([path], this.#diagnostics).read(path, wantedAt ?? path);
    if (!file) return '';
    let rules = '';
    let end = 0;
    for (const match of file.text.matchAll(PIECES)) {
      const { imported, conditions = '', named } = match.groups ?? {};
      const address = addressIn(imported ?? named ?? '');
      const at = file.at(match.index);
      rules += file.text.slice(end, match.index);
      end = match.index + match[0].length;
      if (imported && isRelative(address)) {
        const source = join(dirname(path), splitAddress(address).path);
        rules += underConditions(this.read(source, at, [...importers, realPath(path)]), conditions);
      } else if (imported) this.imports.push(match[0]);
      else rules += (named && this.#copied(address, at)) ?? match[0];
    }
    return rules + file.text.slice(end);
  }

  /** Copies the file at this address, and gives the `url(…)` of the copy. */
  #copied(address: string, at: Location): string | undefined {
    const { path, suffix } = splitAddress(address);
    if (!isRelative(address) || path === '') return undefined;
    const source = join(dirname(at.file.path), path);
    if (!new SourceTree([], this.#diagnostics).isFile(source)) {
      // As it stands, the address starts at `assets/`, from where it may lead to a static file.
      if (!this.#staticPaths.includes(posix.join('assets', path)))
        this.#diagnostics.warn(
          'missing-file',
          `There is no file ${source}`,
          at,
          'Paths in a style sheet start at its folder',
        );
      return undefined;
    }
    const asset = themeFile(source, at, this.#diagnostics);
    if (!asset) return undefined;
    this.assets.push(asset);
    return `url(${JSON.stringify(posix.relative('assets', asset.path) + suffix)})`;
  }
}
