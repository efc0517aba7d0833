import { fill } from '../../base/words/words.js';
import { all } from './dom.js';
import { WORDS } from './words.js';

/** Narrows an index to the entries that have every word that is typed. */
export function indexFilter(input: HTMLInputElement): void {
  const groups = all('.index-group').map((group) => ({
    group,
    rows: all(':scope > ul > li', group).map((row) => ({ row, text: (row.textContent ?? '').toLowerCase() })),
  }));
  input.addEventListener('input', () => {
    const words = input.value.toLowerCase().match(/\S+/g) ?? [];
    let count = 0;
    for (const { group, rows } of groups) {
      for (const { row, text } of rows) row.hidden = !words.every((word) => text.includes(word));
      const shown = rows.filter(({ row }) => !row.hidden).length;
      group.hidden = shown === 0;
      count += shown;
    }
    for (const letters of all('.letters')) letters.hidden = words.length > 0;
    for (const status of all('.filter-status'))
      status.textContent =
        words.length > 0 ? fill(count === 1 ? WORDS.oneEntry : WORDS.entries, { count }) : '';
  });
}
