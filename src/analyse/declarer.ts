import type { Excerpt } from '../base/source/source-file.js';
import { type Declaration, isToolKind, type NameKind, type Origin } from '../base/tree/declaration.js';
import type { Family } from './names/families.js';
import type { Scope } from './names/scope.js';
import {
  baseName,
  localName,
  longName,
  mandatory,
  type NameEntry,
  type Qualifier,
  type Restriction,
  type TheoryNames,
} from './names/theory-names.js';

/** A stretch of a theory from `begin` to `end`. */
export interface TheoryBlock {
  /** Its frame in the scope. */
  depth: number;
  /** The entries that are restricted from its end on. */
  restricted: [NameEntry, Restriction][];
  /** How many entries the theory had at its start. */
  firstEntry: number;
  /** Whether it fixes variables or makes assumptions beyond those of its locale. */
  isConditional?: boolean;
  /** Nothing in an `experiment` is visible after it. */
  isPrivate?: boolean;
  /** The base name of the type that an `instantiation` is for. */
  instance?: string | undefined;
  /** The names under which `overloading` defines constants that are already declared. */
  overloaded?: readonly string[] | undefined;
}

/** What an entry has besides its kind and its base. */
export type EntryDetails = Partial<Pick<NameEntry, 'qualifiers' | 'family' | 'locale' | 'keywordKind'>>;

/** A name that a command declares, and that does not count until `enter` is called. */
export interface PendingDeclaration {
  declaration: Declaration;
  enter(): void;
}

/** Enters what a theory's commands declare into its name spaces. */
export class Declarer {
  readonly blocks: TheoryBlock[] = [];
  /** The command that is being read, and what stands before its keyword. */
  command: { name: string; offset: number; restriction: Restriction | undefined } = {
    name: '',
    offset: 0,
    restriction: undefined,
  };
  readonly #theory: TheoryNames;
  readonly #origin: Origin;
  readonly #scope: Scope;
  readonly #anchor: (place: Excerpt, declaration: Declaration) => void;
  readonly #counts = new Map<string, number>();

  constructor(theory: TheoryNames, scope: Scope, anchor: (place: Excerpt, declaration: Declaration) => void) {
    this.#theory = theory;
    this.#origin = theory.origin;
    this.#scope = scope;
    this.#anchor = anchor;
  }

  /** Declares the name that stands at `place`, or `base` where the source does not spell it. Its anchor is at `place`. */
  declare(kind: NameKind, place: Excerpt, details: EntryDetails = {}, base = place.text): Declaration {
    const pending = this.prepare(kind, place, details, base);
    pending.enter();
    return pending.declaration;
  }

  /** As `declare`, but for a name that counts only later, as a theorem's does after its proof. */
  prepare(kind: NameKind, place: Excerpt, details: EntryDetails = {}, base = place.text): PendingDeclaration {
    const entry = this.#entry(kind, base, details);
    const { name: theory } = this.#origin;
    const declaration = this.create(kind, isToolKind(kind) ? base : longName(theory, entry));
    if (entry.home?.isClass && !isToolKind(kind))
      declaration.alias = `${theory}.${baseName(entry.home.name)}_class.${localName(entry)}`;
    entry.declaration = declaration;
    const add = this.#adding(entry);
    return {
      declaration,
      enter: () => {
        add();
        this.#anchor(place, declaration);
      },
    };
  }

  /** Adds a name that Isabelle generates. It gets no anchor, and leads to `declaration`. */
  generate(
    kind: NameKind,
    base: string,
    declaration: Declaration | undefined,
    details: EntryDetails = {},
  ): void {
    this.#adding({ ...this.#entry(kind, base, details), declaration })();
  }

  /** Adds all the facts that a package generates below a name, such as `f.simps` and `f.induct`. */
  generateFamily(
    family: Family,
    below: string,
    declaration: Declaration | undefined,
    before: Qualifier[] = [],
  ): void {
    this.generate('fact', '*', declaration, { family, qualifiers: [...before, mandatory(below)] });
  }

  /** The long name of something that belongs to the theory itself. */
  longName(base: string): string {
    return `${this.#origin.name}.${base}`;
  }

  /** A declaration of the present command, which no name space has yet. */
  create(kind: Declaration['kind'], name: string): Declaration {
    const count = (this.#counts.get(`${kind}:${name}`) ?? 0) + 1;
    this.#counts.set(`${kind}:${name}`, count);
    const key = `${this.#origin.key} ${kind}:${name}${count > 1 ? ` ${count}` : ''}`;
    const { name: command, offset } = this.command;
    return { kind, name, key, origin: this.#origin, command, offset };
  }

  openBlock(depth: number, details: Partial<TheoryBlock> = {}): void {
    const { instance, overloaded } = this.blocks.at(-1) ?? {};
    const firstEntry = this.#theory.entries.length;
    this.blocks.push({ instance, overloaded, ...details, depth, firstEntry, restricted: [] });
  }

  closeBlock(): void {
    const block = this.blocks.pop();
    if (!block) return;
    for (const [entry, restriction] of block.restricted) this.#scope.names.restrict(entry, restriction);
    if (block.isConditional || block.isPrivate) {
      for (const entry of this.#theory.entries.slice(block.firstEntry)) {
        entry.isConditional = true;
        if (block.isPrivate) this.#scope.names.restrict(entry, 'private');
      }
    }
    this.#scope.closeTo(block.depth);
  }

  #entry(kind: NameKind, base: string, { qualifiers = [], ...details }: EntryDetails): NameEntry {
    // Locales, classes and commands belong to the theory, wherever they are declared.
    const home = kind === 'locale' || kind === 'class' || kind === 'command' ? undefined : this.#scope.locale;
    return { kind, base, qualifiers, home, position: 0, ...details };
  }

  /** Gives the function that adds the entry, under the restriction that holds now. */
  #adding(entry: NameEntry): () => void {
    const { restriction } = this.command;
    const block = this.blocks.at(-1);
    return () => {
      entry.position = this.#scope.names.nextPosition;
      this.#scope.names.addEntry(entry);
      if (restriction) block?.restricted.push([entry, restriction]);
    };
  }
}
