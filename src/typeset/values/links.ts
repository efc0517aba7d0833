import type { Location } from '../../base/source/source-file.js';
import type { Node, NodeOf, Root } from '../../base/tree/nodes.js';
import { walk } from '../../base/tree/walk.js';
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

  const isWanted = (node: Node): boolean => node.type === 'entity' && wanted.has(placeKey(node.at));
  const quotes: NodeOf<'proverValue'>[] = [];
  walk(root.children, (node) => {
    if (node.type === 'proverValue' && node.origin === 'source') quotes.push(node);
    else if ((node.type === 'codeBlock' || node.type === 'code') && node.children.some(isWanted))
      node.children = node.children.flatMap(labelled);
  });
  for (const value of quotes) {
    value.children = value.children.flatMap((child) =>
      child.type === 'reference' && !placed.has(child.name) ? child.children : [child],
    );
  }
}
