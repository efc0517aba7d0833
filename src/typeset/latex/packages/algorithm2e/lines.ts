import { constantMacro } from '../../../../read/tex/meaning.js';
import { characters, control } from '../../../../read/tex/tokens.js';
import { openDivision } from '../../kernel/displays.js';
import type { Typesetter } from '../../typesetter.js';

export type Numbering = 'shown' | 'hidden' | 'none';

/** The lines of an algorithm, which are its paragraphs, and their numbers. */
export class Lines {
  /** As the document has asked. It holds from the next algorithm, input or comment on. */
  readonly numbering: { value: Numbering };
  readonly #inForce: { value: Numbering };
  readonly #doc: Typesetter;
  /** The depth of groups in the block that is being read. */
  readonly #blockDepth: { value: number };
  /** Set while a line begins that gets no number by itself. */
  #isExempt = false;

  constructor(doc: Typesetter) {
    const { tex, counters } = doc;
    this.#doc = doc;
    this.numbering = doc.scoped<Numbering>('none');
    this.#inForce = doc.scoped<Numbering>('none');
    this.#blockDepth = doc.scoped(0);
    counters.create('AlgoLine');
    tex.command('algocf@relabel', () => this.#label());
    tex.command('algocf@unnumbered', () => {
      this.#beginUnnumbered();
      this.applyNumbering();
    });
    tex.command('nl', () => {
      this.#beginUnnumbered();
      this.#count(true);
    });
    tex.command('nlset', () => {
      const mark = doc.plain(tex.argument());
      this.#beginUnnumbered();
      this.#show(mark);
      tex.assign('@currentlabel', constantMacro(characters(mark)), false);
      counters.labelled.value = { counter: 'AlgoLine', owner: undefined };
    });
    tex.command('ShowLn showln', () => {
      doc.out.leaveVertical();
      if (this.#inForce.value !== 'shown') this.#show(doc.plain('algocf@linemark'));
    });
  }

  applyNumbering(): void {
    this.#inForce.value = this.numbering.value;
  }

  /** Opens the body of an algorithm, or a block that is set in within it, until the present group ends. */
  openBlock(): void {
    const { out, tex } = this.#doc;
    openDivision(this.#doc, 'algorithm');
    const block = out.container;
    // Here `\\` ends a line, as it ends a table's row.
    this.#doc.grid.value = { nextRow: () => out.endParagraph(), nextCell: () => out.text('&') };
    this.#blockDepth.value = tex.scope.depth;
    out.everyParagraph.value = () => {
      const isLine = out.container === block && !this.#isExempt && this.#inForce.value !== 'none';
      if (isLine) this.#count(this.#inForce.value === 'shown');
    };
  }

  #beginUnnumbered(): void {
    this.#isExempt = true;
    this.#doc.out.leaveVertical();
    this.#isExempt = false;
  }

  #count(isShown: boolean): void {
    this.#doc.counters.step('AlgoLine');
    this.#label();
    if (isShown) this.#show(this.#doc.plain('algocf@linemark'));
  }

  /** A line may begin within `\textbf{…}` or a formula, and labels must still name it once that group has ended. */
  #label(): void {
    const { tex, counters } = this.#doc;
    counters.label('AlgoLine');
    if (tex.scope.depth > this.#blockDepth.value)
      tex.scope.onLeave(() => tex.input.back(control('algocf@relabel')));
  }

  #show(value: string): void {
    this.#doc.out.embed({ type: 'lineNumber', value });
  }
}
