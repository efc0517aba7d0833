/** What hides a dollar sign (an escape, a code span, an address, `$$`), the end of a paragraph, or a dollar sign. */
const MARK = /\\.|`[^`\n]*`|\]\([^\s()]*\)|\]: *\S+$|:\/\/\S*|\${2,}|\n[ \t]*\n|\$/gm;

/**
 * The offsets of the dollar signs that are text, as in `$5` and `$HOME`. By the rule of GitHub and Pandoc, a formula has
 * no space just within its signs, and no digit after it.
 */
export function plainDollars(source: string): number[] {
  const plain: number[] = [];
  let opener: number | undefined;
  for (const { 0: mark, index } of source.matchAll(MARK)) {
    if (mark !== '$' && !mark.startsWith('\n')) continue;
    const closes =
      mark === '$' && /\S/.test(source.charAt(index - 1)) && !/\d/.test(source.charAt(index + 1));
    if (opener !== undefined && closes) {
      opener = undefined;
      continue;
    }
    if (opener !== undefined) plain.push(opener);
    opener = mark === '$' && /\S/.test(source.charAt(index + 1)) ? index : undefined;
    if (mark === '$' && opener === undefined) plain.push(index);
  }
  return opener === undefined ? plain : [...plain, opener];
}
