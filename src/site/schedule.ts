import type { Builder } from './builder.js';

/** The two steps in which a manual is built, each for the manual at a position. */
export interface Steps {
  /** Typesets it and learns its names. It gives the positions of the manuals whose declarations it uses. */
  prepare(builder: Builder, position: number): Promise<readonly number[]>;
  /** Makes its pages, on the builder that has prepared it. */
  finish(builder: Builder, position: number): Promise<void>;
}

export interface Plan {
  /** The manuals whose entries any other may link to. They are all prepared before any page is made. */
  withEntries: readonly number[];
  /** All the manuals, in the order in which to finish them. */
  order: readonly number[];
}

/**
 * Builds each manual once, and makes its pages only when all the names that it may link to are known. A prepared
 * manual holds its whole tree, so no more of them wait than must. Preparing waits for nothing, so nothing can deadlock.
 */
export async function runSchedule(
  builders: readonly Builder[],
  { withEntries, order }: Plan,
  steps: Steps,
): Promise<void> {
  const prepared = new Map<number, { builder: Builder; uses: Promise<readonly number[]> }>();
  const begun = new Set<number>();

  function prepare(builder: Builder, position: number): Promise<readonly number[]> {
    const entry = prepared.get(position) ?? { builder, uses: steps.prepare(builder, position) };
    prepared.set(position, entry);
    return entry.uses;
  }

  async function build(builder: Builder, position: number): Promise<void> {
    begun.add(position);
    for (const used of await prepare(builder, position)) {
      if (prepared.has(used)) await prepare(builder, used);
      else await build(builder, used);
    }
    await steps.finish(builder, position);
  }

  await Promise.all(
    builders.map(async (builder) => {
      for (const position of withEntries) if (!prepared.has(position)) await prepare(builder, position);
    }),
  );
  await Promise.all(
    builders.map(async (builder) => {
      for (const position of order) {
        const holder = prepared.get(position)?.builder ?? builder;
        if (holder === builder && !begun.has(position)) await build(builder, position);
      }
    }),
  );
}
