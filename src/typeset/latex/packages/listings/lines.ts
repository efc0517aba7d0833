import type { Node } from '../../../../base/tree/nodes.js';
import { isBlank, text } from '../../../../base/tree/walk.js';
import { appendNode } from '../../builder.js';
import { commaList } from '../../key-values.js';
import { isOn, type ListingOptions, lastValue, literally } from './options.js';

export interface Line {
  content: Node[];
  /** Its place in the source, from 1. A line that is only a comment does not count. */
  place: number;
}

export function splitLines(nodes: readonly Node[]): Node[][] {
  const lines: Node[][] = [[]];
  for (const node of nodes) {
    const [first, ...others] = node.type === 'text' ? node.value.split('\n').map(text) : [node];
    if (first) appendNode(lines.at(-1) ?? [], first);
    for (const other of others) lines.push([other]);
  }
  return lines;
}

export function joinLines(lines: readonly (readonly Node[])[]): Node[] {
  const result: Node[] = [];
  for (const [index, line] of lines.entries()) {
    if (index > 0) appendNode(result, text('\n'));
    for (const node of line) appendNode(result, node);
  }
  return result;
}

const startOf = ({ content: [first] }: Pick<Line, 'content'>): string =>
  first?.type === 'text' ? first.value : '';

/** The lines that the options ask for, without the columns that they drop. */
export function chosenLines(nodes: readonly Node[], options: ListingOptions): Line[] {
  const value = (key: string): string => literally(lastValue(options, key));
  const ranges = commaList(value('linerange') || `${value('firstline')}-${value('lastline')}`).map(
    (range) => {
      const [first, last = first] = range.split('-');
      return { first: Number(first) || 1, last: Number(last) || Number.POSITIVE_INFINITY };
    },
  );
  const comment = value('commentchar');
  const lines = splitLines(nodes)
    .filter((content) => !comment || !startOf({ content }).startsWith(comment))
    .map((content, index) => ({ content, place: index + 1 }))
    .filter(({ place }) => ranges.some(({ first, last }) => first <= place && place <= last));
  while (lines.length > 0 && isBlank(lines.at(-1)?.content ?? [])) lines.pop();

  const indentation = lines.reduce(
    (least, line) => (isBlank(line.content) ? least : Math.min(least, startOf(line).search(/\S|$/))),
    Number.POSITIVE_INFINITY,
  );
  const gobble = Number(value('gobble')) || (isOn(options, 'autogobble') ? indentation : 0);
  const trimmed = (start: string): string =>
    (comment ? (start.split(comment)[0] ?? '') : start).slice(gobble);
  return lines.map(({ content, place }) => ({
    place,
    content: content.map((node, index) =>
      index === 0 && node.type === 'text' ? text(trimmed(node.value)) : node,
    ),
  }));
}
