import { matchAt } from '../../base/source/matching.js';
import type { RailToken } from './tokens.js';

// What authors get wrong in rails, with what to write instead.

const OTHER_NOTATIONS: readonly [pattern: RegExp, hint: string][] = [
  [/["“]/y, `Put a word in single quotes: write 'word' for "word"`],
  [/[[\]]/y, 'Put ? after what is optional: write x? for [x], and (x y)? for [x y]'],
  [/[{}]/y, 'Put * after what is repeated: write (x *) for {x}'],
  [/[<>]/y, 'A name needs no brackets: write name for <name>'],
  [/:*=|->|→|\\<rightarrow>/y, "A rule's name is followed by a colon alone: write name: … for name ::= …"],
];

/** What to write, where the text at this offset is in the notation of some other kind of grammar. */
export function hintForOtherNotation(text: string, offset: number): string | undefined {
  return OTHER_NOTATIONS.find(([pattern]) => matchAt(pattern, text, offset))?.[1];
}

/** A command or the like, perhaps as the first of a choice. */
const RULE_OPENING = /[(\s]*@@\{\s*(?:command|method|attribute|(?:ML_)?antiquotation)(?:_def|_ref)?\b/y;

/** The number of blanks before the offset, if it is the first thing in its line. */
function indentation(text: string, offset: number): number | undefined {
  let start = offset;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return start === 0 || text[start - 1] === '\n' ? offset - start : undefined;
}

/** The tokens within a rule that look like the start of another: commands in a new line, no further in than the rule. */
export function runOnRules(text: string, rule: readonly RailToken[]): RailToken[] {
  const [first] = rule;
  if (!first) return [];
  // The line in which the rail begins tells nothing of how far its rules are indented.
  const isInFirstLine = text.lastIndexOf('\n', first.start) < 0;
  const margin = isInFirstLine ? Number.POSITIVE_INFINITY : (indentation(text, first.start) ?? 0);
  let depth = 0;
  return rule.filter((token, index) => {
    const isOutermost = depth === 0;
    depth += Number(token.type === '(') - Number(token.type === ')');
    const before = rule[index - 1]?.type;
    if (!isOutermost || before === undefined || before === '|' || before === ':' || before === 'break')
      return false;
    const blanks = indentation(text, token.start);
    return blanks !== undefined && blanks <= margin && matchAt(RULE_OPENING, text, token.start) !== '';
  });
}
