import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile, vendorFile } from '../base/package-files.js';
import type { Diagnostics } from '../base/source/diagnostics.js';
import { OWN_WORDS_VARIABLE, type OwnWords } from '../base/words/words.js';
import type { Asset } from '../typeset/figures/settings.js';
import type { SiteOptions } from './options.js';
import { staticPaths } from './own-files.js';
import { OwnStyles } from './own-styles.js';

export const LAYOUTS: string = packageFile('layouts');
/** What scripts/build-theme.js makes. */
const BUILT = packageFile('dist/theme');

/** The style sheet and fonts of the copy of KaTeX that renders. Browsers need only the WOFF2 files. */
export function katexAssets(): Asset[] {
  const folder = vendorFile('katex');
  const css = readFileSync(join(folder, 'katex.min.css'), 'utf8').replace(
    /,url\([^)]*\.(woff|ttf)\) format\("\w+"\)/g,
    '',
  );
  const fonts = readdirSync(join(folder, 'fonts'));
  return [
    { path: 'assets/katex/LICENSE.txt', content: readFileSync(join(folder, 'LICENSE')) },
    { path: 'assets/katex/katex.css', content: css },
    ...fonts.map((name) => ({
      path: `assets/katex/fonts/${name}`,
      content: readFileSync(join(folder, 'fonts', name)),
    })),
  ];
}

/** The files directly in a folder of the built theme. */
function builtFiles(folder: string, pattern: RegExp): Asset[] {
  return readdirSync(join(BUILT, folder))
    .filter((name) => pattern.test(name))
    .map((name) => ({ path: `assets/${folder}${name}`, content: readFileSync(join(BUILT, folder, name)) }));
}

/** All style sheets as one. Those for special media come last, since they override the others. */
function styleSheet(): string {
  const folder = join(LAYOUTS, 'css');
  const isLate = (name: string): number => Number(name.startsWith('media-'));
  const names = readdirSync(folder)
    .sort()
    .sort((a, b) => isLate(a) - isLate(b));
  return [join(BUILT, 'fonts.css'), ...names.map((name) => join(folder, name))]
    .map((path) => readFileSync(path, 'utf8'))
    .join('\n');
}

/** The one style sheet, with the author's colours and sheets at its end, and the files that those name. */
function styleAssets(options: SiteOptions, diagnostics: Diagnostics): Asset[] {
  const { accent, link, stylesheets = [] } = options.theme ?? {};
  const own = new OwnStyles(staticPaths(options.static, diagnostics), diagnostics);
  const rules = stylesheets.map((path) => own.read(path));
  const colors = Object.entries({ accent, link }).flatMap(([name, color]) =>
    color ? [`:root { --${name}: ${color}; }`] : [],
  );
  const content = [...own.imports, styleSheet(), ...colors, ...rules].join('\n');
  return [{ path: 'assets/isadoc.css', content }, ...own.assets];
}

/** The scripts that every site has. The main one starts with the author's words, where there are any. */
function scripts(words: OwnWords | undefined): Asset[] {
  const start = words ? `globalThis.${OWN_WORDS_VARIABLE}=${JSON.stringify(words)};\n` : '';
  return builtFiles('', /(?<!^release-switch)\.js$/).map(({ path, content }) => ({
    path,
    content: path === 'assets/isadoc.js' ? start + content.toString() : content,
  }));
}

export function themeAssets(options: SiteOptions, diagnostics: Diagnostics): Asset[] {
  return [
    ...styleAssets(options, diagnostics),
    ...scripts(options.words),
    ...builtFiles('fonts/', /\.(woff2|txt)$/),
  ];
}
