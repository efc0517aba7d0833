import type { Address, Node } from '../../base/tree/nodes.js';
import { findAll, oneLine } from '../../base/tree/walk.js';
import type { Collected, Placed } from '../../link/collected.js';
import { expressionOf, nameOf } from '../../read/rail/expression.js';
import { textOf } from './excerpt.js';
import type { Item } from './inventory.js';
import { labelOf, ruleKey } from './syntax.js';

// A release may document a name without marking it as a definition. Another that marks it has not added it.

/** A place that tells of a name without defining it. */
export interface Unmarked {
  /** As `ruleKey` gives it. */
  name: string;
  address: Address;
  /** An item that begins with the name, a rule of that name, a keyword in a diagram, or a mention with its kind. */
  form: 'item' | 'rule' | 'keyword' | `mention of ${string}`;
  /** The words of the item or the rule. */
  words: string[];
}

const distinctWords = (text: string): string[] => [...new Set(ruleKey(text).match(/[\p{L}\p{N}]+/gu))];
const labelsIn = (expression: Node): string[] => [...new Set(findAll([expression], 'railBox').map(labelOf))];
const addressOf = ({ page, section }: Placed): Address =>
  section?.address.page === page ? section.address : { page };

export function unmarkedIn({ items, subjects, rules, mentions }: Collected): Unmarked[] {
  const found: Unmarked[] = [];
  for (const placed of items.filter(({ item }) => !subjects.has(item))) {
    const words = distinctWords(oneLine(placed.item.children));
    if (words[0]) found.push({ name: words[0], address: addressOf(placed), form: 'item', words });
  }
  for (const [rail, { address }] of rules) {
    const name = ruleKey(oneLine(nameOf(rail)));
    if (name) found.push({ name, address, form: 'rule', words: labelsIn(expressionOf(rail)) });
    for (const box of findAll(rail.children, 'railBox').filter(({ kind }) => kind !== 'nonterminal'))
      found.push({ name: labelOf(box), address, form: 'keyword', words: [] });
  }
  for (const placed of mentions) {
    const { kind, name, address, inCode } = placed.entity;
    if (!address && !inCode)
      found.push({ name: ruleKey(name), address: addressOf(placed), form: `mention of ${kind}`, words: [] });
  }
  return found;
}

/** Two short sentences about different things may well share their first word and one more. */
const LEAST_WORDS = 3;

function shareHalf(these: readonly string[], those: readonly string[], least = 1): boolean {
  const common = these.filter((word) => those.includes(word));
  return common.length >= least && 2 * common.length >= Math.min(these.length, those.length);
}

/** Whether a place that has an entry's name tells of that entry. */
export function tellsOf({ form, words }: Unmarked, { kind, signature, syntax, description }: Item): boolean {
  if (form === 'rule')
    return kind === 'syntax' && (!syntax[0] || shareHalf(words, labelsIn(syntax[0].expression)));
  if (form === 'item') return shareHalf(words, distinctWords(textOf(description)), LEAST_WORDS);
  if (form === 'keyword') return kind === 'keyword' || kind === 'element';
  // An entry with a signature or a syntax is more than a mention can stand for.
  return form === `mention of ${kind}` && signature.length === 0 && syntax.length === 0;
}
