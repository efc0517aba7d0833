import type {
  BibliographyItem,
  Caption,
  Citation,
  Entity,
  IndexEntry,
  Link,
  ListItem,
  Paragraph,
  ProverValue,
  Rail,
  Reference,
} from '../base/tree/nodes.js';
import type { UniqueNames } from './ids.js';
import type { SyntaxRule } from './rules.js';
import type { Occurrence, Section, Target, Targets } from './targets.js';

export interface Placed {
  page: string;
  section: Section | undefined;
}

export interface PlacedRail extends Placed {
  rail: Rail;
  /** The same for rules that follow one another directly. */
  block: number;
  takeId(name: string): string;
}

/** What a manual offers to links and indexes. */
export interface Collected {
  targets: Targets;
  /** The headings as a tree. */
  sections: Section[];
  captions: (Occurrence & { caption: Caption })[];
  indexEntries: (Occurrence & { entry: IndexEntry })[];
  /** Explicit references to entities, and definitions after the first. */
  references: (Occurrence & { entity: Entity })[];
  /** Every definition, and every entity in any role. */
  definitions: (Placed & { target: Target })[];
  mentions: (Placed & { entity: Entity })[];
  bibliography: (Placed & { item: BibliographyItem })[];
  rails: PlacedRail[];
  /** What may need an address, in reading order. An index entry may hold such nodes. */
  pointers: (Reference | Citation | Entity | IndexEntry)[];
  /** The links that have no web address. */
  localLinks: Link[];
  values: ProverValue[];
  /** The items and the paragraphs that could describe an entity. */
  items: (Placed & { item: ListItem; ids: UniqueNames })[];
  paragraphs: (Placed & { paragraph: Paragraph })[];
  // These two are filled in by `linkManual`.
  rules: Map<Rail, SyntaxRule>;
  subjects: Map<ListItem, Target[]>;
}
