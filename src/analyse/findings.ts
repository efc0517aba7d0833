import type { Declaration, NameKind } from '../base/tree/declaration.js';
import type { Mark } from './marks.js';
import type { NameMeaning } from './names/name-spaces.js';
import type { Scope } from './names/scope.js';
import { mayDeclare, type StandardNames } from './names/standard-names.js';

/** Where a use of the name leads, unless that is in doubt. */
function declarationOf(name: string, meaning: NameMeaning | undefined): Declaration | undefined {
  const isInDoubt = meaning?.possibleHiders.some((imported) => mayDeclare(imported, name));
  return isInDoubt ? undefined : meaning?.entry.declaration;
}

/** Collects the marks of a file, or of one antiquotation. */
export class Findings {
  readonly marks: Mark[] = [];
  /** It is called for each fact that is used. */
  onFact: ((name: string, meaning: NameMeaning) => void) | undefined;
  readonly #scope: Scope;
  readonly #standard: StandardNames;

  constructor(scope: Scope, standard: StandardNames) {
    this.#scope = scope;
    this.#standard = standard;
  }

  mark(start: number, text: string, role: Mark['role'], refersTo?: Declaration): void {
    this.marks.push({ start, end: start + text.length, role, refersTo });
  }

  /** Marks a name that is used at `start`, and gives what it means there. */
  use(kind: NameKind, name: string, start: number): NameMeaning | undefined {
    const meaning = this.#scope.find(kind, name);
    const role = this.#roleOf(kind, name, meaning !== undefined);
    const refersTo = declarationOf(name, meaning);
    if (meaning && kind === 'fact') this.onFact?.(name, meaning);
    const isPreviewOnly = meaning?.isPreviewOnly;
    if (role || refersTo) this.marks.push({ start, end: start + name.length, role, refersTo, isPreviewOnly });
    return meaning;
  }

  /** Whether a constant's notation starts with these two words, as that of `at x within s` does. */
  isNotation(first: string, second: string): boolean {
    return this.#scope.find('const', `${first} ${second}`) !== undefined;
  }

  /** Constructors start with a capital by custom, so one from an import that is not at hand is known by that. */
  mayBeConstant(name: string): boolean {
    return (
      /^[A-Z]/.test(name) ||
      this.#standard.has('const', name) ||
      this.#scope.find('const', name) !== undefined
    );
  }

  #roleOf(kind: NameKind, name: string, isDeclared: boolean): Mark['role'] {
    if (kind === 'method' || kind === 'attribute') return this.#scope.isBound(kind, name) ? undefined : kind;
    if (kind === 'type' || kind === 'class') return 'type';
    if (kind !== 'const') return undefined;
    if (isDeclared) return 'constant';
    return this.#standard.has(kind, name) && !this.#scope.isBound(kind, name) ? 'constant' : undefined;
  }
}
