import { limits } from '../../../base/source/limits.js';
import type { Location } from '../../../base/source/source-file.js';
import type { Inference, InferencePart, Node } from '../../../base/tree/nodes.js';
import { isBlank } from '../../../base/tree/walk.js';
import { control, type Token } from '../../../read/tex/tokens.js';
import { formula } from '../formulas.js';
import type { Typesetter } from '../typesetter.js';

/** One step of a proof. Its parts are text, in which formulas stand between dollars. */
export interface ProofStep {
  premises: number;
  conclusion: readonly Token[];
  line: Inference['line'];
  left?: readonly Token[] | undefined;
  right?: readonly Token[] | undefined;
}

interface Subproof {
  content: Node[];
  height: number;
  at: Location;
}

/** Each step is two nodes deep, and the tree is walked by recursion. */
const TALLEST = limits.nesting / 2;

/** A proof tree that is written from its leaves: each step takes the latest subproofs as its premises. */
export class ProofStack {
  readonly #doc: Typesetter;
  readonly #subproofs: Subproof[] = [];
  #rules: Inference[] = [];

  constructor(doc: Typesetter) {
    this.#doc = doc;
  }

  /** Where the first subproof that has not been shown was written. */
  get waitingSince(): Location | undefined {
    return this.#subproofs[0]?.at;
  }

  assume(tokens: readonly Token[]): void {
    this.#subproofs.push({ content: this.#text(tokens), height: 0, at: this.#doc.tex.at() });
  }

  infer({ premises, conclusion, line, left = [], right = [] }: ProofStep): void {
    const taken = this.#take(premises);
    const part = (role: InferencePart['role'], children: Node[]): InferencePart => ({
      type: 'inferencePart',
      role,
      children,
    });
    const names = [part('left', this.#text(left)), part('right', this.#text(right))];
    const rule: Inference = {
      type: 'inference',
      line,
      children: [
        ...taken.map(({ content }) => part('premise', content)),
        part('conclusion', this.#text(conclusion)),
        ...names.filter(({ children }) => !isBlank(children)),
      ],
    };
    this.#rules.push(rule);
    const height = 1 + taken.reduce((tallest, premise) => Math.max(tallest, premise.height), 0);
    this.#subproofs.push({ content: [rule], height, at: this.#doc.tex.at() });
  }

  /** Puts the latest subproof within what `surround` makes of it. */
  rewrite(surround: (content: Node[]) => readonly Token[]): void {
    for (const subproof of this.#take(1)) {
      const content = this.#text(surround(subproof.content));
      this.#subproofs.push({ ...subproof, content, height: subproof.height + 1 });
    }
  }

  /** Places the proof. If its subproofs were never joined, they stand side by side. */
  display({ isRootAtTop, isDisplayed }: { isRootAtTop: boolean; isDisplayed: boolean }): void {
    const { diagnostics, tex, out } = this.#doc;
    const count = this.#subproofs.length;
    if (count !== 1) {
      const fault = count === 0 ? 'is empty' : `ends with ${count} subproofs that no inference joins`;
      diagnostics.warn('proof-tree', `This proof tree ${fault}`, tex.at());
    }
    if (isRootAtTop) for (const rule of this.#rules) rule.isRootAtTop = true;
    this.#rules = [];
    const children = this.#subproofs.splice(0).flatMap(({ content }) => content);
    // As a displayed formula, a tree that is too wide for the page scrolls.
    if (isDisplayed && out.mode === 'blocks') out.block({ ...formula(this.#doc, 'block'), children });
    else out.embed({ type: 'span', role: 'box', children });
  }

  #take(count: number): Subproof[] {
    const { diagnostics, tex } = this.#doc;
    const { length } = this.#subproofs;
    if (count > length) {
      const message = `This inference needs more premises (${count}) than stand before it (${length})`;
      diagnostics.warn('proof-tree', message, tex.at());
    }
    const start = Math.max(0, length - count);
    if (this.#subproofs.slice(start).every(({ height }) => height < TALLEST))
      return this.#subproofs.splice(start);
    diagnostics.error('limit-nesting', `A proof tree is more than ${TALLEST} steps tall`, tex.at());
    return [];
  }

  #text(tokens: readonly Token[]): Node[] {
    // A template may hold an inference, which uses that template again.
    this.#doc.tex.spend(control('infer'), tokens.length);
    return tokens.length > 0 ? this.#doc.line(tokens) : [];
  }
}
