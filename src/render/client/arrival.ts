import { lowered, matches } from '../search/query.js';
import { all, idOf } from './dom.js';
import { reveal } from './folds.js';

/** Marks the rules and items that belong to the entity in the address. */
export function markEntry(main: HTMLElement): void {
  const mark = (): void => {
    const id = idOf(location);
    for (const part of all('[data-about]', main))
      part.classList.toggle('tied', id !== '' && (part.dataset.about ?? '').split(' ').includes(id));
  };
  addEventListener('hashchange', mark);
  mark();
}

/** Shows the words that a search found, from `?highlight=`. */
export function highlightWords(main: HTMLElement): void {
  const words = lowered(new URLSearchParams(location.search).get('highlight') ?? '');
  if (!words) return;
  const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
  walker.currentNode = document.getElementById(idOf(location)) ?? main;
  const ranges: Range[] = [];
  for (let node = walker.nextNode(); node && ranges.length < 200; node = walker.nextNode()) {
    if (node.parentElement?.closest('.grammar, .rail-uses, math')) continue;
    for (const { start, end } of matches(lowered(node.nodeValue ?? ''), [words])) {
      const range = new Range();
      range.setStart(node, start);
      range.setEnd(node, end);
      ranges.push(range);
    }
  }
  const [first] = ranges;
  const holder = first?.startContainer.parentElement;
  if (!first || !holder) return;
  if ('highlights' in CSS) CSS.highlights.set('found', new Highlight(...ranges));
  reveal(holder);
  // The browser keeps to the fragment until the page has loaded.
  addEventListener('load', async () => {
    await document.fonts.ready;
    const { top } = first.getBoundingClientRect();
    if (top > innerHeight * 0.8) scrollBy(0, top - innerHeight / 3);
  });
}
