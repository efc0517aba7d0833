import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { ask } from './inputs.js';

/** No system has longer paths, so they are not worth a search. */
export const LONGEST_PATH = 4096;

/** Whether `path` is `folder` or lies below it. */
export function contains(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** The path as it is if it is absolute, and otherwise from the folder. */
export function pathFrom(folder: string, path: string): string {
  return isAbsolute(path) ? path : join(folder, path);
}

/** The way from a folder to a path, with `/` between its steps on any system. */
export function relativeWithSlashes(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/');
}

/** The path with its symbolic links followed, as far as it exists. */
export function realPath(path: string): string {
  const absolute = resolve(path);
  const real = ask('realPath', absolute);
  if (real !== undefined) return real;
  const parent = dirname(absolute);
  return parent === absolute || absolute.length > LONGEST_PATH
    ? absolute
    : join(realPath(parent), basename(absolute));
}

/** The folder and each one above it. */
export function foldersUpFrom(folder: string): string[] {
  const above = join(folder, '..');
  return resolve(above) === resolve(folder) ? [folder] : [folder, ...foldersUpFrom(above)];
}
