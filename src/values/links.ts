import type { Location } from '../source/source-file.js';
import type { Node, Root } from '../tree/nodes.js';
import { findAll, walk } from '../tree/walk.js';
import type { PlacedStatement } from './from-source.js';

const placeKey = ({ file, offset }: Location): string => `${offset} ${file.path}`;

/** Labels the commands whose statements are quoted, and unlinks the quotes of those that the manual does not show. */
export function linkStatements(root: Root, quoted: readonly PlacedStatement[]): void {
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
    if (node.type === 'codeBlock' || node.type === 'code') node.children = node.children.flatMap(labelled);
  });
  for (const value of findAll(root.children, 'proverValue').filter(({ origin }) => origin === 'source')) {
    value.children = value.children.flatMap((child) =>
      child.type === 'reference' && !placed.has(child.name) ? child.children : [child],
    );
  }
}
