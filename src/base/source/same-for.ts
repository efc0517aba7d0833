/** A table with the same value under each of the names, which have white space between them. */
export function sameFor<const T>(names: string, value: T): Record<string, T> {
  return Object.fromEntries(Array.from(names.match(/\S+/g) ?? [], (name) => [name, value]));
}
