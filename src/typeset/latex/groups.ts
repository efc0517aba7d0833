import { limits } from '../../base/source/limits.js';
import type { Location } from '../../base/source/source-file.js';
import { COST } from '../../read/tex/budget.js';
import type { Expander } from '../../read/tex/expander.js';

export type GroupKind =
  | 'brace'
  | 'begingroup'
  | 'math'
  | 'environment'
  /** Opened by isadoc for a list, a cell or the like. It ends with whatever encloses it. */
  | 'inner'
  /** Around tokens that are typeset on their own. Nothing inside can close it. */
  | 'sealed';

export interface Group {
  kind: GroupKind;
  name: string;
  at: Location;
  /** How much had been read from files when it began. */
  progress: number;
}

const OPENERS: Partial<Record<GroupKind, string>> = {
  brace: '{',
  begingroup: '\\begingroup',
  math: 'formula',
};

/** Of the groups that one end finds still open. */
const MOST_REPORTS = 5;

/** The groups that are open, and what to do when they are closed in the wrong order. */
export class Groups {
  readonly #tex: Expander;
  readonly #open: Group[] = [];
  /** Braces beyond the nesting limit, which are counted and otherwise ignored. */
  #excess = 0;

  constructor(tex: Expander) {
    this.#tex = tex;
  }

  get innermost(): Group | undefined {
    return this.#open.at(-1);
  }

  get isFull(): boolean {
    return this.#open.length >= limits.nesting;
  }

  get isSealed(): boolean {
    return this.#open.some((group) => group.kind === 'sealed');
  }

  begin(kind: GroupKind, name = '', at: Location = this.#tex.at()): Group {
    const group = { kind, name, at, progress: this.#tex.input.progress };
    this.#tex.budget.charge(COST.group);
    this.#open.push(group);
    this.#tex.scope.enter();
    return group;
  }

  /** Reports a group that would be nested too deep. The next `}` is then its own. */
  refuse(at: Location, isBrace: boolean): void {
    this.#tex.diagnostics.once(
      'error',
      'limit-nesting',
      `Groups are nested more than ${limits.nesting} deep`,
      at,
    );
    this.#tex.budget.charge(COST.node);
    if (isBrace) this.#excess++;
  }

  /** The innermost such group that can be closed from here, without leaving one of the kinds in `within`. */
  find(kind: GroupKind, name?: string, within: readonly GroupKind[] = []): Group | undefined {
    const matches = (group: Group): boolean =>
      group.kind === kind && (name === undefined || group.name === name);
    const found = this.#open.findLast(
      (group) => matches(group) || group.kind === 'sealed' || within.includes(group.kind),
    );
    return found && matches(found) ? found : undefined;
  }

  /** Closes the group, after any that were left open inside it. */
  end(group: Group, quietly = false): void {
    if (!this.#open.includes(group)) return;
    let reports = quietly ? 0 : MOST_REPORTS;
    for (let top = this.#open.pop(); top; top = top === group ? undefined : this.#open.pop()) {
      if (top !== group && top.kind !== 'inner' && reports-- > 0) this.#reportUnclosed(top);
      this.#tex.scope.leave();
    }
  }

  /** Closes isadoc's own group of this name, if one is open in the present environment. */
  endInner(name: string): void {
    const group = this.find('inner', name, ['environment']);
    if (group) this.end(group);
  }

  /** Begins a group that lasts until the next one of its name, as the item of a list does. */
  beginNext(name: string): void {
    this.endInner(name);
    this.begin('inner', name);
  }

  /** Closes what a macro has opened since a file was last read. */
  endRunaway(): void {
    const first = this.#open.find((group) => group.progress === this.#tex.input.progress);
    if (!first) return;
    this.#excess = 0;
    this.end(first, true);
  }

  /** Closes all that is still open at the end of the input. */
  endAll(): void {
    const [outermost] = this.#open;
    if (!outermost) return;
    this.#reportUnclosed(outermost);
    this.end(outermost);
  }

  /** Handles `}` or `\endgroup`. */
  endPlain(kind: 'brace' | 'begingroup', at: Location): void {
    if (kind === 'brace' && this.#excess > 0) {
      this.#excess--;
      return;
    }
    const group = this.find(kind, undefined, ['environment']);
    if (group) this.end(group);
    else
      this.#tex.diagnostics.warn(
        'unbalanced-group',
        `This ${kind === 'brace' ? '}' : '\\endgroup'} closes nothing`,
        at,
      );
  }

  #reportUnclosed({ kind, name, at }: Group): void {
    const opener = kind === 'environment' ? `\\begin{${name}}` : OPENERS[kind];
    if (opener)
      this.#tex.diagnostics.warn('unbalanced-group', `This ${opener} is not closed where it should be`, at);
  }
}
