// Bundles the command line into dist/bin. Node takes longer to load some hundred small modules than to run them.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { licencesOf } from './licences.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const outdir = join(root, 'dist/bin');
/** Every build loads these. The other dependencies are loaded when needed, or find files of their own. */
const BUNDLED = ['unified', 'vfile', 'rehype-stringify'];
const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

rmSync(outdir, { recursive: true, force: true });
// The folder is as deep in the package as base/package-files.ts, which finds the package by `import.meta.url`.
const bundle = (entry) =>
  build({
    absWorkingDir: root,
    entryPoints: [entry],
    outdir,
    bundle: true,
    splitting: true,
    external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
    platform: 'node',
    format: 'esm',
    target: 'node20',
    metafile: true,
    logLevel: 'warning',
  });
// Apart, since sharing would cut a thread's code into as many pieces as the commands need.
const entries = ['main', 'builder-thread', 'capture-thread'];
const results = await Promise.all(entries.map((name) => bundle(`src/hosts/cli/${name}.ts`)));

writeFileSync(join(outdir, 'LICENSES.txt'), licencesOf(results, root));
