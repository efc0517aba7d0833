// The two programs that browser tests need. The global setup uses this too, so it must not import vitest.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { promisify } from 'node:util';

const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
  (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
);
export const executablePath = process.env.ISADOC_CHROMIUM ?? onPath.find((path) => existsSync(path));

/** Builds a site with the command line. */
export function buildInto(folder, ...args) {
  const cli = resolve(import.meta.dirname, '../../dist/bin/main.js');
  return promisify(execFile)(process.execPath, [cli, 'build', ...args, '-o', folder]);
}
