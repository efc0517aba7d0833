import { latexPart, type TextPart } from './text-parts.js';

export type ListKind = 'itemize' | 'enumerate' | 'description';

export interface TextLine {
  indent: number;
  /** The kind of list whose marker began the line. */
  item: ListKind | undefined;
  parts: TextPart[];
}

export type TextEvent = { is: 'paragraph'; lines: TextLine[] } | { is: 'open' | 'close'; list: ListKind };

const MARKERS = new Map<string, ListKind>([
  ['item', 'itemize'],
  ['enum', 'enumerate'],
  ['descr', 'description'],
]);

export function markerOf(part: TextPart | undefined): ListKind | undefined {
  return part?.kind === 'antiquotation' && part.arguments.length === 0 ? MARKERS.get(part.name) : undefined;
}

/**
 * Isabelle's paragraphs and lists. Items with the same marker and indentation form a list; a paragraph or list
 * belongs to the item above if it is indented at least as far; two blank lines end all lists.
 */
export function textStructure(parts: readonly TextPart[]): TextEvent[] {
  const events: TextEvent[] = [];
  const open: { list: ListKind; indent: number }[] = [];
  const closeWhile = (ends: (list: ListKind, indent: number) => boolean): void => {
    for (let last = open.at(-1); last && ends(last.list, last.indent); last = open.at(-1)) {
      events.push({ is: 'close', list: last.list });
      open.pop();
    }
  };
  let paragraph: TextLine[] | undefined;
  let blankLines = 0;

  for (const line of splitLines(parts)) {
    const { item, indent } = line;
    if (!item && line.parts.length === 0) {
      paragraph = undefined;
      if (++blankLines > 1) closeWhile(() => true);
      continue;
    }
    blankLines = 0;
    if (item || !paragraph) {
      closeWhile(
        (list, depth) => indent < depth || (indent === depth && item !== undefined && item !== list),
      );
      if (item && open.at(-1)?.indent !== indent) {
        open.push({ list: item, indent });
        events.push({ is: 'open', list: item });
      }
      paragraph = [];
      events.push({ is: 'paragraph', lines: paragraph });
    }
    paragraph.push(line);
  }
  closeWhile(() => true);
  return events;
}

/** With tab stops every eight columns. */
function widthOf(blanks: string): number {
  if (!blanks.includes('\t')) return blanks.length;
  let width = 0;
  for (const blank of blanks) width += blank === '\t' ? 8 - (width % 8) : 1;
  return width;
}

function splitLines(parts: readonly TextPart[]): TextLine[] {
  let line: TextLine = { indent: 0, item: undefined, parts: [] };
  const lines = [line];
  for (const part of parts) {
    if (part.kind !== 'latex') {
      const marker = line.parts.length === 0 && !line.item ? markerOf(part) : undefined;
      if (marker) line.item = marker;
      else line.parts.push(part);
      continue;
    }
    let offset = 0;
    for (const piece of part.text.split('\n')) {
      if (offset > 0) {
        line = { indent: 0, item: undefined, parts: [] };
        lines.push(line);
      }
      const blanks = line.parts.length === 0 ? piece.length - piece.trimStart().length : 0;
      if (!line.item) line.indent += widthOf(piece.slice(0, blanks));
      if (blanks < piece.length) line.parts.push(latexPart(part, offset + blanks, offset + piece.length));
      offset += piece.length + 1;
    }
  }
  return lines;
}
