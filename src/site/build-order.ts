import type { ManualSource } from '../typeset/manual/discover.js';

/** The positions of the manuals, each after those of the sessions that its ROOT says it builds on. */
export function inDependencyOrder(manuals: readonly ManualSource[], wanted: readonly number[]): number[] {
  const positions = new Map(manuals.map(({ name }, position) => [name, position]));
  const below = (position: number): number[] => {
    const { parent = '', importedSessions = [] } = manuals[position]?.session ?? {};
    return [parent, ...importedSessions].flatMap((name) => positions.get(name) ?? []);
  };
  const ordered: number[] = [];
  const seen = new Set<number>();
  const stack: { position?: number; left: Iterator<number> }[] = [{ left: wanted.values() }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { done, value: position } = top.left.next();
    if (done) {
      stack.pop();
      if (top.position !== undefined) ordered.push(top.position);
    } else if (!seen.has(position)) {
      seen.add(position);
      stack.push({ position, left: below(position).values() });
    }
  }
  return ordered;
}
