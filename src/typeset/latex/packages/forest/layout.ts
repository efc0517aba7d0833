/** A node's place. `breadth` and `across` run along its level; `depth` and `down` run away from the root. */
export interface NodePlace {
  breadth: number;
  depth: number;
  /** The room between its children, and between it and them. */
  siblingGap: number;
  levelGap: number;
  /** Nodes of one tier stand level with each other. */
  tier: string;
  children: NodePlace[];
  /** Its centre, which `layOut` sets. */
  across: number;
  down: number;
}

/** How far a subtree reaches to each side, between two distances from the root. */
interface Band {
  top: number;
  bottom: number;
  low: number;
  high: number;
}

export function nodesOf<N extends { children: N[] }>(root: N): N[] {
  return [root, ...root.children.flatMap(nodesOf)];
}

function placeLevels(root: NodePlace): void {
  const tiers = new Map<string, number>();
  let hasMoved = true;
  function place(node: NodePlace, down: number): void {
    node.down = Math.max(down, tiers.get(node.tier) ?? 0);
    if (node.tier && node.down > (tiers.get(node.tier) ?? -1)) {
      tiers.set(node.tier, node.down);
      hasMoved = true;
    }
    const deepest = node.children.reduce((most, child) => Math.max(most, child.depth), 0);
    for (const child of node.children) place(child, node.down + (node.depth + deepest) / 2 + node.levelGap);
  }
  // A tier that moves takes the nodes below it along. One that holds a node and its child would never settle.
  for (let pass = 0; hasMoved && pass <= tiers.size; pass++) {
    hasMoved = false;
    place(root, 0);
  }
}

/** The least shift that takes the bands on the right clear of those on the left. */
function clearance(left: readonly Band[], right: readonly Band[]): number {
  let shift = 0;
  for (const a of left)
    for (const b of right) if (a.top < b.bottom && b.top < a.bottom) shift = Math.max(shift, a.high - b.low);
  return shift;
}

/** One band for each pair of distances, so that a wide tree has no more of them than a narrow one. */
function merged(bands: readonly Band[]): Band[] {
  const byLevel = new Map<string, Band>();
  for (const band of bands) {
    const level = `${band.top} ${band.bottom}`;
    const { low, high } = byLevel.get(level) ?? band;
    byLevel.set(level, { ...band, low: Math.min(low, band.low), high: Math.max(high, band.high) });
  }
  return [...byLevel.values()];
}

/** Packs the children side by side and centres the node over them. Gives the outline, with the node at 0. */
function pack(node: NodePlace, top: number): Band[] {
  const bottom = node.down + node.depth / 2;
  const moved = (bands: readonly Band[], shift: number): Band[] =>
    bands.map((band) => ({ ...band, low: band.low + shift, high: band.high + shift }));
  let outline: Band[] = [];
  for (const child of node.children) {
    const bands = pack(child, bottom);
    child.across = outline.length > 0 ? clearance(outline, bands) + node.siblingGap : 0;
    outline = merged([...outline, ...moved(bands, child.across)]);
  }
  const middle = (node.children.at(-1)?.across ?? 0) / 2;
  for (const child of node.children) child.across -= middle;
  return [{ top, bottom, low: -node.breadth / 2, high: node.breadth / 2 }, ...moved(outline, -middle)];
}

/** Places each node centred over its children, with subtrees as close together as their outlines allow. */
export function layOut(root: NodePlace): void {
  placeLevels(root);
  pack(root, -root.depth / 2);
  // Until here, each node's `across` is measured from its parent.
  for (const node of nodesOf(root)) for (const child of node.children) child.across += node.across;
}
