// Fails if a folder of src/ imports from one that is not above it in the table of docs/architecture.md.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = process.argv[2] ?? fileURLToPath(new URL('..', import.meta.url));
const source = join(root, 'src');
const table = readFileSync(join(root, 'docs/architecture.md'), 'utf8');
const order = Array.from(table.matchAll(/^\| `([\w/]+)\/`/gm), ([, folder]) => folder);

/** The deepest folder of the table that holds the file, or else the file's own. */
function folderOf(path) {
  const own = dirname(path).replaceAll(sep, '/');
  const around = order.filter((folder) => `${own}/`.startsWith(`${folder}/`));
  return around.sort((a, b) => b.length - a.length)[0] ?? own;
}

function faultsOf(file) {
  const rank = order.indexOf(folderOf(file));
  if (rank < 0) return [`src/${folderOf(file)}/ is not in docs/architecture.md`];
  const imports = readFileSync(join(source, file), 'utf8').matchAll(/(?:from |import[ (])'(\.[^']*)'/g);
  const targets = Array.from(imports, ([, path]) =>
    folderOf(relative(source, join(source, dirname(file), path))),
  );
  return targets
    .filter((target) => !order.slice(0, rank + 1).includes(target))
    .map((target) => `src/${file} imports from ${target}/, which is not above it`);
}

const files = readdirSync(source, { recursive: true }).filter(
  (file) => file.endsWith('.ts') && file.includes(sep),
);
const faults = new Set(files.flatMap(faultsOf));
for (const fault of faults) console.error(fault);
process.exitCode = faults.size > 0 ? 1 : 0;
