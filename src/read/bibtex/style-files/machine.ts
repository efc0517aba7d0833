import type { Entry } from '../entry.js';
import { parseNames } from '../parse-names.js';
import { addPeriod, lowerCase, purify, sentenceCase, textLength, textPrefix, upperCase } from '../text.js';
import { formatName } from './name-pattern.js';
import { StyleFault, type StyleWord } from './parse.js';

/** `undefined` is a field that the entry lacks, and a term is code that `if$` or `while$` will run. */
type Value = string | number | undefined | StyleWord;

/** An entry with the variables that the style keeps for it. */
export interface EntryState {
  entry: Entry;
  variables: Map<string, Value>;
}

/** Real styles take a few thousand steps for each entry. Text counts too, since a loop could double it. */
const STEPS = { atStart: 1_000_000, perEntry: 200_000, perCharacter: 1 / 50 };
const DEEPEST_CALL = 500;

const CASE_CHANGES: ReadonlyMap<string, (text: string) => string> = new Map([
  ['l', lowerCase],
  ['u', upperCase],
  ['t', sentenceCase],
]);

/** A negative start counts from the end, and the piece then reaches towards the front. */
function substring(text: string, start: number, length: number): string {
  if (length <= 0 || start === 0 || Math.abs(start) > text.length) return '';
  if (start > 0) return text.slice(start - 1, start - 1 + length);
  const end = text.length + start + 1;
  return text.slice(Math.max(0, end - length), end);
}

/** BibTeX's stack machine. */
export class Machine {
  readonly functions: Map<string, StyleWord> = new Map();
  readonly fields: Set<string> = new Set();
  /** The values that the variables of each entry start with. */
  readonly entryVariables: Map<string, Value> = new Map([['sort.key$', '']]);
  readonly globals: Map<string, Value> = new Map([
    ['entry.max$', 500],
    ['global.max$', 200_000],
  ]);
  preamble = '';
  state: EntryState | undefined;
  /** What has been written since this was last emptied. */
  output = '';
  #stepsLeft = STEPS.atStart;
  #depth = 0;
  #offset = 0;
  readonly #stack: Value[] = [];
  readonly #builtIns: ReadonlyMap<string, () => void> = new Map(Object.entries(this.#defineBuiltIns()));

  allowFor(entries: number): void {
    this.#stepsLeft += entries * STEPS.perEntry;
  }

  run(term: StyleWord): void {
    this.#offset = term.offset;
    if (--this.#stepsLeft < 0 || this.#depth > DEEPEST_CALL) this.#fail('The program does not end');
    if (term.kind === 'literal') this.#stack.push(term.value);
    else if (term.kind !== 'block') this.#call(term.name);
    else {
      this.#depth++;
      for (const inner of term.terms) {
        if (inner.kind === 'block' || inner.kind === 'quoted') this.#stack.push(inner);
        else this.run(inner);
      }
      this.#depth--;
    }
  }

  #call(name: string): void {
    const [builtIn, own] = [this.#builtIns.get(name), this.functions.get(name)];
    if (builtIn) builtIn();
    else if (own) this.run(own);
    else if (this.globals.has(name)) this.#stack.push(this.globals.get(name));
    else if (this.entryVariables.has(name)) this.#stack.push(this.#current().variables.get(name));
    else if (name === 'crossref') this.#stack.push(this.#current().entry.parentKey);
    else if (this.fields.has(name)) this.#stack.push(this.#current().entry.field(name) || undefined);
    else this.#fail(`The function ${name} is not defined`);
  }

  #fail(message: string): never {
    throw new StyleFault(message, this.#offset);
  }

  #current(): EntryState {
    return this.state ?? this.#fail('There is no entry at this point');
  }

