import type { NameRecord } from './format.js';

/** The name of a declaration as Isabelle has it in full. */
export function longNameOf({ name, qualifier }: NameRecord): string {
  return qualifier === undefined ? name : `${qualifier}.${name}`;
}

/** Whether the parts before a name are some of those of its long name, in their order. */
function fitsQualifier(parts: readonly string[], qualifier: string): boolean {
  const left = [...parts];
  for (const part of qualifier.split('.')) if (left[0] === part || left[0] === `${part}_class`) left.shift();
  return left.length === 0;
}

/** Whether the name, with as much of its long name as one likes, is the declaration's or one that it generates. */
export function namesDeclaration(wanted: string, { name, qualifier, generates = [] }: NameRecord): boolean {
  if (qualifier === undefined) return false;
  const parts = wanted.split('.');
  const fits = (own: string): boolean => {
    const ending = own.split('.');
    const start = parts.length - ending.length;
    const hasEnding =
      start >= 0 && ending.every((part, index) => part === '*' || part === parts[start + index]);
    return hasEnding && fitsQualifier(parts.slice(0, start), qualifier);
  };
  return fits(name) || generates.some(fits);
}

/** The keys of the catalog under which a manual with that declaration is listed. */
export function baseNamesIn(wanted: string): string[] {
  return [...new Set([wanted, ...wanted.split('.').slice(-2)])].filter(Boolean);
}
