import { emptySketch } from '../base/tree/drawing.js';
import type { Sketch } from '../base/tree/nodes.js';
import { findAll, findFirst } from '../base/tree/walk.js';
import { type ShownTheory, shownTheories } from '../link/theories.js';
import { type Content, classed, element, joined, textNode } from '../render/html/hast.js';
import { filterField } from '../render/html/indexes.js';
import type { Renderer } from '../render/html/renderer.js';
import type { PlacedManual } from './manual-pipeline.js';

export interface TheoryList {
  theories: ShownTheory[];
  /** Absent where none imports another. */
  graph: Sketch | undefined;
}

/** More than these get a filter. */
const FEW_THEORIES = 20;
/** A larger graph takes many seconds to lay out, and nobody could follow its arrows. */
const MOST_IN_A_GRAPH = 200;

async function graphOf(theories: readonly ShownTheory[], manual: PlacedManual): Promise<Sketch | undefined> {
  const byName = new Map(theories.map((theory) => [theory.name, theory]));
  const imported = new Set(theories.flatMap(({ imports }) => imports));
  // Unlike the order of reading, the session's has each theory after its imports.
  const connected = manual.analysis.names
    .flatMap(({ origin }) => byName.get(origin.name) ?? [])
    .filter(({ name, imports }) => imports.length > 0 || imported.has(name));
  const label = findFirst(manual.root.children, ({ type }) => type === 'label');
  if (connected.length === 0 || connected.length > MOST_IN_A_GRAPH || label?.type !== 'label')
    return undefined;
  const sketch = emptySketch(label.at, { kind: 'graph', theories: connected });
  (await import('../typeset/figures/import-graph.js')).drawGraphs([sketch], manual.root);
  for (const link of findAll(sketch.children, 'reference'))
    link.address = manual.collected.targets.exact('label', '', link.name)?.address;
  return sketch;
}

/** The theories of a manual that shows several. */
export async function theoryListOf(manual: PlacedManual): Promise<TheoryList | undefined> {
  const nameOf = new Map(manual.analysis.names.map(({ origin }) => [origin.key, origin.name]));
  const graph = manual.analysis.names.map(({ origin, imports }) => ({
    name: origin.name,
    imports: imports.flatMap(({ key }) => nameOf.get(key ?? '') ?? []),
  }));
  const theories = shownTheories(manual.pages, manual.collected, graph);
  return theories.length > 1 ? { theories, graph: await graphOf(theories, manual) } : undefined;
}

export function theoryListContent({ theories, graph }: TheoryList, html: Renderer): Content[] {
  const { words } = html.context;
  const addresses = new Map(theories.map(({ name, address }) => [name, address]));
  const link = (name: string): Content =>
    element('a', { href: html.href(addresses.get(name)) }, [textNode(name)]);
  const rows = theories.map(({ name, title, imports }) => {
    const parents = joined(
      imports.map((parent) => [link(parent)]),
      ', ',
    );
    return element('li', {}, [
      link(name),
      ...(title && title !== name ? [textNode(' '), classed('span', 'theory-title', [textNode(title)])] : []),
      ...(parents.length > 0
        ? [textNode(' '), classed('p', 'theory-imports', [textNode(`${words.imports} `), ...parents])]
        : []),
    ]);
  });
  const figure = (sketch: Sketch): Content =>
    classed('figure', 'import-graph', [
      element('figcaption', {}, [textNode(words.importGraph)]),
      classed('div', 'graph-box', html.all([sketch])),
    ]);
  return [
    element('h1', {}, [textNode(words.theories)]),
    ...(graph ? [figure(graph)] : []),
    ...(theories.length > FEW_THEORIES ? [filterField(words.filterTheories)] : []),
    classed('div', 'index-group', [classed('ul', 'theories', rows)]),
  ];
}
