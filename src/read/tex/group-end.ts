/** The offset after the `}` that closes the `{` at `start`. */
export function groupEnd(tex: string, start: number): number | undefined {
  let depth = 0;
  for (let index = start; index < tex.length; index++) {
    const character = tex[index];
    if (character === '\\') index++;
    else if (character === '{') depth++;
    else if (character === '}' && --depth === 0) return index + 1;
  }
  return undefined;
}