  // Where a value has the wrong type, BibTeX complains and goes on with an empty one, and styles have come to rely on it.
  #text(): string {
    const value = this.#stack.pop();
    const text = typeof value === 'string' ? value : '';
    this.#stepsLeft -= text.length * STEPS.perCharacter;
    return text;
  }

  #number(): number {
    const value = this.#stack.pop();
    return typeof value === 'number' ? value : 0;
  }

  #code(): StyleWord {
    const value = this.#stack.pop();
    return typeof value === 'object' ? value : this.#fail('A function is expected here');
  }

  #assign(): void {
    const [target, value] = [this.#code(), this.#stack.pop()];
    const name = target.kind === 'quoted' ? target.name : '';
    const variables = this.globals.has(name) ? this.globals : this.#current().variables;
    if (!variables.has(name)) this.#fail('Only a variable can be assigned to');
    if (typeof value === typeof variables.get(name)) variables.set(name, value);
  }

  #defineBuiltIns(): { readonly [name: string]: () => void } {
    const push = (...values: Value[]): void => void this.#stack.push(...values);
    const pop = (): Value => this.#stack.pop();
    const text = (): string => this.#text();
    const number = (): number => this.#number();
    // The operands come off the stack from the last to the first.
    const arithmetic = (operate: (first: number, second: number) => number | boolean) => (): void => {
      const [second, first] = [number(), number()];
      push(Number(operate(first, second)));
    };
    return {
      '>': arithmetic((first, second) => first > second),
      '<': arithmetic((first, second) => first < second),
      '+': arithmetic((first, second) => first + second),
      '-': arithmetic((first, second) => first - second),
      '=': () => {
        const [second, first] = [pop(), pop()];
        push(Number(first !== undefined && first === second));
      },
      '*': () => {
        const [second, first] = [text(), text()];
        push(first + second);
      },
      ':=': () => this.#assign(),
      'add.period$': () => push(addPeriod(text())),
      'call.type$': () => {
        const { type } = this.#current().entry;
        this.#call(this.functions.has(type) ? type : 'default.type');
      },
      'change.case$': () => {
        const [change, subject] = [CASE_CHANGES.get(text().toLowerCase()), text()];
        push(change?.(subject) ?? subject);
      },
      'chr.to.int$': () => push(text().charCodeAt(0) || 0),
      cite$: () => push(this.#current().entry.key),
      duplicate$: () => {
        const value = pop();
        push(value, value);
      },
      empty$: () => push(Number(text().trim() === '')),
      'format.name$': () => {
        const [pattern, index, names] = [text(), number(), parseNames(text())];
        const name = names[index - 1] ?? names.at(-1);
        push(name ? formatName(name, pattern) : '');
      },
      if$: () => {
        const [otherwise, then] = [this.#code(), this.#code()];
        this.run(number() > 0 ? then : otherwise);
      },
      'int.to.chr$': () => push(String.fromCharCode(number())),
      'int.to.str$': () => push(String(number())),
      missing$: () => push(Number(pop() === undefined)),
      newline$: () => {
        this.output += '\n';
      },
      'num.names$': () => push(parseNames(text()).length),
      pop$: pop,
      preamble$: () => push(this.preamble),
      purify$: () => push(purify(text())),
      quote$: () => push('"'),
      skip$: () => {},
      stack$: () => void this.#stack.splice(0),
      substring$: () => {
        const [length, start] = [number(), number()];
        push(substring(text(), start, length));
      },
      swap$: () => push(pop(), pop()),
      'text.length$': () => push(textLength(text())),
      'text.prefix$': () => {
        const length = number();
        push(textPrefix(text(), length));
      },
      top$: pop,
      type$: () => push(this.functions.has(this.#current().entry.type) ? this.#current().entry.type : ''),
      warning$: pop,
      while$: () => {
        const [body, test] = [this.#code(), this.#code()];
        for (this.run(test); number() > 0; this.run(test)) this.run(body);
      },
      // Styles measure labels only to find the widest, for the margin of the list.
      width$: () => push(textLength(text())),
      write$: () => {
        this.output += text();
      },
    };
  }
}
