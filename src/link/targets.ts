import { append } from '../base/source/multimap.js';
import type { Address, Declaration, Heading, ListItem, Node, Paragraph, Rail } from '../base/tree/nodes.js';
import type { Words } from '../base/words/words.js';

/** A heading in its place in the manual. */
export interface Section {
  heading: Heading;
  title: string;
  address: Address;
  parent: Section | undefined;
  children: Section[];
}

/** The section itself if it has a number, else the nearest around it that has one, else still itself. */
export function numbered(section: Section | undefined): Section | undefined {
  let outer = section;
  while (outer && !outer.heading.number) outer = outer.parent;
  return outer && outer.heading.level >= 0 ? outer : section;
}

/** What the site has for the number of a page: "§2.1", or the title of a section that has no number. */
export function placeName(section: Section | undefined, words: Words): string {
  const named = numbered(section);
  return named?.heading.number ? `§${named.heading.number}` : (named?.title ?? words.titlePage);
}

/** The sections with all those within them, in reading order. */
export function allSections(sections: readonly Section[]): Section[] {
  return sections.flatMap((section) => [section, ...allSections(section.children)]);
}

/** A place where something is referred to or indexed. */
export interface Occurrence {
  address: Address;
  section: Section | undefined;
}

export interface Named {
  kind: string;
  logic: string;
  name: string;
}

/** Prose about an entity. An item has an address of its own. */
export interface Description {
  node: ListItem | Paragraph;
  address?: Address;
}

/** Something that can be linked to by name: an entity, a `label` or a `citation`. */
export interface Target extends Named, Occurrence {
  /** Of a label or a citation. */
  number?: string;
  /** The counter behind a label's number. */
  counter?: string;
  /** What the table that declares an entity says of it, such as `theory → theory`. */
  signature?: Node[];
  /** The rules that give an entity's syntax. */
  syntax: Rail[];
  descriptions: Description[];
  references: Occurrence[];
  /** For a command, method or attribute: the code that declares it, and where that is shown. */
  declaration?: Declaration | undefined;
  declaredAt?: Address | undefined;
}

/** Kinds that manuals use for one another. */
const RELATED_KINDS: Readonly<Record<string, string>> = {
  keyword: 'element',
  element: 'keyword',
  ML: 'ML_infix',
};

/** The one table behind links, indexes and `xref.json`. */
export class Targets<T extends Named = Target> {
  readonly all: T[] = [];
  readonly #byName = new Map<string, T[]>();

  add(target: T): void {
    this.all.push(target);
    append(this.#byName, keyOf(target.kind, target.name), target);
  }

  exact(kind: string, logic: string, name: string): T | undefined {
    return this.#byName
      .get(keyOf(kind, name))
      ?.find((target) => target.kind === kind && target.logic === logic);
  }

  named(kind: string, name: string): T[] {
    return this.#byName.get(keyOf(kind, name))?.filter((target) => target.kind === kind) ?? [];
  }

  /** What a mention means. Authors often leave out the logic, or give one that the definition does not. */
  find(kind: string, logic: string, name: string): T | undefined {
    const alike = this.#byName.get(keyOf(kind, name));
    if (!alike) return undefined;
    const meant = alike.some((target) => target.kind === kind) ? kind : RELATED_KINDS[kind];
    const named = alike.filter((target) => target.kind === meant);
    const inLogic = (wanted: string): T | undefined => named.find((target) => target.logic === wanted);
    return inLogic(logic) ?? (logic ? inLogic('') : (inLogic('Pure') ?? inLogic('HOL') ?? named[0]));
  }
}

function keyOf(kind: string, name: string): string {
  // BibTeX takes keys in any letter case.
  return kind === 'citation' ? name.toLowerCase() : name;
}

export function isEntity({ kind }: Named): boolean {
  return kind !== 'label' && kind !== 'citation';
}
