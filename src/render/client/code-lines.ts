import { all, create } from './dom.js';

// A style sheet cannot see a line's indentation, and an element for every line would add megabytes to a library's
// pages. So the lines that may wrap get theirs here.

/** A line of no more columns than this fits the narrowest screen. */
const SHORT_LINE = 30;
/** As in Isabelle's editor, and in `code-lines.css`. */
const TAB_COLUMNS = 2;
/** A line of no more columns than this fits the column of prose. */
const PROSE_COLUMNS = 83;

interface Point {
  node: Text;
  offset: number;
}

interface Line {
  text: string;
  start: Point;
  end: Point;
}

interface Block {
  code: HTMLElement;
  lines: Line[];
}

function textsIn(element: HTMLElement): Text[] {
  const texts: Text[] = [];
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  return texts;
}

/** A formula has elements without text around its signs, which must stay with them. */
const withFormula = (text: Text): Node => text.parentElement?.closest('.math') ?? text;

/** The lines that are not empty, without their line breaks. */
function linesOf(block: HTMLElement): Line[] {
  const lines: Line[] = [];
  let open: Line | undefined;
  const unseen = new Set(all('.katex-mathml', block).flatMap(textsIn));
  for (const node of textsIn(block)) {
    if (unseen.has(node)) continue;
    let offset = 0;
    for (const piece of node.data.split('\n')) {
      if (offset > 0) open = undefined;
      const end = { node, offset: offset + piece.length };
      if (piece && open) Object.assign(open, { text: open.text + piece, end });
      else if (piece) {
        open = { text: piece, start: { node, offset }, end };
        lines.push(open);
      }
      offset = end.offset + 1;
    }
  }
  return lines;
}

function indentationOf(line: string): number {
  let columns = 0;
  for (const blank of /^\s*/.exec(line)?.[0] ?? '')
    columns += blank === '\t' ? TAB_COLUMNS - (columns % TAB_COLUMNS) : 1;
  return columns;
}

/** Selects the line with the whole of each element that begins or ends with it, so that none is left behind empty. */
function select(range: Range, { start, end }: Line): void {
  range.setStart(start.node, start.offset);
  range.setEnd(end.node, end.offset);
  if (start.offset === 0) {
    let first = withFormula(start.node);
    while (!first.previousSibling && first.parentElement?.matches(':not(pre > code, .goals)'))
      first = first.parentElement;
    range.setStartBefore(first);
  }
  if (end.offset === end.node.length) {
    let last = withFormula(end.node);
    while (!last.nextSibling && last.parentNode && !last.parentNode.contains(range.startContainer))
      last = last.parentNode;
    range.setEndAfter(last);
  }
}

function enclose(range: Range, indentation: number): void {
  const content = range.extractContents();
  // An element that reaches beyond the line is now in two parts, of which the one outside keeps the id.
  for (const part of content.querySelectorAll('[id]'))
    if (document.getElementById(part.id)) part.removeAttribute('id');
  const line = create('span', 'line', content);
  if (indentation > 0) line.style.setProperty('--indent', `${indentation}ch`);
  range.insertNode(line);
}

/** These come from the maths font, and take about two columns. */
const WIDE_SIGNS = /[⇒→←↔⟴-⟿⋀⋁]/g;

const columnsOf = ({ text }: Line): number => text.length + (text.match(WIDE_SIGNS)?.length ?? 0);

/** Marks the blocks that would gain by more width than prose has. */
function widen(main: HTMLElement, blocks: readonly Block[]): void {
  const widest = (lines: readonly Line[]): number =>
    lines.reduce((most, line) => Math.max(most, columnsOf(line)), 0);
  const linesIn = (some: readonly Block[]): Line[] => some.flatMap(({ lines }) => lines);
  const wide = blocks.filter(({ lines }) => widest(lines) > PROSE_COLUMNS);
  main.style.setProperty('--code-columns', String(widest(linesIn(wide))));
  // Where much of the code is wide, blocks of two widths would only make the page restless.
  const areAllWide = linesIn(wide).length > linesIn(blocks).length / 5;
  for (const { code } of areAllWide ? blocks : wide) code.parentElement?.classList.add('wide');
}

/** Lets each long line continue to the right of its own indentation, and gives it more room where there is some. */
export function shapeLines(main: HTMLElement): void {
  const blocks = all('pre.code:is(.theory, .display) > code', main).map((code) => ({
    code,
    lines: linesOf(code),
  }));
  widen(main, blocks);
  const range = new Range();
  // From the end, so that the earlier lines stay where they were found.
  for (const line of blocks.flatMap(({ lines }) => lines).reverse()) {
    const indentation = indentationOf(line.text);
    if (line.text.length + indentation / 2 <= SHORT_LINE || !line.text.trim()) continue;
    select(range, line);
    enclose(range, indentation);
  }
}
