import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { packageFile, vendorFile } from '../../base/package-files.js';
import { quickDigest } from '../../base/source/inputs.js';

/** The manifest of the copy of a package that isadoc would load. Not every package exports its own. */
function manifestsOf(name: string): string[] {
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  const path = folders.map((folder) => join(folder, name, 'package.json')).find((each) => existsSync(each));
  return path === undefined ? [] : [path];
}

/**
 * Changes with the version of isadoc, of Node, or of a package that isadoc depends on. It also covers the command's
 * code, the layout and the copy of KaTeX, since a checkout changes those and keeps its version.
 */
export function programDigest(): string {
  const manifest = packageFile('package.json');
  const { dependencies } = JSON.parse(readFileSync(manifest, 'utf8')) as { dependencies: object };
  const code = readdirSync(packageFile('dist/bin')).sort();
  const paths = [
    manifest,
    packageFile('layouts/page.njk'),
    vendorFile('katex/katex.min.cjs'),
    ...code.map((name) => packageFile(`dist/bin/${name}`)),
    ...Object.keys(dependencies).flatMap(manifestsOf),
  ];
  const digests = paths.map((path) => quickDigest(readFileSync(path)));
  return quickDigest(JSON.stringify([process.versions, digests]));
}
