import { append } from '../../base/source/multimap.js';
import type { NameKind } from '../../base/tree/declaration.js';
import { baseName, type Hiding, type Inclusion, type NameEntry, type TheoryNames } from './theory-names.js';

/** Something that a theory adds to the name spaces, together with that theory. */
export interface Added<T> {
  item: T;
  theory: TheoryNames;
}

const NOTHING: readonly never[] = [];

/** The names of many theories, arranged for looking up. It knows nothing of which theory imports which. */
export class NameIndex {
  readonly #theories = new Map<string, TheoryNames>();
  readonly #entries = new Map<NameKind, Map<string, Added<NameEntry>[]>>();
  readonly #openInclusions = new Map<string, Added<Inclusion>[]>();
  readonly #prefixedInclusions = new Map<string, Added<Inclusion>[]>();
  readonly #hidings = new Map<string, Added<Hiding>[]>();

  theory(key: string | undefined): TheoryNames | undefined {
    return key === undefined ? undefined : this.#theories.get(key);
  }

  /** What the theory gains later must be added too. */
  addTheory(theory: TheoryNames): void {
    this.#theories.set(theory.origin.key, theory);
    for (const entry of theory.entries) this.addEntry(entry, theory);
    for (const inclusion of theory.inclusions) this.addInclusion(inclusion, theory);
    for (const hiding of theory.hidings) this.addHiding(hiding, theory);
  }

  addEntry(item: NameEntry, theory: TheoryNames): void {
    const byKey = this.#entries.get(item.kind) ?? new Map<string, Added<NameEntry>[]>();
    this.#entries.set(item.kind, byKey);
    // Thousands of names end in `simps` or `intro`, so a mandatory qualifier is part of the key.
    const last = item.qualifiers.at(-1);
    append(byKey, last?.isMandatory ? `${last.name}.${item.base}` : item.base, { item, theory });
  }

  addInclusion(item: Inclusion, theory: TheoryNames): void {
    if (item.prefix) append(this.#prefixedInclusions, item.prefix.name, { item, theory });
    if (!item.prefix?.isMandatory) append(this.#openInclusions, item.into, { item, theory });
  }

  addHiding(item: Hiding, theory: TheoryNames): void {
    append(this.#hidings, baseName(item.name), { item, theory });
  }

  /** The entries that a name with this ending could mean. `qualifier` is the part before its base, if it has one. */
  entries(kind: NameKind, qualifier: string | undefined, base: string): readonly Added<NameEntry>[] {
    const byKey = this.#entries.get(kind);
    const plain = byKey?.get(base) ?? NOTHING;
    if (qualifier === undefined) return plain;
    return [...plain, ...(byKey?.get(`${qualifier}.${base}`) ?? []), ...(byKey?.get(`${qualifier}.*`) ?? [])];
  }

  /** The inclusions whose names need no prefix within this locale. */
  openInclusions(into: string): readonly Added<Inclusion>[] {
    return this.#openInclusions.get(into) ?? NOTHING;
  }

  inclusionsWithPrefix(prefix: string): readonly Added<Inclusion>[] {
    return this.#prefixedInclusions.get(prefix) ?? NOTHING;
  }

  hidings(base: string): readonly Added<Hiding>[] {
    return this.#hidings.get(base) ?? NOTHING;
  }
}
