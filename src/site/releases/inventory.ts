import { append } from '../../base/source/multimap.js';
import type { Address, Node } from '../../base/tree/nodes.js';
import { findAll } from '../../base/tree/walk.js';
import type { Collected } from '../../link/collected.js';
import type { ShownDeclaration } from '../../link/declarations.js';
import { allSections, isEntity, type Named, type Section, type Target } from '../../link/targets.js';
import { withLabelRunIn } from '../../render/html/lists.js';
import { pagePaths } from '../manual-pages.js';
import type { PlacedManual } from '../manual-pipeline.js';
import { type ComparedText, codeExcerpt, proseExcerpt, wordingOf } from './excerpt.js';
import { type ComparedRule, SyntaxReader } from './syntax.js';
import { type Unmarked, unmarkedIn } from './unmarked.js';

/** Something in a manual that the switch between releases can lead to. */
export interface Landmark {
  address: Address;
  /** The position of the section around it among the manual's. */
  section: number | undefined;
}

/** An entry or a declaration. */
export interface Item extends Named, Landmark {
  isDeclaration: boolean;
  signature: ComparedText;
  syntax: ComparedRule[];
  /** What stands in for its syntax where it has none here, and has one in another release. */
  nearbySyntax: ComparedRule[];
  description: ComparedText;
  /** Whether the description is an item that begins with the entry, and not just a paragraph that names it. */
  hasOwnDescription: boolean;
  /** The command that declares it, without its proof. */
  statement: ComparedText;
}

export interface SectionRecord extends Landmark {
  title: string;
  /** The id of its heading. The address of a page's first heading has none. */
  id: string | undefined;
  labels: string[];
}

/** What is compared of a manual. It is plain data, and holds on to nothing of the manual's tree. */
export interface Inventory {
  name: string;
  title: string;
  prefix: string;
  pages: string[];
  items: Item[];
  sections: SectionRecord[];
  /** Its labels and the works in its bibliography. */
  keyed: (Landmark & Pick<Named, 'kind' | 'name'>)[];
  /** The wording of each paragraph, if the manual has entries. */
  paragraphs: Set<string>;
  unmarked: Unmarked[];
}

/** The first paragraph of each item, with the item's label at its start. Some manuals write it there themselves. */
function labelledParagraphs({ items }: Collected): Map<Node | undefined, Node | undefined> {
  const firstParagraph = (nodes: readonly Node[]): Node | undefined =>
    nodes.find(({ type }) => type === 'paragraph');
  return new Map(
    items.map(({ item: { children } }) => [
      firstParagraph(children),
      firstParagraph(withLabelRunIn(children)),
    ]),
  );
}

/** A file is no name, and what only Isabelle's HTML tells of would come and go with that. */
function isCompared({ declaration }: ShownDeclaration): boolean {
  return declaration.kind !== 'file' && !declaration.isGenerated;
}

export function takeInventory(manual: PlacedManual): Inventory {
  const { name, title, prefix, collected, code } = manual;
  const sections = allSections(collected.sections);
  const positions = new Map<Section | undefined, number>(sections.map((each, index) => [each, index]));
  const landmark = ({ address, section }: Pick<Target, 'address' | 'section'>): Landmark => ({
    address,
    section: positions.get(section),
  });
  const syntax = new SyntaxReader(collected);
  const labelled = labelledParagraphs(collected);
  const asRead = (node: Node): readonly Node[] =>
    node.type === 'listItem' ? withLabelRunIn(node.children) : [labelled.get(node) ?? node];

  const entries = collected.targets.all.filter(isEntity).map(
    (target): Item => ({
      kind: target.kind,
      logic: target.logic,
      name: target.name,
      ...landmark(target),
      isDeclaration: false,
      signature: proseExcerpt(target.signature ?? []),
      syntax: syntax.own(target),
      nearbySyntax: syntax.nearby(target),
      description: proseExcerpt(target.descriptions.flatMap(({ node }) => asRead(node))),
      hasOwnDescription: target.descriptions.some(({ node }) => node.type === 'listItem'),
      statement: [],
    }),
  );
  const statements = new Map<ShownDeclaration['command'], ComparedText>();
  const declarations = [...new Set(code.declarations.values())].filter(isCompared).map((shown): Item => {
    const statement = statements.get(shown.command) ?? codeExcerpt(shown.command?.children ?? []);
    statements.set(shown.command, statement);
    return {
      kind: shown.declaration.kind,
      logic: '',
      name: shown.printedName,
      ...landmark(shown),
      isDeclaration: true,
      signature: [],
      syntax: [],
      nearbySyntax: [],
      description: [],
      hasOwnDescription: false,
      statement,
    };
  });

  const keyed = collected.targets.all.filter((target) => !isEntity(target));
  const sectionLabels = new Map<Section, string[]>();
  for (const { kind, name: label, number, counter = '', section } of keyed) {
    const namesSection = /part|chapter|section|paragraph/.test(counter) && number === section?.heading.number;
    if (kind === 'label' && section && namesSection) append(sectionLabels, section, label);
  }
  const paragraphs = entries.length > 0 ? findAll(manual.root.children, 'paragraph') : [];
  return {
    name,
    title,
    prefix,
    pages: pagePaths(manual),
    items: [...entries, ...declarations],
    sections: sections.map((section) => ({
      ...landmark({ address: section.address, section: section.parent }),
      title: section.title,
      id: section.heading.id,
      labels: sectionLabels.get(section) ?? [],
    })),
    keyed: keyed.map((target) => ({ kind: target.kind, name: target.name, ...landmark(target) })),
    unmarked: unmarkedIn(collected),
    paragraphs: new Set(paragraphs.map((paragraph) => wordingOf(proseExcerpt(asRead(paragraph))))),
  };
}
