import type { Node } from '../../base/tree/nodes.js';
import { divisionsOf, titleLines } from './title-lines.js';

// LaTeX's \author holds names, addresses and thanks alike, so the names have to be told by their looks.

const SEPARATOR = /\s*(?:[,;&·]|\b(?:and|und|et)\s)\s*/;
const NO_PERSON =
  /\b(univ|institu|college|school|depart|dipart|facul|fakul|fachb|labor|research|cent(er|re)|acad|technis|technol|inform|comput|scien|mathem|engineer|group|inria|gmbh|contribut|thesis|dissertat|report|publish|verlag)|\b(inc|ltd|labs?)\b/i;
const ACRONYM = /\b\p{Lu}{2,5}\b/u;
const NAME_WORD =
  /^(\p{Lu}[\p{L}\p{M}.'’-]*|d[aeiou]s?|de[lnr]|van|von|zu|l[ae]|te[nr]|\p{Ll}+['’-]\p{Lu}\p{L}+)$/u;

function isPerson(name: string): boolean {
  const words = name.split(' ');
  const looksRight = words.length >= 2 && words.length <= 6 && words.every((word) => NAME_WORD.test(word));
  return looksRight && !NO_PERSON.test(name) && !ACRONYM.test(name);
}

const endsOpen = (line: string): boolean => /([,&]|\band)$/.test(line);

/** The names with which one author's block begins. */
function namesIn(lines: readonly string[]): string[] {
  const names: string[] = [];
  for (const [index, line] of lines.entries()) {
    const parts = `${line} `
      .replace(/^[Bb]y |\(.*?\)|[*∗†‡\d]/g, '')
      .split(SEPARATOR)
      .map((part) => part.trim())
      .filter(Boolean);
    const end = parts.findIndex((part) => !isPerson(part));
    // A line that is partly something else is an address, unless the list of names runs on into it.
    if (end < 0 || index === 0 || endsOpen(lines[index - 1] ?? ''))
      names.push(...(end < 0 ? parts : parts.slice(0, end)));
    if (end >= 0) break;
  }
  return names;
}

/** A title page that an author lays out by hand does not mark its names. Only a line of several is sure to be them. */
function unmarkedNames(nodes: readonly Node[]): string[] {
  const hasTitle = (page: Node[]): boolean => divisionsOf(page, 'title').length > 0;
  const page = divisionsOf(nodes, 'titlePage').findLast(hasTitle) ?? [];
  const lines = titleLines(
    page.filter(({ type }) => type === 'paragraph'),
    { withoutMarks: true },
  );
  return lines.map(({ text }) => namesIn([text])).find(({ length }) => length > 1) ?? [];
}

/** The authors that a title page names. Where none looks like a person, its first line stands for them. */
export function authorsOf(nodes: readonly Node[]): string[] {
  const blocks = divisionsOf(nodes, 'author').map((block) =>
    titleLines(block, { withoutMarks: true }).map(({ text }) => text),
  );
  if (blocks.length === 0) return unmarkedNames(nodes);
  const names = [...new Set(blocks.flatMap(namesIn))];
  return names.length > 0 ? names : (blocks[0]?.slice(0, 1) ?? []);
}
