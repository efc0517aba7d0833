import { postOrder } from '../../base/source/post-order.js';
import type { NameIndex } from './name-index.js';
import type { TheoryNames } from './theory-names.js';

/** Imports that cannot hide a theory's names: it builds on them, or they hold only notation. */
const FOUNDATIONS =
  /^(Pure|(HOL\.)?(Complex_)?Main|I?FOL|(ZF\.)?ZFC?|(HOLCF\.)?HOLCF)$|\b(LaTeX|Optional)[Ss]ugar$/;

/** More than a theory can add to the name spaces. */
const POSITIONS = 2 ** 26;

interface MergeOrder {
  /** An import that is not at hand stands here as its name. */
  ranks: Map<TheoryNames | string, number>;
  byName: Map<string, TheoryNames>;
  /** The imports that are not at hand and that could declare anything. */
  unknown: string[];
}

function mergeOrder(theory: TheoryNames, index: NameIndex): MergeOrder {
  const order: MergeOrder = { ranks: new Map(), byName: new Map(), unknown: [] };
  const { ranks, byName, unknown } = order;
  const importsOf = (member: TheoryNames | string): (TheoryNames | string)[] =>
    typeof member === 'string' ? [] : member.imports.map(({ key, name }) => index.theory(key) ?? name);
  for (const member of postOrder<TheoryNames | string>([theory], importsOf)) {
    ranks.set(member, ranks.size);
    if (typeof member !== 'string') byName.set(member.origin.name, member);
    else if (!FOUNDATIONS.test(member)) unknown.push(member);
  }
  return order;
}

/**
 * A theory and all that it imports, each after its own imports. Isabelle merges name spaces in this order, so of two
 * declarations of a name, the one that comes later here wins.
 */
export class Ancestry {
  readonly #theory: TheoryNames;
  readonly #index: NameIndex;
  #walked: MergeOrder | undefined;

  constructor(theory: TheoryNames, index: NameIndex) {
    this.#theory = theory;
    this.#index = index;
  }

  /** It takes a step for every ancestor, which a theory that looks up no name is spared. */
  get #order(): MergeOrder {
    this.#walked ??= mergeOrder(this.#theory, this.#index);
    return this.#walked;
  }

  /** The imports, direct or not, that are not at hand. */
  get absent(): string[] {
    return [...this.#order.ranks.keys()].filter((member) => typeof member === 'string');
  }

  has(theory: TheoryNames): boolean {
    return this.#order.ranks.has(theory);
  }

  /** The theory of this base name, if it is one of them. */
  named(name: string): TheoryNames | undefined {
    return this.#order.byName.get(name);
  }

  /** Orders all that the theories add to the name spaces. */
  time(theory: TheoryNames, position: number): number {
    return (this.#order.ranks.get(theory) ?? 0) * POSITIONS + position;
  }

  /** The imports that are not at hand and come after this theory, and so could hide its names. */
  unknownAfter(theory: TheoryNames): string[] {
    const rank = this.#order.ranks.get(theory) ?? 0;
    return this.#order.unknown.filter((name) => (this.#order.ranks.get(name) ?? 0) > rank);
  }
}
