import { createRequire } from 'node:module';
import type { X2jOptions } from 'fast-xml-parser';
import { limits } from '../../base/source/limits.js';
import type { Shape } from '../../base/tree/nodes.js';

const ATTRIBUTES = ':@';
const TEXT = '#text';

/** A node as the parser gives it: text under `TEXT`, or children under the element's name. */
type ParsedNode = { [ATTRIBUTES]?: Shape['attributes']; [TEXT]?: string } & Record<string, unknown>;

const OPTIONS: X2jOptions = {
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  ignoreDeclaration: true,
  ignorePiTags: true,
  parseTagValue: false,
  trimValues: false,
  // This also reads references to characters by number.
  htmlEntities: true,
  maxNestedTags: limits.nesting,
  // Illustrator declares an entity for each style, and uses one in each element. The length bounds all else.
  processEntities: {
    maxEntityCount: limits.xmlEntityText,
    maxTotalExpansions: limits.xmlEntityText,
    maxExpandedLength: limits.xmlEntityText,
  },
};

function toShape(node: ParsedNode): Shape | string {
  const name = Object.keys(node).find((key) => key !== ATTRIBUTES) ?? TEXT;
  if (name === TEXT) return node[TEXT] ?? '';
  const children = (node[name] as ParsedNode[]).map(toShape);
  return { tag: name.replace(/^svg:/, ''), attributes: { ...node[ATTRIBUTES] }, children };
}

/** Reads the elements and text of XML. The entities that it declares are expanded, and none is ever fetched. */
export function parseXml(source: string): Shape[] {
  // Loaded with the first drawing, as one file.
  const { XMLParser } = createRequire(import.meta.url)('fast-xml-parser') as typeof import('fast-xml-parser');
  const nodes: ParsedNode[] = new XMLParser(OPTIONS).parse(source);
  return nodes.map(toShape).filter((node) => typeof node !== 'string');
}

export function toXml(node: Shape | string): string {
  if (typeof node === 'string')
    return node.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
  const attributes = Object.entries(node.attributes).map(([name, value]) => ` ${name}="${toXml(value)}"`);
  return `<${node.tag}${attributes.join('')}>${node.children.map(toXml).join('')}</${node.tag}>`;
}
