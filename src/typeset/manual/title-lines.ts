import type { DivisionRole, Font, Node } from '../../base/tree/nodes.js';
import { isParent, plainText, singleSpaced, walk } from '../../base/tree/walk.js';

/** A line of a title page, as its author broke it. */
export interface TitleLine {
  text: string;
  /** The size of its first word. */
  size: Font['size'];
}

/** In em. So wide a gap parts two names as a comma would. */
const WIDE_GAP = 1;

const ENDS_LINE = new Set<Node['type']>(['lineBreak', 'paragraph', 'tableRow']);

/**
 * The lines that have words, without footnotes. `withoutMarks` is for names: it leaves out formulas and raised marks
 * of affiliation, and puts a comma for each wide gap and table cell.
 */
export function titleLines(nodes: readonly Node[], { withoutMarks = false } = {}): TitleLine[] {
  const lines: TitleLine[] = [];
  let line: TitleLine = { text: '', size: undefined };
  function read(node: Node, size: Font['size']): void {
    const isMark = node.type === 'formula' || (node.type === 'span' && node.role === 'sup');
    if (node.type === 'footnote' || (withoutMarks && isMark)) return;
    const isGap = node.type === 'space' && (node.width === 'fill' || node.width >= WIDE_GAP);
    if (withoutMarks && (isGap || node.type === 'tableCell')) line.text += ', ';
    if (isParent(node))
      for (const child of node.children) read(child, node.type === 'styled' ? node.font.size : size);
    else {
      if (!line.text.trim()) line.size = size;
      line.text += plainText([node]);
    }
    if (!ENDS_LINE.has(node.type)) return;
    lines.push(line);
    line = { text: '', size: undefined };
  }
  for (const node of nodes) read(node, undefined);
  return [...lines, line]
    .map(({ text, size }) => ({ text: singleSpaced(text).trim(), size }))
    .filter(({ text }) => /[^\s,]/.test(text));
}

/** The content of each part of the front matter that has this role. */
export function divisionsOf(nodes: readonly Node[], role: DivisionRole): Node[][] {
  const found: Node[][] = [];
  walk(nodes, (node) => {
    if (node.type === 'division' && node.role === role) found.push(node.children);
    return node.type !== 'codeBlock';
  });
  return found;
}

/** Words after which a title cannot end, or with which a subtitle cannot start. */
const JOINING = /^(a|an|the|and|or|of|for|in|on|to|with|by|from|as|at|over|under|via|using|into|its)$/i;

/** Most line breaks only balance a long title. This errs on that side, since a colon in mid-phrase is the worse fault. */
function startsSubtitle(before: TitleLine, line: TitleLine): boolean {
  const last = before.text.split(' ').at(-1) ?? '';
  const [first = ''] = line.text.split(' ');
  const isArticle = /^(A|An|The)$/.test(first);
  const goesOn = JOINING.test(last) || (JOINING.test(first) && !isArticle);
  if (goesOn || /[-–—:,;.!?]$/.test(last) || !/^[\p{Lu}\p{N}]/u.test(first)) return false;
  return line.size !== before.size || isArticle || /^([IVX]+|\d+|\p{Ll}+ed)$/u.test(last);
}

/** A title on one line, with a colon before its subtitle. */
export function titleText(nodes: readonly Node[]): string {
  let hasSubtitle = false;
  return titleLines(nodes)
    .map((line, index, lines) => {
      const before = lines[index - 1];
      if (!before) return line.text;
      if (!startsSubtitle(before, line)) return ` ${line.text}`;
      const sign = hasSubtitle ? '.' : ':';
      hasSubtitle = true;
      return `${sign} ${line.text}`;
    })
    .join('');
}
