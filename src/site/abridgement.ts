import type { OutsideNames } from './builder.js';
import { indexDrafts } from './index-pages.js';
import { manualNames } from './manual-names.js';
import type { Draft } from './manual-pages.js';
import type { PlacedManual } from './manual-pipeline.js';

/** With fewer names in its code, a whole manual is typeset about as quickly as an abridged one. */
export const FEWEST_NAMES_TO_ABRIDGE = 100;

/** The positions of the first and the last page that a theory may be on. */
interface TheorySpan {
  name: string;
  first: number;
  last: number;
}

/**
 * What a preview remembers of a library, so that it can make the open pages without the code of all the others.
 * Prose is typeset in full, so numbers, references and macros are right. A link into code that is left out leads
 * where it did in the last build, and the build that follows puts right what has moved.
 */
export class Abridgement {
  readonly prefix: string;
  /** The names of other manuals, and the addresses of this one's own declarations as if they were another's. */
  readonly outside: OutsideNames;
  /** The indexes, for the links to them alone. */
  readonly indexes: Draft[];
  readonly #pages: string[];
  readonly #theories: TheorySpan[];

  constructor(manual: PlacedManual, outside: OutsideNames) {
    this.prefix = manual.prefix;
    this.outside = {
      ...outside,
      declarations: new Map([...outside.declarations, ...manualNames(manual).declarations]),
    };
    this.indexes = indexDrafts(manual).map((index) => ({ ...index, render: () => [] }));
    this.#pages = manual.pages.map(({ path }) => path);
    const starts = manual.analysis.read.flatMap(({ key, name }) => {
      const address = manual.code.theories.get(key);
      return address ? [{ name, first: this.#pages.indexOf(address.page) }] : [];
    });
    this.#theories = starts.map((start, position) => ({
      ...start,
      last: starts[position + 1]?.first ?? this.#pages.length,
    }));
  }

  /** Those of the pages that an abridged manual has. An index, or the page of a loaded file, needs all the code. */
  pagesAmong(paths: readonly string[]): string[] {
    return paths.filter((path) => this.#pages.includes(path));
  }

  /** The names of the theories that are on none of these pages. */
  theoriesApartFrom(paths: readonly string[]): Set<string> {
    const open = paths.map((path) => this.#pages.indexOf(path));
    const isOpen = ({ first, last }: TheorySpan): boolean =>
      open.some((page) => first <= page && page <= last);
    const names = new Set(this.#theories.map(({ name }) => name));
    for (const { name } of this.#theories.filter(isOpen)) names.delete(name);
    return names;
  }
}
