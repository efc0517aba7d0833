import type { Diagnostics } from '../../base/source/diagnostics.js';
import { limits } from '../../base/source/limits.js';
import { advance, type Excerpt } from '../../base/source/source-file.js';
import type { Node } from '../../base/tree/nodes.js';
import { text } from '../../base/tree/walk.js';
import { box, choice, empty, oneOrMore, optional, sequence, zeroOrMore } from './expression.js';
import { hintForOtherNotation, runOnRules } from './slips.js';
import type { RailToken } from './tokens.js';

/** A diagram for each rule between semicolons, or the rule's source where it is broken. */
export function parseRules(source: Excerpt, tokens: readonly RailToken[], diagnostics: Diagnostics): Node[] {
  const rules: RailToken[][] = [[]];
  for (const token of tokens) {
    if (token.type === ';') rules.push([]);
    else rules.at(-1)?.push(token);
  }
  return rules.flatMap((rule): Node[] => {
    const start = rule[0]?.start;
    const end = rule.at(-1)?.end;
    if (start === undefined || end === undefined) return [];
    for (const token of runOnRules(source.text, rule)) {
      const hint = 'Put ; between two rules. If this line does go on with the rule, indent it further';
      const message = 'This looks like a new rail rule, but is drawn as part of the one before it';
      diagnostics.warn('missing-semicolon', message, advance(source.at, token.start), hint);
    }
    try {
      return [{ type: 'rail', at: advance(source.at, start), children: new RuleParser(rule, end).rule() }];
    } catch (error) {
      if (!(error instanceof BrokenRule)) throw error;
      // Only a stray sign hints at another notation: in LaTeX's rails, double quotes and brackets are valid tokens.
      const culprit = rule.find((token) => token.start === error.offset)?.type;
      const isStray = culprit === 'fault' || culprit === ':';
      const hint = (isStray ? hintForOtherNotation(source.text, error.offset) : undefined) ?? error.hint;
      diagnostics.error('bad-rail', error.message, advance(source.at, error.offset), hint);
      return [{ type: 'codeBlock', variant: 'verbatim', children: [text(source.text.slice(start, end))] }];
    }
  });
}

class BrokenRule extends Error {
  readonly offset: number;
  readonly hint: string | undefined;

  constructor(message: string, offset: number, hint?: string) {
    super(message);
    this.offset = offset;
    this.hint = hint;
  }
}

const AFTER_REPETITION = '* and + take all that is before them and one separator: use parentheses to go on';

/** The grammar that Isabelle's rails share with those of the LaTeX package. */
class RuleParser {
  readonly #tokens: readonly RailToken[];
  readonly #end: number;
  #index = 0;
  #depth = 0;
  /** The index just after the latest repetition. */
  #repetitionEnd = -1;

  constructor(tokens: readonly RailToken[], end: number) {
    this.#tokens = tokens;
    this.#end = end;
  }

  rule(): Node[] {
    const [first, second] = this.#tokens;
    const parts: Node[] = [];
    if (first?.type === 'box' && first.name && second?.type === ':') {
      parts.push({ type: 'railName', children: first.name() });
      this.#index = 2;
    }
    parts.push(this.#alternatives());
    if (this.#next) throw this.#expected('the end of the rule');
    return parts;
  }

  get #next(): RailToken | undefined {
    return this.#tokens[this.#index];
  }

  #accept(type: RailToken['type']): boolean {
    const found = this.#next?.type === type;
    if (found) this.#index++;
    return found;
  }

  #alternatives(): Node {
    const branches = [this.#repetition()];
    while (this.#accept('|')) branches.push(this.#repetition());
    return choice(branches);
  }

  #repetition(): Node {
    const items: Node[] = [];
    for (let atom = this.#atom(); atom; atom = this.#atom()) {
      items.push(this.#accept('?') ? optional(atom) : atom);
    }
    if (!items.length) throw this.#expected('a name, a quoted string or (');
    const repeat = this.#accept('*') ? zeroOrMore : this.#accept('+') ? oneOrMore : undefined;
    if (!repeat) return sequence(items);
    const separator = this.#atom() ?? empty();
    this.#repetitionEnd = this.#index;
    return repeat(sequence(items), separator);
  }

  #atom(): Node | undefined {
    const token = this.#next;
    if (token?.type === '(') return this.#group(token.start);
    if (this.#accept('break')) return { type: 'railBreak' };
    if (token?.type !== 'box' && token?.type !== 'annotation') return undefined;
    this.#index++;
    if (token.type === 'annotation') return box('annotation', token.content());
    const node = token.box();
    const note = this.#next;
    if (note?.type !== 'annotation') return node;
    this.#index++;
    return box(node.kind, [...note.content(), text(': '), ...node.children]);
  }

  #group(start: number): Node {
    if (++this.#depth > limits.nesting) {
      throw new BrokenRule(`Parentheses in this rail rule are more than ${limits.nesting} deep`, start);
    }
    this.#index++;
    const body = this.#next?.type === ')' ? empty() : this.#alternatives();
    if (!this.#next) throw new BrokenRule('This ( is not closed before the rail rule ends', start);
    if (!this.#accept(')')) throw this.#expected(')');
    this.#depth--;
    return body;
  }

  #expected(wanted: string): BrokenRule {
    const token = this.#next;
    if (!token) return new BrokenRule(`Expected ${wanted}, but the rail rule ends`, this.#end);
    if (token.type === 'fault') return new BrokenRule(`${token.message} in this rail rule`, token.start);
    const found = token.type === 'box' ? 'a name or string' : token.type;
    return new BrokenRule(
      `Expected ${wanted} in this rail rule, but found ${found}`,
      token.start,
      this.#hint(),
    );
  }

  #hint(): string | undefined {
    if (this.#next?.type === ':') return 'Put ; before the name of a new rule, or quote the colon';
    return this.#index === this.#repetitionEnd && this.#next?.type !== ')' ? AFTER_REPETITION : undefined;
  }
}
