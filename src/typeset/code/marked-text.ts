import type { Node } from '../../base/tree/nodes.js';
import type { PrintedMark } from '../../base/tree/value.js';
import { isParent, text } from '../../base/tree/walk.js';
import { MARKUP_MACROS } from '../../read/isabelle/output-markup.js';

/** A noncharacter, which no text has. */
const STAND_IN = '\uFDD0';

/**
 * The nodes that `format` makes of a printed value, with the marked names highlighted. A subscript may reach over
 * several names, so the whole is formatted at once, with one character standing in for each name.
 */
export function markedText(
  source: string,
  marks: readonly PrintedMark[],
  format: (source: string) => Node[],
): Node[] {
  if (marks.length === 0) return format(source);
  const names: Node[] = [];
  let frame = '';
  let done = 0;
  for (const { macro, start, end } of marks) {
    const kind = MARKUP_MACROS.get(macro);
    if (!kind) continue;
    names.push({ type: 'token', kind, children: format(source.slice(start, end)) });
    frame += source.slice(done, start) + STAND_IN;
    done = end;
  }
  let next = 0;
  function withNames(node: Node): Node[] {
    if (isParent(node)) return [{ ...node, children: node.children.flatMap(withNames) }];
    if (node.type !== 'text') return [node];
    const [first = '', ...rest] = node.value.split(STAND_IN);
    return [text(first), ...rest.flatMap((piece) => [names[next++] ?? text(''), text(piece)])];
  }
  return format(frame + source.slice(done)).flatMap(withNames);
}
