// Both set the pattern's position first, so that one pattern can serve scans that nest.

/** What a sticky pattern matches at `offset`, or the empty string. */
export function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.test(text) ? text.slice(offset, pattern.lastIndex) : '';
}

/** The first match of a global pattern from `offset` on, or that of a sticky one at `offset`. */
export function matchFrom(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
