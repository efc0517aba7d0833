/** What a style's program cannot do or mean. `offset` is the place in its file. */
export class StyleFault extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

/** A word of BibTeX's language. A name is called where it stands, unless a quote before it makes it a value. */
export type StyleWord = { offset: number } & (
  | { kind: 'literal'; value: string | number }
  | { kind: 'name' | 'quoted'; name: string }
  | { kind: 'block'; terms: StyleWord[] }
);

const WORD = /%.*|"([^"\n]*)"|#([+-]?\d+)|([{}])|(')?([^\s{}%"]+)|"/g;

/** Reads a `.bst` file: the names of commands, each followed by its arguments as blocks. */
export function parseStyle(source: string): StyleWord[] {
  const program: StyleWord[] = [];
  const open = [program];
  for (const { index: offset, 0: whole, 1: text, 2: number, 3: brace, 4: quote, 5: name } of source.matchAll(
    WORD,
  )) {
    const terms = open.at(-1) ?? program;
    if (text !== undefined) terms.push({ kind: 'literal', value: text, offset });
    else if (number) terms.push({ kind: 'literal', value: Number(number), offset });
    else if (name) terms.push({ kind: quote ? 'quoted' : 'name', name: name.toLowerCase(), offset });
    else if (brace === '{') {
      const inner: StyleWord[] = [];
      terms.push({ kind: 'block', terms: inner, offset });
      open.push(inner);
    } else if (brace && open.length > 1) open.pop();
    else if (!whole.startsWith('%')) throw new StyleFault(`This ${whole} has no partner`, offset);
  }
  if (open.length > 1) throw new StyleFault('A { is never closed', source.length);
  return program;
}
