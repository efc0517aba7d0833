// Prepares what the browser loads, in dist/theme: the scripts and the fonts.
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { buildFonts } from './fonts.js';

const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

// Classic scripts, since browsers refuse modules on pages opened from file://.
await build({
  entryPoints: readdirSync(path('src/render/client/entries')).map((name) =>
    path(`src/render/client/entries/${name}`),
  ),
  outdir: path('dist/theme'),
  bundle: true,
  minify: true,
  format: 'iife',
  target: 'es2022',
  logLevel: 'warning',
});
await buildFonts(path('dist/theme'), path('node_modules/.cache/isadoc-fonts'));
