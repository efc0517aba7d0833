import type { Address, Heading, Node } from '../base/tree/nodes.js';
import { isParent, plainText, singleSpaced } from '../base/tree/walk.js';
import { listedNames } from '../link/listed-names.js';
import type { Page } from '../link/pages.js';
import { STANDING } from '../link/standing.js';
import type { Section } from '../link/targets.js';
import { rootHref } from '../render/html/addresses.js';
import { CODE_LINE, LISTED, type NameRecord, type SearchPassage } from '../render/search/format.js';
import { INVISIBLE } from '../render/search/query.js';
import { shortened } from './shortened.js';

/** Nodes whose text runs on from that of their neighbours. */
const RUNNING = new Set<Node['type']>([
  'styled',
  'span',
  'code',
  'token',
  'entity',
  'link',
  'reference',
  'citation',
  'drawnSymbol',
  'formula',
  'proverValue',
  'declaringCommand',
  'declaredName',
  'nameUse',
]);

/** Nodes that end a line. */
const LINES = new Set<Node['type']>(['paragraph', 'tableRow', 'caption', 'rail', 'division', 'summary']);

export const GIST_LENGTH = 160;

export function placeOf(section: Section | undefined): string {
  return section ? `${section.heading.number ?? ''} ${section.title}`.trim() : '';
}

/** With single blanks, and without empty lines. Only the mark of a line of code stays at a line's start. */
function tidied(text: string): string {
  return text
    .replace(INVISIBLE, '')
    .split('\n')
    .flatMap((line) => {
      const words = singleSpaced(line.trim());
      return words ? [line.startsWith(CODE_LINE) ? CODE_LINE + words : words] : [];
    })
    .join('\n');
}

/** Reads a manual's pages into passages of lines, and notes the names that its tables and lists give. */
export class PassageReader {
  readonly listed: NameRecord[] = [];
  readonly #passages: SearchPassage[] = [];
  readonly #sections: ReadonlyMap<Heading, Section>;
  #page = '';
  #current: SearchPassage = { title: '', href: '', text: '' };
  /** What a line break in a text node becomes. */
  #lineBreak = ' ';

  constructor(pages: readonly Page[], title: string, sections: readonly Section[]) {
    this.#sections = new Map(sections.map((section) => [section.heading, section]));
    for (const { path, nodes } of pages) {
      this.#page = path;
      this.#start(title, { page: path });
      for (const node of nodes) this.#read(node);
    }
  }

  get passages(): SearchPassage[] {
    return this.#passages
      .map((passage) => ({ ...passage, text: tidied(passage.text) }))
      .filter(({ text }) => text);
  }

  #start(title: string, address: Address): void {
    this.#current = { title, href: rootHref(address), text: '' };
    this.#passages.push(this.#current);
  }

  #read(node: Node): void {
    if (node.type === 'text' || node.type === 'codeRun') {
      const value = node.type === 'text' ? node.value : node.text;
      this.#current.text += value.replaceAll('\n', this.#lineBreak);
      return;
    }
    const section = node.type === 'heading' ? this.#sections.get(node) : undefined;
    if (section) this.#start(placeOf(section), section.address);
    else if (node.type === 'codeBlock') this.#readCode(node.children);
    else if (isParent(node)) this.#readParent(node, node.children);
    else this.#current.text += plainText([node]);
  }

  #readCode(children: readonly Node[]): void {
    const outer = this.#lineBreak;
    this.#lineBreak = `\n${CODE_LINE}`;
    this.#current.text += this.#lineBreak;
    for (const child of children) this.#read(child);
    this.#current.text += '\n';
    this.#lineBreak = outer;
  }

  #readParent(node: Node, children: readonly Node[]): void {
    const { type } = node;
    const outer = this.#current;
    const id =
      type === 'listItem' || type === 'footnote' || type === 'bibliographyItem' ? node.id : undefined;
    if (id) this.#start(outer.title, { page: this.#page, id });
    else this.#noteListed(node);
    for (const child of children) this.#read(child);
    if (!RUNNING.has(type)) this.#current.text += LINES.has(type) ? '\n' : ' ';
    if (id) this.#current = outer;
  }

  #noteListed(node: Node): void {
    for (const { name, about, opening, hasType } of listedNames(node)) {
      const { href, title } = this.#current;
      const gist = shortened(about, GIST_LENGTH);
      const standing = hasType ? STANDING.signatureOrRail : STANDING.mention;
      this.listed.push({ kind: LISTED, name, href, place: title, gist, context: opening, standing });
    }
  }
}
