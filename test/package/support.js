import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { run } from '../support/cli.js';

/** The milliseconds that an install may take. */
export const INSTALLING = 900_000;

/** A folder outside the checkout, which is removed after the file's tests. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'isadoc-package-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Without what `npm test` tells its children of this project. */
const environment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);

export async function shell(cwd, script, env = {}) {
  const { status, stdout, stderr } = await run('bash', ['-ec', script], {
    cwd,
    env: { ...environment, ...env },
  });
  expect(status, `${script}\n${stdout}${stderr}`).toBe(0);
  return stdout + stderr;
}

export function write(folder, name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
}

export const read = (folder, name) => readFileSync(join(folder, name), 'utf8');

/** The installed command, as npx finds it. Starting npx too is left to the samples from the docs. */
export const ISADOC = 'node_modules/.bin/isadoc';

/** Makes a new project in the folder, with the package from this source. */
export async function startProject(folder, source) {
  write(folder, 'package.json', '{"private": true}');
  await shell(folder, `npm install --prefer-offline --no-audit --no-fund ${source} && npx isadoc init`);
}
