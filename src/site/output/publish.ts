import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { contains, realPath } from '../../base/source/paths.js';

/** Lists the files that isadoc wrote, which are the only ones that it ever removes. */
const MANIFEST = '.isadoc-files.json';
const MANIFEST_VERSION = 1;
const STAGING = '.isadoc-staging-';

/** The source, if any, that writing to this folder could overwrite. */
export function sourceWithin(output: string, sources: readonly string[]): string | undefined {
  const given = sources.find((source) => contains(realPath(output), realPath(source)));
  const isAmongSources = sources.some((source) => contains(realPath(source), realPath(output)));
  if (given !== undefined || !isAmongSources || !entryAt(realPath(output))?.isDirectory()) return given;
  const held = readdirSync(output).find((name) => /^ROOT$|\.(thy|tex)$/.test(name));
  return held && join(output, held);
}

/**
 * Lets `write` make the site in a folder of its own, then moves it into `output` and removes what is left of the
 * previous one. Until `write` is done, the previous site is untouched.
 */
export async function publish<T>(output: string, write: (staging: string) => Promise<T>): Promise<T> {
  const existed = existsSync(output);
  mkdirSync(output, { recursive: true });
  for (const name of readdirSync(output))
    if (name.startsWith(STAGING)) rmSync(join(output, name), { recursive: true, force: true });
  // Within the output folder, since only a move on the same file system is instant.
  const staging = mkdtempSync(join(output, STAGING));
  try {
    const result = await write(staging);
    // Where there was nothing to build, the previous site is better than none.
    if (readdirSync(staging).length > 0) withoutInterruption(() => replace(output, staging));
    return result;
  } finally {
    rmSync(staging, { recursive: true, force: true });
    if (!existed) removeEmptyFolders(dirname(resolve(output)), resolve(output));
  }
}

function replace(output: string, staging: string): void {
  const files = filesBelow(staging).sort();
  const earlier = readManifest(output);
  const folders = [...new Set(files.flatMap(foldersOf))];
  const leaving = new Set(folders.filter((folder) => !liesWithin(output, folder)));
  const outside = files.find((file) => leaving.has(dirname(file)));
  if (outside) throw new Error(`${join(output, outside)} would be written through a link, outside ${output}`);
  // A file where a folder belongs, or a folder where a file does, would stop the move halfway.
  const obstacle =
    folders.find((folder) => entryAt(join(output, folder))?.isFile()) ??
    files.find((file) => entryAt(join(output, file))?.isDirectory());
  if (obstacle)
    throw new Error(`${join(output, obstacle)} is in the way of the site. Move it, or choose another folder`);
  // Should the process be killed halfway, the next build still knows both sets of files.
  writeManifest(output, [...new Set([...earlier, ...files])]);
  for (const folder of folders) mkdirSync(join(output, folder), { recursive: true });
  for (const file of files) renameSync(join(staging, file), join(output, file));
  const current = new Set(files);
  for (const file of earlier.filter((name) => !current.has(name) && liesWithin(output, dirname(name)))) {
    rmSync(join(output, file), { force: true });
    removeEmptyFolders(resolve(output), dirname(resolve(output, file)));
  }
  writeManifest(output, files);
}

function liesWithin(output: string, folder: string): boolean {
  return contains(realPath(output), realPath(join(output, folder)));
}

function foldersOf(path: string): string[] {
  const folder = dirname(path);
  return folder === '.' ? [] : [folder, ...foldersOf(folder)];
}

function entryAt(path: string): Stats | undefined {
  return existsSync(path) ? lstatSync(path) : undefined;
}

function filesBelow(folder: string, top = folder): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesBelow(path, top) : [relative(top, path).replaceAll(sep, '/')];
  });
}

function readManifest(output: string): string[] {
  try {
    const { files } = JSON.parse(readFileSync(join(output, MANIFEST), 'utf8')) as { files?: unknown };
    return Array.isArray(files) ? files.filter((file) => typeof file === 'string') : [];
  } catch {
    // Without a list that can be read, nothing here is known to be ours.
    return [];
  }
}

function writeManifest(output: string, files: readonly string[]): void {
  rmSync(join(output, MANIFEST), { force: true });
  writeFileSync(join(output, MANIFEST), `${JSON.stringify({ version: MANIFEST_VERSION, files })}\n`);
}

/** Removes the folder if it is empty, and likewise those above it, short of `top`. */
function removeEmptyFolders(top: string, folder: string): void {
  for (
    let path = folder;
    path !== top && existsSync(path) && readdirSync(path).length === 0;
    path = dirname(path)
  )
    rmdirSync(path);
}

/** A signal that has a listener waits for the event loop, so it cannot end the process in the middle of `work`. */
function withoutInterruption(work: () => void): void {
  const signals = ['SIGINT', 'SIGTERM'] as const;
  const release = (): void => {
    for (const signal of signals) process.off(signal, resend);
  };
  const resend = (signal: NodeJS.Signals): void => {
    release();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  for (const signal of signals) process.on(signal, resend);
  try {
    work();
  } finally {
    // Twice, so that the loop has polled for signals in between.
    setImmediate(() => setImmediate(release));
  }
}
