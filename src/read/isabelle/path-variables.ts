import { posix } from 'node:path';
import { ask } from '../../base/source/inputs.js';

/** Values for the `$NAME` in paths. They come before those of the environment. */
export type Variables = Readonly<Record<string, string>>;

/** A path with its variables replaced, or the name of the first that has no value. */
export type Expansion = { path: string; unset?: undefined } | { path?: undefined; unset: string };

/** The start of a path into Isabelle's own folder. */
export const ISABELLE_HOME = /^(~~|\$ISABELLE_HOME)(?=\/|$)/;

const SHORT_NAMES = new Map([
  ['~', 'USER_HOME'],
  ['~~', 'ISABELLE_HOME'],
]);

/** As in Isabelle, a variable is a whole step of the path, and an empty value counts as none. */
export function expandPath(written: string, variables: Variables): Expansion {
  if (!/[$~]/.test(written)) return { path: written };
  const values = new Map(Object.entries(variables));
  let steps: string[] = [];
  for (const step of written.split('/')) {
    const name = step.startsWith('$') ? step.slice(1) : SHORT_NAMES.get(step);
    const value = name === undefined ? step : (values.get(name) ?? ask('variable', name));
    if (name !== undefined && !value) return { unset: name };
    // A value that starts at the root of the disk replaces what came before it.
    if (value?.startsWith('/')) steps = [];
    steps.push(value ?? '');
  }
  return { path: posix.normalize(steps.join('/')) };
}

export function howToSet(name: string): string {
  return `Set ${name} in the environment, or under variables in the configuration`;
}
