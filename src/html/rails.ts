import { railGrammar } from '../rail/grammar.js';
import { railSvg } from '../rail/svg.js';
import type { Node, Rail } from '../tree/nodes.js';
import { walk } from '../tree/walk.js';
import { anchor, type Content, classed, element } from './hast.js';
import type { Handlers, Renderer } from './renderer.js';

function rail(node: Rail, html: Renderer): Content {
  const name = node.children.filter((child) => child.type === 'railName');
  // The drawing has no ids, so what is defined in a box is anchored at its top.
  const anchors: Content[] = [];
  walk(node.children, (child) => {
    if (child.type === 'entity' || child.type === 'label' || child.type === 'indexEntry')
      anchors.push(...anchor(html.id(child.id)));
    return child.type !== 'railName';
  });
  const drawing = railSvg(node, (entity) => html.href(entity.address));
  Object.assign(drawing.properties, { role: 'group', ariaLabel: railGrammar(node) });
  const properties = { id: html.id(node.id), className: ['rail'], dataRail: '' };
  return element('figure', properties, [
    ...html.all(name),
    ...anchors,
    classed('div', 'rail-box', [drawing]),
  ]);
}

const drawnByItsRail = (node: Node, html: Renderer): Content[] =>
  'children' in node ? html.all(node.children) : [];

export const RAIL_HANDLERS = {
  rail,
  railName: ({ children }, html) => element('figcaption', {}, html.all(children)),
  railSequence: drawnByItsRail,
  railChoice: drawnByItsRail,
  railRepeat: drawnByItsRail,
  railBox: drawnByItsRail,
  railBreak: drawnByItsRail,
} satisfies Partial<Handlers>;
