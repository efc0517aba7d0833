// Bundles the command line into dist/bin. Node takes longer to load some hundred small modules than to run them.
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

rmSync(path('dist/bin'), { recursive: true, force: true });
// As deep in the package as the modules that it replaces, which find their files by `import.meta.url`.
await build({
  entryPoints: [path('src/cli/main.ts'), path('src/cli/builder-thread.ts')],
  outdir: path('dist/bin'),
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'node20',
  logLevel: 'warning',
});
