import type { ProverValue } from '../../base/tree/nodes.js';

export type ValueCounts = Partial<Record<ProverValue['origin'], number>>;

/** How many of the values came from where. */
export function countValues(values: readonly ProverValue[]): ValueCounts {
  const counts: ValueCounts = {};
  for (const { origin } of values) counts[origin] = (counts[origin] ?? 0) + 1;
  return counts;
}

export function totalValues(counts: readonly ValueCounts[]): ValueCounts {
  const sum: Record<string, number> = {};
  for (const [origin, count] of counts.flatMap((each) => Object.entries(each)))
    sum[origin] = (sum[origin] ?? 0) + count;
  return sum;
}

/** What the build says of its values, if it has any. `advice` says how to get Isabelle's output. */
export function summarizeValues(
  { output = 0, captured = 0, source = 0, placeholder = 0 }: ValueCounts,
  advice: () => string,
): string[] {
  if (output + captured + source + placeholder === 0) return [];
  const counts = `Values: ${output} from Isabelle's output, ${captured} captured, ${source} from the sources, ${placeholder} ${placeholder === 1 ? 'placeholder' : 'placeholders'}`;
  return source + placeholder > 0
    ? [counts, `  For exact values, ${advice()}; isadoc capture keeps them`]
    : [counts];
}
