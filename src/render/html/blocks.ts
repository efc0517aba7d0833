import type { Heading, Node } from '../../base/tree/nodes.js';
import { isAnchor, isBlank, oneLine, some, text, withoutParagraphs } from '../../base/tree/walk.js';
import { codeBlock } from './code-blocks.js';
import { type Content, classed, element, holdsBlocks, percent, permalink, textNode } from './hast.js';
import { isFill, line } from './inline.js';
import type { Handlers, Renderer } from './renderer.js';

/** The content of blocks that are no more than one paragraph, without it. */
export function unwrapped(nodes: readonly Node[], html: Renderer): Content[] {
  const shown = nodes.filter((node) => !isAnchor(node));
  if (shown.length !== 1 || shown[0]?.type !== 'paragraph') return html.all(nodes);
  return line(withoutParagraphs(nodes), html);
}

/** The level of a page's title. It stands above even a part, whose level is -1. */
export const TITLE_LEVEL = -2;

function heading(node: Heading, html: Renderer): Content {
  // Ranks follow the nesting, so none is skipped where a manual goes from a chapter to a paragraph.
  const levels = html.headingLevels;
  while ((levels.at(-1) ?? Number.NEGATIVE_INFINITY) >= node.level && levels.length > 1) levels.pop();
  const rank = Math.min(6, levels.push(node.level));
  const label = [node.caption, node.number].filter(Boolean).join(' ');
  const number = label ? [classed('span', 'number', [textNode(label)]), textNode(' ')] : [];
  const properties = {
    id: html.id(node.id),
    className: node.level > 3 ? ['run-in'] : node.caption ? ['captioned'] : undefined,
  };
  return element(`h${rank}`, properties, [
    ...number,
    ...html.all(node.children),
    ...(rank > 1 ? permalink(properties.id, html.context.words) : []),
  ]);
}

const SIDE_BY_SIDE = new Set<Node['type']>(['box', 'table', 'image', 'lineBreak']);

/** Paper lets a row of boxes run a little into the margin. */
const WIDEST_ROW = 1.15;

/** Boxes that fill one row, with their lines broken by hand, are the columns of a table. */
function readsAcross(children: readonly Node[]): boolean {
  const isBreak = ({ type }: Node): boolean => type === 'lineBreak';
  const boxes = children.filter((node) => node.type === 'box');
  return (
    !children.some(isBreak) &&
    boxes.filter((box) => some(box.children, isBreak)).length > 2 &&
    boxes.reduce((sum, { width = 1 }) => sum + width, 0) <= WIDEST_ROW
  );
}

/** More characters than this are no name for the margin. */
const LONGEST_NAME = 30;

/** One box, then `\hfill` and a few words: a theorem and its name. */
function isNamedBox(children: readonly Node[]): boolean {
  const fill = children.findIndex(isFill);
  if (fill < 0) return false;
  const before = children.slice(0, fill).filter((node) => !isBlank([node]));
  const name = children.slice(fill);
  return (
    before.length === 1 &&
    before[0]?.type === 'box' &&
    !name.some(({ type }) => SIDE_BY_SIDE.has(type)) &&
    oneLine(name).length <= LONGEST_NAME
  );
}

function paragraph(children: readonly Node[], html: Renderer): Content {
  const content = line(children, html);
  if (!holdsBlocks(content)) return element('p', {}, content);
  const onlyBoxes = isBlank(children.filter(({ type }) => !SIDE_BY_SIDE.has(type)));
  if (!onlyBoxes) return classed('div', isNamedBox(children) ? 'paragraph named' : 'paragraph', content);
  return classed('div', readsAcross(children) ? 'paragraph boxes across' : 'paragraph boxes', content);
}

/** A heading can hold no paragraphs, so each becomes a line. */
function paragraphsAsLines(nodes: readonly Node[]): Node[] {
  const flat = (node: Node): Node[] => (node.type === 'division' ? node.children.flatMap(flat) : [node]);
  let isFirst = true;
  return nodes.flatMap(flat).flatMap((node): Node[] => {
    if (node.type !== 'paragraph') return [node];
    if (isBlank(node.children)) return node.children;
    const start: Node[] = isFirst ? [] : [text(' '), { type: 'lineBreak' }];
    isFirst = false;
    return [...start, ...node.children];
  });
}

export const BLOCK_HANDLERS = {
  root: ({ children }, html) => html.all(children),
  paragraph({ children, isIndented }, html) {
    const content = paragraph(children, html);
    return isIndented ? classed('div', 'indented', [content]) : content;
  },
  heading,
  rule: () => element('hr'),

  division({ role, callout, children }, html) {
    if (callout) {
      const title = classed('p', 'callout-title', [textNode(html.context.words[callout])]);
      return element('div', { className: ['callout'], role: 'note', dataCallout: callout }, [
        title,
        ...html.all(children),
      ]);
    }
    if (role === 'title' && html.headingLevels.length === 0) {
      html.headingLevels.push(TITLE_LEVEL);
      const content = html.all(paragraphsAsLines(children));
      return classed('h1', 'title', holdsBlocks(content) ? [textNode(oneLine(children))] : content);
    }
    const name = role === 'titlePage' ? 'title-page' : role;
    const asWarning = role === 'warning' && { role: 'note', ariaLabel: html.context.words.warning };
    return element('div', { className: [name], ...asWarning }, html.all(children));
  },
  box: ({ width, align, children }, html) =>
    element(
      'div',
      { className: ['box', align], style: width ? `--width:${percent(width)}` : undefined },
      html.all(children),
    ),

  figure({ kind, description, children }, html) {
    const content = html.all(children);
    // HTML allows one caption, and only first or last.
    const edge = [content.findLast(isShown), content.find(isShown)].find(
      (node) => node?.type === 'element' && String(node.properties.className) === 'caption',
    );
    const properties = { className: ['float', kind], ariaLabel: description };
    if (edge?.type !== 'element') return element('figure', properties, content);
    edge.tagName = 'figcaption';
    const rest = content.filter((node) => node !== edge);
    return element(
      'figure',
      properties,
      edge === content.findLast(isShown) ? [...rest, edge] : [edge, ...rest],
    );
  },
  caption({ id, label, hidesLabel, children }, html) {
    const number =
      label && !hidesLabel ? [classed('span', 'number', [textNode(`${label}:`)]), textNode(' ')] : [];
    return element('div', { id: html.id(id), className: ['caption'] }, [...number, ...html.all(children)]);
  },
  codeBlock,
  fold: ({ children }, html) => classed('details', 'fold', html.all(children)),
  summary: ({ children }, html) =>
    element(
      'summary',
      {},
      html.withoutLinks(() => html.all(children)),
    ),

  bibliography({ children }, html) {
    const items = children.filter((node) => node.type === 'bibliographyItem');
    return [
      ...html.all(children.filter((node) => node.type !== 'bibliographyItem')),
      classed('dl', 'bibliography', html.all(items)),
    ];
  },
  bibliographyItem: ({ id, label, marker, children }, html) =>
    element('div', { id: html.id(id) }, [
      element('dt', {}, [textNode(marker ?? `[${label}]`)]),
      element('dd', {}, unwrapped(children, html)),
    ]),
} satisfies Partial<Handlers>;

function isShown(node: Content): boolean {
  return node.type === 'element' && String(node.properties.className) !== 'anchor';
}
