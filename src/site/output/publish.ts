import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Failure } from '../../base/failure.js';
import { type Diagnostic, Diagnostics } from '../../base/source/diagnostics.js';
import { contains, realPath, relativeWithSlashes } from '../../base/source/paths.js';
import { type Digests, digestOfFile, readManifest, writeManifest } from './manifest.js';
import { SET_ASIDE, setAsideForeignFiles } from './set-aside.js';
import { Workspace } from './workspace.js';

export interface PublishSettings<T> {
  /** Whether what was made has all its parts. If not, it never takes the place of a site that has. */
  isSound?(made: T): boolean;
  /** Whether the folder is isadoc's alone, so that nothing in it needs to be kept. */
  isPrivate?: boolean | undefined;
}

export interface Publication<T> {
  made: T;
  isPublished: boolean;
  /** About the files that were set aside. */
  diagnostics: Diagnostic[];
}

/** The source, if any, that writing to this folder could overwrite. */
export function sourceWithin(output: string, sources: readonly string[]): string | undefined {
  const given = sources.find((source) => contains(realPath(output), realPath(source)));
  const isAmongSources = sources.some((source) => contains(realPath(source), realPath(output)));
  if (given !== undefined || !isAmongSources || !entryAt(realPath(output))?.isDirectory()) return given;
  // A theory that an earlier build copied from the static folder is no source.
  const written = readManifest(output).files;
  const held = readdirSync(output).find((name) => /^ROOT$|\.(thy|tex)$/.test(name) && !written.has(name));
  return held && join(output, held);
}

/**
 * Lets `write` make the site in a folder of its own, then moves it into `output` and removes what is left of the
 * previous one. Until `write` is done, the previous site is untouched.
 */
export async function publish<T>(
  output: string,
  write: (staging: string) => Promise<T>,
  { isSound = () => true, isPrivate = false }: PublishSettings<T> = {},
): Promise<Publication<T>> {
  const existed = existsSync(output);
  const workspace = new Workspace(output);
  const diagnostics = new Diagnostics();
  try {
    const made = await write(workspace.staging);
    const isPublished = await workspace.takeTurn(() => {
      const files = filesBelow(workspace.staging).sort();
      const { files: earlier, isSound: wasSound } = readManifest(output);
      if (files.length === 0 || (wasSound && !isSound(made))) return false;
      checkWay(output, files);
      // The list is only a file in the folder, so it may name anything.
      const folders = new Set([...earlier.keys()].map((file) => dirname(file)));
      const within = new Set([...folders].filter((folder) => liesWithin(output, folder)));
      for (const file of earlier.keys()) if (!within.has(dirname(file))) earlier.delete(file);
      const next: Digests = new Map(
        files.map((file) => [file, isPrivate ? undefined : digestOfFile(join(workspace.staging, file))]),
      );
      const unchanged = isPrivate
        ? new Set<string>()
        : setAsideForeignFiles(output, earlier, next, diagnostics);
      replace(output, workspace.staging, { earlier, next, unchanged });
      writeManifest(output, { files: next, isSound: isSound(made) });
      return true;
    });
    return { made, isPublished, diagnostics: diagnostics.all };
  } finally {
    workspace.remove();
    if (!existed) removeEmptyFolders(dirname(resolve(output)), resolve(output));
  }
}

/** Fails, before anything is moved, for what would lead a file out of the folder or stop the move halfway. */
function checkWay(output: string, files: readonly string[]): void {
  const folders = [...new Set(files.flatMap(foldersOf))];
  const leaving = [...folders, SET_ASIDE].find((folder) => !liesWithin(output, folder));
  if (leaving) throw new Failure(`${join(output, leaving)} is a link that leads outside ${output}`);
  const obstacle =
    folders.find((folder) => entryAt(join(output, folder))?.isFile()) ??
    files.find((file) => entryAt(join(output, file))?.isDirectory());
  if (obstacle)
    throw new Failure(
      `${join(output, obstacle)} is in the way of the site. Move it, or choose another folder`,
    );
}

interface Replacement {
  earlier: Digests;
  next: Digests;
  /** These stay as they are. Some file systems write a file to the disk at once if it takes the place of another. */
  unchanged: ReadonlySet<string>;
}

function replace(output: string, staging: string, { earlier, next, unchanged }: Replacement): void {
  // Should the process be killed halfway, the next build still knows both sets of files.
  const both: Digests = new Map([...earlier.keys(), ...next.keys()].map((file) => [file, undefined]));
  writeManifest(output, { files: both, isSound: false });
  for (const folder of new Set([...next.keys()].map(dirname)))
    mkdirSync(join(output, folder), { recursive: true });
  for (const file of next.keys())
    if (!unchanged.has(file)) renameSync(join(staging, file), join(output, file));
  for (const file of earlier.keys()) {
    if (next.has(file) || entryAt(join(output, file))?.isDirectory()) continue;
    rmSync(join(output, file), { force: true });
    removeEmptyFolders(resolve(output), dirname(resolve(output, file)));
  }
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
    return entry.isDirectory() ? filesBelow(path, top) : [relativeWithSlashes(top, path)];
  });
}

/** Removes the folder if it is empty, and likewise those above it, short of `top`. */
function removeEmptyFolders(top: string, folder: string): void {
  try {
    for (let path = folder; path !== top; path = dirname(path)) rmdirSync(path);
  } catch {
    // The first folder that holds something refuses, which ends the climb.
  }
}
