import { realPath } from '../base/source/paths.js';
import type { Address, Origin } from '../base/tree/nodes.js';
import { type CitableManual, citedManual } from '../link/cited-manuals.js';
import type { OtherEntry } from '../link/code-links.js';
import { Targets } from '../link/targets.js';
import type { ManualSource } from '../typeset/manual/discover.js';
import type { ManualNames, OutsideNames } from './builder.js';
import { citableManuals } from './citable-manuals.js';

/** What a manual asks of the others. */
export type Requests = Pick<ManualNames, 'wanted' | 'cited'>;

/** The names of all the manuals that have been prepared, and of the sites that are linked. */
export class SiteNames {
  readonly #linked: readonly OtherEntry[];
  readonly #manuals: Omit<ManualNames, keyof Requests>[] = [];
  readonly #sources: readonly ManualSource[];
  readonly #variant: string | undefined;
  #citable: CitableManual[] | undefined;
  /** The position of the manual that each session has, or for theories without a session each of their files. */
  readonly #owners = new Map<string, number>();
  #entries: OtherEntry[] | undefined;

  constructor(sources: readonly ManualSource[], linked: readonly OtherEntry[], variant: string | undefined) {
    this.#sources = sources;
    this.#variant = variant;
    this.#linked = linked;
    for (const [position, { session, theories }] of [...sources.entries()].reverse()) {
      const names = session ? [session.name] : sources.length > 1 ? theories.map(realPath) : [];
      for (const name of names) this.#owners.set(name, position);
    }
  }

  add(position: number, { entries, declarations }: ManualNames): void {
    this.#manuals[position] = { entries, declarations };
    if (entries.length > 0) this.#entries = undefined;
  }

  /** The entries of all manuals, then of linked sites. Where two have the same, the earlier one is found. */
  get entries(): OtherEntry[] {
    if (!this.#entries) {
      const own = new Targets<OtherEntry>();
      for (const entry of this.#manuals.flatMap(({ entries }) => entries)) own.add(entry);
      this.#entries = [
        ...own.all,
        ...this.#linked.filter(({ kind, logic, name }) => !own.find(kind, logic, name)),
      ];
    }
    return this.#entries;
  }

  /** The positions of the manuals that could show what is wanted. */
  ownersOf(wanted: ManualNames['wanted']): number[] {
    return [...new Set(wanted.flatMap(({ origin }) => this.#ownerOf(origin) ?? []))].sort((a, b) => a - b);
  }

  /** What the manual at a position needs for its pages, once those owners are prepared. */
  outside(position: number, { wanted, cited }: Requests): OutsideNames {
    const declarations = new Map<string, Address>();
    for (const { origin, keys } of wanted) {
      const shown = this.#manuals[this.#ownerOf(origin) ?? -1]?.declarations;
      for (const key of keys) {
        const address = shown?.get(key);
        if (address) declarations.set(key, address);
      }
    }
    const others = cited.length > 0 ? this.#citableManuals().toSpliced(position, 1) : [];
    return {
      entries: this.entries,
      declarations,
      citedManuals: cited.map((work) => citedManual(work, others)),
    };
  }

  #citableManuals(): CitableManual[] {
    this.#citable ??= citableManuals(this.#sources, this.#variant);
    return this.#citable;
  }

  #ownerOf({ session, key }: Origin): number | undefined {
    return this.#owners.get(session ?? key);
  }
}
