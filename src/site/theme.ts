import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Asset } from '../figures/images.js';

export const LAYOUTS: string = fileURLToPath(new URL('../../layouts', import.meta.url));

/** The style sheet and fonts of the copy of KaTeX that renders. Browsers need only the WOFF2 files. */
function katexAssets(): Asset[] {
  const folder = dirname(createRequire(import.meta.url).resolve('katex'));
  const css = readFileSync(join(folder, 'katex.min.css'), 'utf8').replace(
    /,url\([^)]*\.(woff|ttf)\) format\("\w+"\)/g,
    '',
  );
  const fonts = readdirSync(join(folder, 'fonts')).filter((name) => name.endsWith('.woff2'));
  return [
    { path: 'assets/katex/katex.css', content: css },
    ...fonts.map((name) => ({
      path: `assets/katex/fonts/${name}`,
      content: readFileSync(join(folder, 'fonts', name)),
    })),
  ];
}

export function themeAssets(hasMath: boolean): Asset[] {
  const folder = join(LAYOUTS, 'css');
  const css = readdirSync(folder)
    .sort()
    .map((name) => readFileSync(join(folder, name), 'utf8'));
  return [{ path: 'assets/isadoc.css', content: css.join('\n') }, ...(hasMath ? katexAssets() : [])];
}
