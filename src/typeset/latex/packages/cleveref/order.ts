/** A label that a reference names. */
export interface Cited {
  name: string;
  /** Absent if there is no such label. */
  number: string | undefined;
  type: string;
  place: readonly number[] | undefined;
  /** Whether an empty item follows it in the list, which keeps it out of the middle of a range. */
  endsRange: boolean;
}

/** One label, or the first and the last of a range. */
export type Span = readonly [Cited] | readonly [Cited, Cited];

/** By the counters, from the outermost. Tags and unknown labels come last. */
export function byPlace({ place: first }: Cited, { place: second }: Cited): number {
  if (!first || !second) return Number(!first) - Number(!second);
  const index = first.findIndex((value, level) => value !== second[level]);
  if (index < 0) return first.length - second.length;
  return (first[index] ?? 0) - (second[index] ?? Number.NEGATIVE_INFINITY);
}

function follows(earlier: Cited, { place }: Cited): boolean {
  if (!earlier.place || !place || earlier.endsRange) return false;
  const step = (place.at(-1) ?? 0) - (earlier.place.at(-1) ?? 0);
  return place.slice(0, -1).join() === earlier.place.slice(0, -1).join() && (step === 0 || step === 1);
}

/** Three or more numbers in a row become a range. */
export function compressed(labels: readonly Cited[]): Span[] {
  const runs: Cited[][] = [];
  for (const label of labels) {
    const run = runs.at(-1);
    const last = run?.at(-1);
    if (last && follows(last, label)) run?.push(label);
    else runs.push([label]);
  }
  return runs.flatMap((run): Span[] => {
    const [first, last] = [run[0], run.at(-1)];
    return first && last && run.length > 2 ? [[first, last]] : run.map((label) => [label]);
  });
}

/** The labels that read alike. Unless `gathers` is set, only neighbours come together. */
export function grouped(
  labels: readonly Cited[],
  keyOf: (label: Cited) => string,
  gathers: boolean,
): Cited[][] {
  const groups: { key: string; members: Cited[] }[] = [];
  for (const label of labels) {
    const key = keyOf(label);
    const group = (gathers ? groups : groups.slice(-1)).find((candidate) => candidate.key === key);
    if (group) group.members.push(label);
    else groups.push({ key, members: [label] });
  }
  return groups.map(({ members }) => members);
}
