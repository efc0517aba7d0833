import type { Element } from 'hast';
import { externalHref } from '../../base/source/addresses.js';
import type { Font, Node, SpanRole } from '../../base/tree/nodes.js';
import { plainText, text } from '../../base/tree/walk.js';
import { declarationLink } from './declarations.js';
import { anchor, type Content, classed, element, phrase, textNode } from './hast.js';
import { highlighted } from './highlights.js';
import type { Handlers, Renderer } from './renderer.js';

const SPAN_TAGS: Partial<Record<SpanRole, string>> = { sub: 'sub', sup: 'sup', bold: 'b', strike: 's' };

function styled(font: Font, children: Content[]): Content[] {
  const classes = [
    font.family,
    font.size,
    font.shape === 'smallcaps' && font.shape,
    font.color && 'colored',
  ].filter((name) => typeof name === 'string');
  let result = children;
  if (classes.length > 0) {
    const style = font.color && `--ink:${font.color}`;
    result = [phrase(font.family === 'mono' ? 'code' : 'span', { className: classes, style }, result)];
  }
  if (font.shape === 'italic') result = [phrase('em', {}, result)];
  return font.bold ? [phrase('strong', {}, result)] : result;
}

/** A line's nodes, with what follows an `\hfill` pushed to the right up to the line's end. */
export function line(nodes: readonly Node[], html: Renderer): Content[] {
  if (!nodes.some(isFill)) return html.all(nodes);
  const result: Content[] = [];
  let pushed: Element | undefined;
  for (const node of nodes) {
    const lineEnd = pushed && node.type === 'text' ? node.value.indexOf('\n') : -1;
    if (isFill(node)) {
      pushed = classed('span', 'pushed');
      result.push(textNode(' '), pushed);
    } else if (node.type === 'text' && lineEnd >= 0) {
      pushed?.children.push(textNode(node.value.slice(0, lineEnd)));
      pushed = undefined;
      result.push(textNode(node.value.slice(lineEnd)));
    } else {
      if (node.type === 'lineBreak' || node.type === 'box' || node.type === 'table') pushed = undefined;
      (pushed?.children ?? result).push(...html.all([node]));
    }
  }
  return result;
}

export function isFill(node: Node): boolean {
  return node.type === 'space' && node.width === 'fill';
}

/** Whether code is short enough for a phone's line, and has a place where a browser would break it. */
function staysWhole(children: readonly Node[]): boolean {
  const shown = plainText(children);
  return shown.length > 1 && shown.length <= 20 && /[^\w.']/.test(shown) && !shown.includes('\n');
}

function hasQuestionMark(node: Content): boolean {
  return node.type === 'text' && node.value.includes('?');
}

/** Browsers break a line after a question mark, which would part `?x`. */
export function withWholeUnknowns(content: Content[]): Content[] {
  return content.some(hasQuestionMark) ? content.flatMap(aroundUnknowns) : content;
}

function aroundUnknowns(node: Content): Content[] {
  if (node.type !== 'text' || !hasQuestionMark(node)) return [node];
  return node.value
    .split(/(\?'?\p{L}+)/u)
    .map((piece, index) =>
      index % 2 ? element('span', { dataWhole: '' }, [textNode(piece)]) : textNode(piece),
    );
}

/** Proofs with more lines than this are marked for the script to fold. */
const LONG_PROOF = 20;

function proof(children: readonly Node[], html: Renderer): Content[] {
  const lines = plainText(children).split('\n').length;
  const content = line(children, html);
  return [phrase('span', { className: [lines > LONG_PROOF ? 'long-proof' : 'proof'] }, content)];
}

export const INLINE_HANDLERS = {
  text: ({ value }) => textNode(value),
  styled: ({ font, children }, html) => styled(font, line(children, html)),
  span({ role, children }, html) {
    const tagName = SPAN_TAGS[role];
    if (role === 'box') return html.all(children);
    if (role === 'proof') return proof(children, html);
    return phrase(tagName ?? 'span', tagName ? {} : { className: [role] }, html.all(children));
  },
  code({ variant, children }, html) {
    const className = [variant === 'italic' ? 'formal' : variant];
    const content = html.all(children);
    if (staysWhole(children)) return phrase('code', { className, dataWhole: '' }, content);
    return phrase('code', { className }, withWholeUnknowns(content));
  },
  token({ kind, children }, html) {
    const content = html.all(children);
    return highlighted(kind, kind === 'string' ? withWholeUnknowns(content) : content);
  },
  drawnSymbol: ({ name, operand, children }, html) =>
    phrase('span', { dataSymbol: name, dataOperand: operand }, html.all(children)),
  lineBreak: ({ gap }) => [
    element('br'),
    ...(gap ? [element('span', { className: ['line-gap'], style: `height:${gap}rem` })] : []),
  ],
  space: ({ width }) =>
    width === 'fill'
      ? textNode(' ')
      : element('span', { className: ['space'], style: `width:${width}em` }, [textNode(' ')]),
  bar: ({ width, height }) =>
    element('span', { className: ['bar'], style: `width:${width}em;height:${height}em` }),
  label: ({ id }, html) => anchor(html.id(id)),
  indexEntry: ({ id }, html) => anchor(html.id(id)),

  entity({ id, useId, role, address, children, kind, logic, name, inCode }, html) {
    if (!address && id === undefined) return html.all(children);
    if (inCode && html.isCopy && html.isInLink) return html.all(children);
    if (children.length === 0 || !address) return [...anchor(html.id(id)), ...html.all(children)];
    const properties = {
      id: html.id(id),
      className: ['entity', ...(role === 'definition' ? [role] : [])],
      dataKind: kind,
    };
    // A name in a table of signatures leads on to what is said of it.
    const target = role === 'definition' ? html.context.manual.targets.exact(kind, logic, name) : undefined;
    const onward = target?.signature && target.descriptions[0]?.address;
    const link = html.link(html.href(onward ?? address), properties, () => html.all(children));
    const code = target?.address.id === id && !html.isCopy ? target?.declaredAt : undefined;
    return [...anchor(html.id(useId)), link, ...(code ? [declarationLink(code, html)] : [])];
  },
  reference({ address, shows, children }, html) {
    const className = [
      address ? 'reference' : 'dangling',
      ...(address && shows === 'place' ? ['place'] : []),
    ];
    return html.link(html.href(address), { className }, () => html.all(children));
  },
  citation({ address, citedManual, children }, html) {
    // Its card still shows the entry of the bibliography.
    const dataPreview = citedManual && html.href(address);
    const properties = { className: [address ? 'citation' : 'dangling'], dataPreview };
    return html.link(html.href(citedManual ?? address), properties, () => html.all(children));
  },
  link({ url, file, children }, html) {
    const showsUrl = plainText(children) === url;
    const href = file ? html.href({ page: file.path }) + file.suffix : externalHref(url);
    // An address that cannot be a link here is still shown.
    const shown = href || showsUrl ? children : [...children, text(` (${url})`)];
    return html.link(href, { className: [showsUrl ? 'url' : file ? 'local' : 'external'] }, () =>
      html.all(shown),
    );
  },
  footnote(note, html) {
    if (html.isCopy) return [];
    html.footnotes.push(note);
    const mark = html.link(`#${note.id}`, { id: `mark-${note.id}`, role: 'doc-noteref' }, () => [
      textNode(note.mark),
    ]);
    return classed('sup', 'footnote-mark', [mark]);
  },
} satisfies Partial<Handlers>;
