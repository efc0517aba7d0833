import type { Location } from '../../base/source/source-file.js';
import type { Node, Root } from '../../base/tree/nodes.js';
import { walk } from '../../base/tree/walk.js';
import type { PlacedStatement } from './from-source.js';

const placeKey = ({ file, offset }: Location): string => `${offset} ${file.path}`;

/**
 * Labels the commands whose statements are quoted. A quote leads to the declaration's own anchor, but these labels
 * are addresses that published sites have, and that others may link to.
 */
export function labelStatements(root: Root, quoted: readonly PlacedStatement[]): void {
  if (quoted.length === 0) return;
  const wanted = new Map<string, Set<string>>();
  for (const { at, label } of quoted)
    wanted.set(placeKey(at), (wanted.get(placeKey(at)) ?? new Set<string>()).add(label));
  const placed = new Set<string>();

  function labelled(node: Node): Node[] {
    if (node.type !== 'entity' || node.kind !== 'command') return [node];
    const names = [...(wanted.get(placeKey(node.at)) ?? [])].filter((name) => !placed.has(name));
    for (const name of names) placed.add(name);
    return [
      ...names.map((name): Node => ({ type: 'label', name, number: '', counter: 'fact', at: node.at })),
      node,
    ];
  }

  walk(root.children, (node) => {
    if (node.type === 'declaringCommand') node.children = node.children.flatMap(labelled);
    return node.type !== 'declaringCommand' && !(node.type === 'span' && node.role === 'proof');
  });
}
