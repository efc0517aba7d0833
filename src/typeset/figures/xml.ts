import { limits } from '../../base/source/limits.js';
import type { Shape } from '../../base/tree/nodes.js';

const ENTITIES: ReadonlyMap<string, string> = new Map(
  Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }),
);

function unescaped(source: string): string {
  return source.replace(/&(#x[\da-f]{1,5}|#\d{1,6}|\w{1,8});/gi, (whole, name: string) =>
    name.startsWith('#') ? String.fromCodePoint(Number(`0${name.slice(1)}`)) : (ENTITIES.get(name) ?? whole),
  );
}

/** Reads the elements and text of XML. Declarations are skipped, so no entity is ever expanded or fetched. */
export function parseXml(source: string): Shape[] {
  const root: Shape = { tag: '', attributes: {}, children: [] };
  const open = [root];
  const tag = /<(\/?)([\w:.-]+)/y;
  const attribute = /\s*([\w:.-]+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')/y;
  const find = (wanted: string, from: number): number => {
    const index = source.indexOf(wanted, from);
    return index < 0 ? source.length : index;
  };
  for (let offset = 0; offset < source.length; ) {
    const parent = open.at(-1) ?? root;
    const start = find('<', offset);
    if (start > offset) parent.children.push(unescaped(source.slice(offset, start)));
    tag.lastIndex = start;
    const [opener, closes, name] = tag.exec(source) ?? [];
    if (source.startsWith('<![CDATA[', start)) {
      offset = find(']]>', start) + 3;
      parent.children.push(source.slice(start + 9, offset - 3));
    } else if (source.startsWith('<!--', start)) offset = find('-->', start) + 3;
    else if (!opener || !name || closes) {
      offset = find('>', start) + 1;
      if (closes && open.length > 1) open.pop();
    } else {
      const element: Shape = { tag: name.replace(/^svg:/, ''), attributes: {}, children: [] };
      offset = attribute.lastIndex = start + opener.length;
      for (let match = attribute.exec(source); match; match = attribute.exec(source)) {
        element.attributes[match[1] ?? ''] = unescaped(match[2] ?? match[3] ?? '');
        offset = attribute.lastIndex;
      }
      offset = find('>', offset) + 1;
      parent.children.push(element);
      if (source[offset - 2] !== '/') open.push(element);
      if (open.length > limits.nesting) throw new Error(`elements are nested over ${limits.nesting} deep`);
    }
  }
  return root.children.filter((child) => typeof child !== 'string');
}

export function toXml(node: Shape | string): string {
  if (typeof node === 'string')
    return node.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
  const attributes = Object.entries(node.attributes).map(([name, value]) => ` ${name}="${toXml(value)}"`);
  return `<${node.tag}${attributes.join('')}>${node.children.map(toXml).join('')}</${node.tag}>`;
}
