/** Parts a list into runs of neighbours that belong together. */
export function runsOf<T>(items: readonly T[], continues: (earlier: T, later: T) => boolean): T[][] {
  const runs: T[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    const last = run?.at(-1);
    if (last !== undefined && continues(last, item)) run?.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** Three or more items in a row become a range of the first and the last. The others stay alone. */
export function inRanges<T>(
  items: readonly T[],
  follows: (earlier: T, later: T) => boolean,
): ([T] | [T, T])[] {
  return runsOf(items, follows).flatMap((run): ([T] | [T, T])[] => {
    const [first, last] = [run[0], run.at(-1)];
    return first !== undefined && last !== undefined && run.length > 2
      ? [[first, last]]
      : run.map((item) => [item]);
  });
}
