import { execFileSync } from 'node:child_process';
import { lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { satisfies } from 'semver';
import { PROJECT } from './measure.js';

/** The oldest release of each line of Node that isadoc supports. */
const NODE_VERSIONS = ['20.11.0', '22.0.0', '24.0.0'];

const npm = (cwd, ...args) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: 'pipe' });

/** What is installed in a project: its packages, the bytes of their files, and the bytes that they take on disk. */
export function installedIn(folder) {
  const modules = join(folder, 'node_modules');
  const entries = readdirSync(modules, { recursive: true }).map((name) => lstatSync(join(modules, name)));
  return {
    packages: JSON.parse(readFileSync(join(modules, '.package-lock.json'), 'utf8')).packages,
    bytes: entries.filter((entry) => entry.isFile()).reduce((sum, { size }) => sum + size, 0),
    diskBytes: entries.reduce((sum, { blocks }) => sum + 512 * blocks, 0),
  };
}

/** The packages that `--engine-strict` would refuse on a supported Node, each with that version. */
export function refusals(packages) {
  return Object.entries(packages).flatMap(([path, { engines }]) =>
    NODE_VERSIONS.filter((version) => !satisfies(version, engines?.node ?? '*')).map(
      (version) => `${path} on ${version}`,
    ),
  );
}

/** Packs isadoc as it is compiled, and installs it in a new project. */
export function install(folder) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{"private": true}');
  const [{ filename, size }] = JSON.parse(
    npm(PROJECT, 'pack', '--json', '--ignore-scripts', '--pack-destination', folder),
  );
  npm(folder, 'install', '--engine-strict', '--no-audit', '--no-fund', `./${filename}`);
  return { ...installedIn(folder), tarballBytes: size };
}
