import { inRanges } from '../runs.js';

/** A label that a reference names. */
export interface NamedLabel {
  name: string;
  /** Absent if there is no such label. */
  number: string | undefined;
  type: string;
  place: readonly number[] | undefined;
  /** Whether an empty item follows it in the list, which keeps it out of the middle of a range. */
  endsRange: boolean;
}

/** One label, or the first and the last of a range. */
export type LabelSpan = readonly [NamedLabel] | readonly [NamedLabel, NamedLabel];

/** By the counters, from the outermost. Tags and unknown labels come last. */
export function byPlace({ place: first }: NamedLabel, { place: second }: NamedLabel): number {
  if (!first || !second) return Number(!first) - Number(!second);
  const index = first.findIndex((value, level) => value !== second[level]);
  if (index < 0) return first.length - second.length;
  return (first[index] ?? 0) - (second[index] ?? Number.NEGATIVE_INFINITY);
}

function follows(earlier: NamedLabel, { place }: NamedLabel): boolean {
  if (!earlier.place || !place || earlier.endsRange) return false;
  const step = (place.at(-1) ?? 0) - (earlier.place.at(-1) ?? 0);
  return place.slice(0, -1).join() === earlier.place.slice(0, -1).join() && (step === 0 || step === 1);
}

/** A range of labels that all have one number is that number. */
export const compressed = (labels: readonly NamedLabel[]): LabelSpan[] =>
  inRanges(labels, follows).map((span) => (span[0].number === span[1]?.number ? [span[0]] : span));

/** The labels that read alike. Unless `gathers` is set, only neighbours come together. */
export function grouped(
  labels: readonly NamedLabel[],
  keyOf: (label: NamedLabel) => string,
  gathers: boolean,
): NamedLabel[][] {
  const groups: { key: string; members: NamedLabel[] }[] = [];
  for (const label of labels) {
    const key = keyOf(label);
    const group = (gathers ? groups : groups.slice(-1)).find((candidate) => candidate.key === key);
    if (group) group.members.push(label);
    else groups.push({ key, members: [label] });
  }
  return groups.map(({ members }) => members);
}
