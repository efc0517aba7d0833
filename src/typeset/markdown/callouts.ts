import type { Blockquote, Nodes } from 'mdast';
import type { MarkdownWriter } from './writer.js';

/** As on GitHub, the mark has the quotation's first line to itself. */
const MARK = /^\[!(note|tip|important|warning|caution)\][ \t]*(\n|$)/i;

/** The kind and the content of a quotation that is a callout. */
function asCallout({
  children: [first, ...blocks],
}: Blockquote): { kind: string; content: Nodes[] } | undefined {
  if (first?.type !== 'paragraph') return undefined;
  const [opening, ...rest] = first.children;
  if (opening?.type !== 'text') return undefined;
  const [mark, kind, lineEnd] = MARK.exec(opening.value) ?? [];
  if (!mark || !kind) return undefined;
  // Two blanks after the mark make a line break of its line's end.
  if (!lineEnd && rest.length > 0 && rest.shift()?.type !== 'break') return undefined;
  const paragraph = {
    ...first,
    children: [{ ...opening, value: opening.value.slice(mark.length) }, ...rest],
  };
  return { kind: kind.toLowerCase(), content: [paragraph, ...blocks] };
}

export function writeQuotation(node: Blockquote, writer: MarkdownWriter): void {
  const callout = asCallout(node);
  if (callout)
    writer.around(`\\begin{markdown-callout}{${callout.kind}}`, callout.content, '\\end{markdown-callout}');
  else writer.around('\\begin{quote}', node.children, '\\end{quote}');
}
