import type { Address, Heading, Node } from '../tree/nodes.js';

/** A heading in its place in the manual. */
export interface Section {
  heading: Heading;
  title: string;
  address: Address;
  children: Section[];
}

/** A place where something is referred to or indexed. */
export interface Occurrence {
  address: Address;
  section: Section | undefined;
}

/** Something that can be linked to by name: an entity, a `label` or a `citation`. */
export interface Target extends Occurrence {
  kind: string;
  logic: string;
  name: string;
  /** Of a label or a citation. */
  number?: string;
  /** The counter behind a label's number. */
  counter?: string;
  /** What the table that declares an entity says of it, such as `theory → theory`. */
  signature?: Node[];
  references: Occurrence[];
}

/** Kinds that manuals use for one another. */
const RELATED_KINDS: Readonly<Record<string, string>> = {
  keyword: 'element',
  element: 'keyword',
  ML: 'ML_infix',
};

/** The one table behind links, indexes and `xref.json`. */
export class Targets {
  readonly all: Target[] = [];
  readonly #byName = new Map<string, Target[]>();

  add(target: Target): void {
    this.all.push(target);
    const key = keyOf(target.kind, target.name);
    this.#byName.set(key, [...(this.#byName.get(key) ?? []), target]);
  }

  exact(kind: string, logic: string, name: string): Target | undefined {
    return this.#byName.get(keyOf(kind, name))?.find((target) => target.logic === logic);
  }

  /** What a mention means. Authors often leave out the logic, or give one that the definition does not. */
  find(kind: string, logic: string, name: string): Target | undefined {
    const named =
      this.#byName.get(keyOf(kind, name)) ?? this.#byName.get(keyOf(RELATED_KINDS[kind] ?? kind, name)) ?? [];
    const inLogic = (wanted: string): Target | undefined => named.find((target) => target.logic === wanted);
    return inLogic(logic) ?? (logic ? inLogic('') : (inLogic('Pure') ?? inLogic('HOL') ?? named[0]));
  }
}

function keyOf(kind: string, name: string): string {
  // BibTeX takes keys in any letter case.
  return `${kind} ${kind === 'citation' ? name.toLowerCase() : name}`;
}

export function isEntity({ kind }: Target): boolean {
  return kind !== 'label' && kind !== 'citation';
}
