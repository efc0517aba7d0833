import type { Declaration, NameKind, Origin } from '../../base/tree/declaration.js';
import type { Family } from './families.js';

// What a theory adds to Isabelle's name spaces. It is plain data, which depends only on the theory's text and on the
// names of its imports.

/** A part of a long name before its base. A use may leave it out unless it is mandatory. */
export interface Qualifier {
  name: string;
  isMandatory: boolean;
}

/** A locale or a class, as a place in which names are declared. */
export interface Locale {
  /** Its long name. One from an import that is not at hand has only its base name. */
  name: string;
  isClass: boolean;
  /** The variables that it fixes, its parents' first. */
  parameters: readonly string[];
}

export interface NameEntry {
  kind: NameKind;
  /** The parts between the theory or locale and the base, such as `f` in `T.L.f.simps`. */
  qualifiers: readonly Qualifier[];
  /** With a `family`, the entry stands for each of that family's names, and its base is `*`. */
  base: string;
  family?: Family | undefined;
  /** The locale that it was declared in. */
  home?: Locale | undefined;
  /** Where a use leads. An entry without one still hides the older entries of its name. */
  declaration?: Declaration | undefined;
  /** Set at the end of the block in which it was declared `private` or `qualified`. */
  restriction?: Restriction | undefined;
  /** Set at the end of a block around it that fixes variables or makes assumptions, which then become part of it. */
  isConditional?: boolean | undefined;
  /** For the name of a locale or class: that locale. */
  locale?: Locale | undefined;
  /** For a command: the kind that its theory's header gives, such as `thy_goal`. */
  keywordKind?: string | undefined;
  /** Its place among all that the theory adds. */
  position: number;
}

/** A private name cannot be used at all, and a qualified one not by its base alone. */
export type Restriction = 'private' | 'qualified';

/** Stands for the theory itself where a locale's name is expected. */
export const GLOBAL = '';

/** Makes the names of one locale visible in another, or in the theory: a parent, a `sublocale`, an interpretation. */
export interface Inclusion {
  into: string;
  locale: string;
  prefix: Qualifier | undefined;
  /** Whether it is proved, as an interpretation or a `sublocale` is. A parent is not. */
  isProved?: boolean | undefined;
  position: number;
}

/** What `hide_const` and its like do to a long name. */
export interface Hiding {
  kind: NameKind;
  name: string;
  restriction: Restriction;
}

export interface Import {
  /** As the header writes it. */
  name: string;
  /** That of the theory's origin, if the theory is at hand. */
  key: string | undefined;
}

export interface TheoryNames {
  origin: Origin;
  /** The theory itself, which an import leads to. */
  declaration: Declaration;
  /** In the order of the header. */
  imports: readonly Import[];
  entries: NameEntry[];
  inclusions: Inclusion[];
  hidings: Hiding[];
}

/** A theory's names before its first command. */
export function emptyNames(origin: Origin, imports: readonly Import[]): TheoryNames {
  const { key, name } = origin;
  const declaration: Declaration = { kind: 'theory', name, key, origin, command: 'theory', offset: 0 };
  return { origin, declaration, imports, entries: [], inclusions: [], hidings: [] };
}

export const optional = (name: string): Qualifier => ({ name, isMandatory: false });
export const mandatory = (name: string): Qualifier => ({ name, isMandatory: true });

export function baseName(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

export function isShortWord(name: string): boolean {
  return /^[A-Za-z][a-z]{0,9}$/.test(name);
}

/** The entry's name within its locale or theory. */
export function localName({ qualifiers, base }: Pick<NameEntry, 'qualifiers' | 'base'>): string {
  return [...qualifiers.map(({ name }) => name), base].join('.');
}

export function longName(theory: string, entry: Pick<NameEntry, 'qualifiers' | 'base' | 'home'>): string {
  return `${theory}.${entry.home ? `${baseName(entry.home.name)}.` : ''}${localName(entry)}`;
}

/** Whether the written qualifiers are some of the full ones, in their order, with all that are mandatory. */
export function fitsQualifiers(written: readonly string[], full: readonly Qualifier[]): boolean {
  let left = written.length;
  for (let index = full.length - 1; index >= 0; index--) {
    const { name, isMandatory } = full[index] as Qualifier;
    if (left > 0 && written[left - 1] === name) left--;
    else if (isMandatory) return false;
  }
  return left === 0;
}
