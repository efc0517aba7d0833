import type { Keyword } from './keywords.js';
import { isSignificant, type OuterToken } from './outer-lexer.js';

type NameKind = 'method' | 'attribute';

/** How many methods may follow each command. */
const METHOD_COUNTS: Readonly<Record<string, number>> = { apply: 1, apply_end: 1, proof: 1, qed: 1, by: 2 };

/** Follows outer syntax token by token, and tells where a name can only be a method or an attribute. */
export class NameKinds {
  /** For each open bracket, what its list is of. */
  #lists: (NameKind | undefined)[] = [];
  #expected: NameKind | undefined;
  #methodsLeft = 0;
  #bracketsHoldAttributes = true;

  command({ text }: OuterToken, keyword: Keyword | undefined): 'command' {
    this.#lists = [];
    this.#methodsLeft = Object.hasOwn(METHOD_COUNTS, text) ? (METHOD_COUNTS[text] ?? 0) : 0;
    this.#expected = this.#methodsLeft > 0 ? 'method' : undefined;
    // Tools such as `nitpick [card = 2]` have options of their own there.
    const isTool = keyword?.kind === 'diagnostic' && text !== 'thm';
    this.#bracketsHoldAttributes = !isTool && !text.endsWith('_params');
    return 'command';
  }

  next(token: OuterToken): NameKind | undefined {
    if (!isSignificant(token)) return undefined;
    const { text, kind } = token;
    const expected = this.#expected;
    const lists = this.#lists;
    if (expected === 'method' && lists.length === 0) this.#methodsLeft--;
    this.#expected = undefined;

    if (text === '(') this.#open(expected === 'method' ? expected : undefined);
    else if (text === '[') this.#open(this.#bracketsHoldAttributes ? 'attribute' : undefined);
    else if (text === ')' || text === ']') lists.pop();
    else if (text === ',' || (lists.at(-1) === 'method' && /^[+?]*[|;]$/.test(text)))
      this.#expected = lists.at(-1);

    if (lists.length === 0 && this.#methodsLeft > 0) this.#expected = 'method';
    return kind === 'word' || (text === '-' && expected === 'method') ? expected : undefined;
  }

  #open(list: NameKind | undefined): void {
    this.#lists.push(list);
    this.#expected = list;
  }
}
