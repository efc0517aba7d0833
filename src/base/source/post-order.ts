/**
 * The roots and all that they depend on, each after its dependencies. Those in `seen` are left out, and the others
 * join them. It keeps its own stack, since a chain of imports may be longer than JavaScript's.
 */
export function postOrder<T>(
  roots: Iterable<T>,
  dependenciesOf: (item: T) => Iterable<T>,
  seen = new Set<T>(),
): T[] {
  const ordered: T[] = [];
  const stack: { item?: T; left: Iterator<T> }[] = [{ left: roots[Symbol.iterator]() }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const { done, value: item } = top.left.next();
    if (done) {
      stack.pop();
      if (top.item !== undefined) ordered.push(top.item);
    } else if (!seen.has(item)) {
      seen.add(item);
      stack.push({ item, left: dependenciesOf(item)[Symbol.iterator]() });
    }
  }
  return ordered;
}
