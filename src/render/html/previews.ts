import { kindLabel } from '../../link/indexes.js';
import { type Description, numbered, type Section, type Target } from '../../link/targets.js';
import { declarationLink } from './declarations.js';
import { type Content, classed, element, textNode } from './hast.js';
import { sectionLabel } from './listings.js';
import { withLabelRunIn } from './lists.js';
import type { Renderer } from './renderer.js';

/** The top of an entity's preview: its name, kind and signature, and where it is. */
export function previewHead(target: Target, html: Renderer): Content[] {
  const { name, address, signature, section } = target;
  const number = numbered(section)?.heading.number;
  return [
    classed('div', 'preview-head', [
      element('a', { href: html.href(address) }, [element('code', {}, [textNode(name)])]),
      textNode(' '),
      classed('span', 'badge', [textNode(kindLabel(target, html.context.words))]),
      textNode(' '),
      classed('div', 'signature', html.copy(signature ?? [])),
      classed('span', 'places', [textNode(number ? ` §${number}` : '')]),
      ...(target.declaredAt ? [declarationLink(target.declaredAt, html)] : []),
    ]),
  ];
}

export function previewText({ node }: Description, html: Renderer): Content[] {
  return html.copy(node.type === 'listItem' ? withLabelRunIn(node.children) : [node]);
}

export function previewSection(section: Section, html: Renderer): Content[] {
  return [classed('div', 'preview-section', sectionLabel(section, html))];
}
