import { type Location, lastAtOrBefore } from '../../base/source/source-file.js';
import type { Statement } from '../../base/tree/value.js';
import type { Theory } from '../../read/isabelle/theories.js';
import { TokenCursor } from '../../read/isabelle/token-cursor.js';
import { type Fact, factsOf } from './facts.js';
import type { FactLibrary } from './library.js';
import { memo } from './memo.js';
import type { Outline, Use } from './outline.js';

export interface PlacedStatement extends Statement {
  /** Where its command's keyword is. */
  at: Location;
}

/** Imports that cannot hide a theory's names: it builds on them, or they hold only notation. */
const FOUNDATIONS = /^(Pure|Main|Complex_Main|I?FOL|ZF|HOLCF)$|\b(LaTeX|Optional)[Ss]ugar$/;

/** To keep all would take memory that grows with the square of a chain of imports. */
const ANCESTRIES_KEPT = 200;

/** The propositions that `(1, 3-4)` or `(2-)` selects. */
function select(propositions: readonly string[], selection: string): string[] | undefined {
  const picked = selection.split(',').map((range) => {
    const [, from, dash, to] = /^(\d+)(-?)(\d*)$/.exec(range) ?? [];
    const last = dash ? Number(to || propositions.length) : Number(from);
    return Number(from) >= 1 && last <= propositions.length ? propositions.slice(Number(from) - 1, last) : [];
  });
  return picked.every((range) => range.length > 0) ? picked.flat() : undefined;
}

/** Looks up the statements that `@{thm}` names, where the sources leave no doubt. */
export class SourceStatements {
  readonly #facts: (theory: Theory) => Map<string, Fact[]>;
  readonly #read = new Set<Theory>();
  /** A theory with all that it imports, and the imports that are nowhere to be found. */
  readonly #ancestry: (theory: Theory) => { theories: Set<Theory>; absent: Set<string> };

  constructor(outline: (theory: Theory) => Outline, library: FactLibrary) {
    this.#facts = memo((theory) => factsOf(outline(theory).commands));
    const find = memo((name: string) => library.find(name));
    this.#ancestry = memo((theory) => {
      const theories = new Set([theory]);
      const absent = new Set<string>();
      for (const member of theories) {
        for (const imported of member.imports) theories.add(imported);
        for (const name of member.absent) {
          const found = find(name);
          if (found) theories.add(found);
          else absent.add(name);
        }
      }
      return { theories, absent };
    }, ANCESTRIES_KEPT);
  }

  of({ antiquotation, after }: Use, theory: Theory): PlacedStatement[] | undefined {
    if (antiquotation.name !== 'thm') return undefined;
    const cursor = new TokenCursor(antiquotation.arguments);
    const inside = (opener: '(' | '['): string | undefined =>
      cursor
        .bracketed(opener)
        ?.map(({ text }) => text)
        .join('');
    const statements: PlacedStatement[] = [];
    do {
      // A style such as `(concl)` is no name, and neither is a literal fact.
      const name =
        cursor.peek()?.kind === 'word' || cursor.peek()?.kind === 'string' ? cursor.name() : undefined;
      const [fact, owner] = (name && this.#resolve(name, theory, after)) || [];
      const selection = inside('(');
      const picked =
        fact?.propositions && (selection ? select(fact.propositions, selection) : fact.propositions);
      if (!fact || !owner || !picked || (inside('[') ?? 'no_vars') !== 'no_vars') return undefined;
      const label = `fact:${owner.name}.${fact.name}${fact.ordinal > 1 ? `-${fact.ordinal}` : ''}`;
      for (const text of picked) statements.push({ text, theory: owner.name, label, at: fact.at });
    } while (cursor.peek());
    return statements;
  }

  #latest(name: string, theory: Theory, after = Number.MAX_SAFE_INTEGER): Fact | undefined {
    // The search saves reading a theory that cannot have the name, but is not repeated in one that has been read.
    if (!this.#read.has(theory) && !theory.file.text.includes(name.replace(/_def$|\..*/, '')))
      return undefined;
    this.#read.add(theory);
    const facts = this.#facts(theory).get(name) ?? [];
    for (let place = lastAtOrBefore(facts, after, ({ index }) => index); place >= 0; place--) {
      const fact = facts[place] as Fact;
      if (fact.from <= after && after < fact.until) return fact;
    }
    return undefined;
  }

  #resolve(name: string, theory: Theory, after: number): [Fact, Theory] | undefined {
    const factIn = (owner: Theory, place?: number): Fact | undefined =>
      this.#latest(name, owner, place) ??
      (name.startsWith(`${owner.name}.`)
        ? this.#latest(name.slice(owner.name.length + 1), owner, place)
        : undefined);
    const own = factIn(theory, after);
    if (own) return [own, theory];
    const { theories, absent } = this.#ancestry(theory);
    const candidates: [Fact, Theory][] = [];
    for (const owner of theories) {
      const fact = owner === theory ? undefined : factIn(owner);
      if (fact) candidates.push([fact, owner]);
    }
    // A name is that of the last theory to give it. An import that is not at hand might be that one.
    return candidates.find(([, owner]) => {
      const below = this.#ancestry(owner);
      return (
        candidates.every(([, other]) => below.theories.has(other)) &&
        [...absent].every((each) => below.absent.has(each) || FOUNDATIONS.test(each))
      );
    });
  }
}
