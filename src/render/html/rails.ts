import type { Node, Rail } from '../../base/tree/nodes.js';
import { isParent, walk } from '../../base/tree/walk.js';
import { fill } from '../../base/words/words.js';
import type { SyntaxRule } from '../../link/rules.js';
import { railGrammar } from '../../read/rail/grammar.js';
import { railSvg } from '../../read/rail/svg.js';
import { anchor, type Content, classed, element, joined, textNode } from './hast.js';
import type { DrawnRail, Handlers, Renderer } from './renderer.js';

/** More users than this are listed only on a click. */
const FEW_USERS = 8;

function usedBy({ usedBy: users }: SyntaxRule, html: Renderer): Content[] {
  if (users.size === 0) return [];
  const { words } = html.context;
  const links = joined(
    [...users].map(({ title, address }) => [html.link(html.href(address), {}, () => [textNode(title)])]),
    ', ',
  );
  if (users.size <= FEW_USERS) return [classed('p', 'rail-uses', [textNode(`${words.usedIn} `), ...links])];
  const summary = element('summary', {}, [textNode(fill(words.usedInRules, { count: users.size }))]);
  return [classed('details', 'rail-uses', [summary, element('div', {}, links)])];
}

/** Most rules are shown twice, on their page and in its previews. */
function drawn(node: Rail, html: Renderer): DrawnRail {
  const earlier = html.context.rails.get(node);
  if (earlier?.path === html.path) return earlier;
  const result = {
    path: html.path,
    drawing: railSvg(node, (entity) => html.href(entity.address)),
    grammar: railGrammar(node),
  };
  Object.assign(result.drawing.properties, { role: 'group', ariaLabel: result.grammar });
  html.context.rails.set(node, result);
  return result;
}

function rail(node: Rail, html: Renderer): Content {
  const name = node.children.filter((child) => child.type === 'railName');
  // The drawing has no ids, so what is defined in a box is anchored at its top.
  const anchors: Content[] = [];
  walk(node.children, (child) => {
    if (child.type === 'entity' || child.type === 'label' || child.type === 'indexEntry')
      anchors.push(...anchor(html.id(child.id)));
    return child.type !== 'railName';
  });
  const { drawing, grammar } = drawn(node, html);
  const content = [...html.all(name), ...anchors, classed('div', 'rail-box', [drawing])];
  const rule = html.context.manual.rules.get(node);
  if (html.isCopy || !rule) return classed('figure', 'rail', content);
  const asText = classed('details', 'grammar', [
    element('summary', { ariaLabel: html.context.words.grammarAsText }),
    classed('pre', 'code', [textNode(grammar)]),
  ]);
  const properties = { id: node.id, className: ['rail'], dataRail: '', dataAbout: html.about(rule.subjects) };
  return element('figure', properties, [...content, asText, ...usedBy(rule, html)]);
}

const drawnByItsRail = (node: Node, html: Renderer): Content[] =>
  isParent(node) ? html.all(node.children) : [];

export const RAIL_HANDLERS = {
  rail,
  railName: ({ children }, html) => element('figcaption', {}, html.all(children)),
  railSequence: drawnByItsRail,
  railChoice: drawnByItsRail,
  railRepeat: drawnByItsRail,
  railBox: drawnByItsRail,
  railBreak: drawnByItsRail,
} satisfies Partial<Handlers>;
