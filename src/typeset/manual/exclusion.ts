import { relative, resolve, sep } from 'node:path';

/** Whether the option `exclude` leaves out a file or folder. */
export type Exclusion = (path: string) => boolean;

const withSlashes = (path: string): string => path.replaceAll(sep, '/').normalize();

/** A pattern without a folder in it, which holds at any depth. */
export function isBareName(pattern: string): boolean {
  return !withSlashes(pattern).replace(/\/$/, '').includes('/');
}

const WILDCARDS = new Map([
  ['**/', '(?:.*/)?'],
  ['**', '.*'],
  ['*', '[^/]*'],
]);

/** Only stars are special, so the folder that a pattern starts at may have any other character in its name. */
function asExpression(pattern: string): string {
  return withSlashes(pattern)
    .replace(/\/$/, '')
    .replace(/\*\*\/?|[*\\^$.+?()[\]{}|]/g, (sign) => WILDCARDS.get(sign) ?? `\\${sign}`);
}

/** A pattern leaves out what it matches and all below that. Bare names are looked for below `top`. */
export function exclusion(patterns: readonly string[] = [], top = '.'): Exclusion {
  const tests = patterns.map((pattern): Exclusion => {
    if (isBareName(pattern)) {
      const name = new RegExp(`(^|/)${asExpression(pattern)}(/|$)`);
      return (path) => name.test(withSlashes(relative(top, path)));
    }
    const start = new RegExp(`^${asExpression(resolve(pattern))}(/|$)`);
    return (path) => start.test(withSlashes(resolve(path)));
  });
  return (path) => tests.some((test) => test(path));
}
