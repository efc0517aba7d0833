import type { Entry } from '../../../../read/bibtex/entry.js';
import { commaList } from '../../key-values.js';

/** What a list may choose its entries by, beyond their own fields. */
export interface Groupings {
  /** The keys in each category, and the keys that each `refsegment` cites. */
  categories: Map<string, Set<string>>;
  segments: Map<string, Set<string>>;
  /** The text of each `\defbibfilter`. */
  filters: Map<string, string>;
}

/** Whether an entry passes a test such as `keyword=own` or `nottype=book`. Any other option lets all pass. */
export function passes(entry: Entry, key: string, value: string, groupings: Groupings): boolean {
  if (/^not(type|subtype|keyword|category)$/.test(key))
    return !passes(entry, key.slice('not'.length), value, groupings);
  if (key === 'type') return entry.type === value;
  if (key === 'subtype') return entry.field('entrysubtype') === value;
  if (key === 'keyword') return commaList(entry.field('keywords')).includes(value);
  if (key === 'category') return groupings.categories.get(value)?.has(entry.key) ?? false;
  if (key === 'segment') return groupings.segments.get(value)?.has(entry.key) ?? false;
  if (key !== 'filter') return true;
  // A filter cannot name another, so none can name itself.
  return holds(
    groupings.filters.get(value) ?? '',
    (test, wanted) => test === 'filter' || passes(entry, test, wanted, groupings),
  );
}

/** Evaluates `type=book or (not keyword=own and …)`. Like biblatex, it goes from the left, with no precedence. */
function holds(expression: string, test: (key: string, value: string) => boolean): boolean {
  const words = Array.from(expression.matchAll(/[()]|(\w+)(?:\s*=\s*(?:\{([^}]*)\}|([^\s()]+)))?/g));
  let next = 0;
  function operand(): boolean {
    const [word, key = '', braced, bare] = words[next++] ?? [];
    if (word === 'not') return !operand();
    return word === '(' ? sequence() : test(key, braced ?? bare ?? '');
  }
  function sequence(): boolean {
    let result = operand();
    for (let word = words[next++]?.[0]; word === 'and' || word === 'or'; word = words[next++]?.[0]) {
      const other = operand();
      result = word === 'and' ? result && other : result || other;
    }
    return result;
  }
  return sequence();
}
