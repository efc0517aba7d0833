import type { Branch, Node, RailBox, RailSequence } from '../../base/tree/nodes.js';

export function box(kind: RailBox['kind'], children: Node[]): RailBox {
  return { type: 'railBox', kind, children };
}

/** The nodes one after the other, with no sequence directly in another and none around a single node. */
export function sequence(nodes: readonly Node[]): Node {
  const children = nodes.flatMap(itemsOf);
  return children.length === 1 && children[0] ? children[0] : { type: 'railSequence', children };
}

function itemsOf(node: Node): Node[] {
  return node.type === 'railSequence' ? node.children : [node];
}

export function empty(): RailSequence {
  return { type: 'railSequence', children: [] };
}

export function isEmpty(node: Node): boolean {
  return node.type === 'railSequence' && !node.children.length;
}

export function choice(children: Node[]): Node {
  return children.length > 1 ? { type: 'railChoice', children } : sequence(children);
}

export function optional(node: Node): Node {
  return choice([empty(), node]);
}

export function oneOrMore(body: Node, separator: Node): Node {
  return { type: 'railRepeat', children: [body, separator] };
}

/** As in Isabelle, a body with no separator lies on the way back of a loop. */
export function zeroOrMore(body: Node, separator: Node): Node {
  return isEmpty(separator) ? oneOrMore(separator, body) : optional(oneOrMore(body, separator));
}

export function nameOf(rail: Branch): Node[] {
  return rail.children.find((child) => child.type === 'railName')?.children ?? [];
}

export function expressionOf(rail: Branch): Node {
  return sequence(rail.children.filter((child) => child.type !== 'railName'));
}
