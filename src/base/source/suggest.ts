/** The number of single-letter edits, a swap of neighbours among them, that turn one word into the other. */
export function editDistance(a: string, b: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (twoAbove[j - 2] ?? i) + 1 : i + j;
      row[j] = Math.min(
        (above[j] ?? 0) + 1,
        (row[j - 1] ?? 0) + 1,
        (above[j - 1] ?? 0) + Number(a[i - 1] !== b[j - 1]),
        swapped,
      );
    }
    [twoAbove, above] = [above, row];
  }
  return above[b.length] ?? 0;
}

/** A hint that names the candidate nearest to a misspelt name, if any is near. */
export function didYouMean(
  name: string,
  candidates: Iterable<string>,
  mostEdits = Math.max(1, Math.floor(name.length / 3)),
): string | undefined {
  let best: string | undefined;
  let reach = name.length > 100 ? 0 : mostEdits;
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > reach) continue;
    const edits = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (edits > reach) continue;
    best = candidate;
    reach = edits - 1;
  }
  return best === undefined ? undefined : `Did you mean ${best}?`;
}
