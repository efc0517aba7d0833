import { fill } from '../../base/words/words.js';
import { create } from './dom.js';
import { withGoneNames } from './gone-names.js';
import { hitElement } from './search-hit.js';
import type { SearchIndex } from './search-index.js';
import { WORDS } from './search-words.js';
import { type Results, Searcher } from './searcher.js';
import type { DataFiles } from './site-files.js';

/** How many manuals a search reads at first, and how many more on request. */
const REACH = 8;

function countInWords(count: number, isCut: boolean): string {
  if (count === 0) return WORDS.nothingFound;
  if (count === 1) return WORDS.oneResult;
  return fill(isCut ? WORDS.bestResults : WORDS.results, { count });
}

/** The search field with its list of results, after ARIA's combobox pattern. */
export function searchBox(box: HTMLElement, index: SearchIndex, files: DataFiles): void {
  const input = box.querySelector('input') as HTMLInputElement;
  const panel = box.querySelector('.search-panel') as HTMLElement;
  const list = box.querySelector('[role=listbox]') as HTMLElement;
  const status = box.querySelector('[role=status]') as HTMLElement;
  const notice = create('p', 'search-correction');
  Object.assign(notice, { hidden: true, ariaLive: 'polite' });
  panel.prepend(notice);
  let options: HTMLElement[] = [];
  let active = 0;
  let running = new AbortController();
  let isScrolled = false;
  /** Settles when the list answers what is in the field. */
  let answered = Promise.resolve();

  function open(isOpen: boolean): void {
    panel.hidden = !isOpen;
    input.setAttribute('aria-expanded', String(isOpen && options.length > 0));
    if (!isOpen) input.removeAttribute('aria-activedescendant');
  }

  function activate(position: number): void {
    active = (position + options.length) % options.length || 0;
    for (const [place, option] of options.entries())
      option.setAttribute('aria-selected', String(place === active));
    const option = options[active];
    if (option) input.setAttribute('aria-activedescendant', option.id);
    else input.removeAttribute('aria-activedescendant');
    // Scrolling lays the list out at once, which is wasted on one that is at its top and about to be replaced.
    if (active > 0 || isScrolled) option?.scrollIntoView({ block: 'nearest' });
  }

  function show({ terms, correction, hits, unsearched, isCut, isFinal }: Results, reach: number): void {
    options = hits.map((hit) => hitElement(hit, terms, files));
    if (unsearched > 0) {
      const more = create('div', 'hit more', fill(WORDS.searchFurther, { count: unsearched }));
      more.addEventListener('click', () => search(reach + REACH));
      options.push(more);
    }
    for (const [place, option] of options.entries()) {
      option.id = `hit:${place}`;
      option.setAttribute('role', 'option');
    }
    list.replaceChildren(...options);
    list.hidden = options.length === 0;
    status.textContent = isFinal ? countInWords(hits.length, isCut) : WORDS.searchingText;
    notice.hidden = !correction;
    notice.textContent = correction ? fill(WORDS.resultsFor, { correction }) : '';
    open(document.activeElement === input);
    activate(active);
  }

  function showFailure(): void {
    options = [];
    list.hidden = true;
    status.textContent = WORDS.searchFailed;
    open(true);
  }

  /** Shows the results for the field's text, and calls `onFirst` once the first hit is certain. */
  async function answer(reach: number, signal: AbortSignal, onFirst: () => void): Promise<void> {
    const typed = input.value;
    let waiting: number | undefined;
    for await (const found of new Searcher(index, reach, signal).search(typed)) {
      const results = await withGoneNames(found, typed, files);
      clearTimeout(waiting);
      if (signal.aborted) return;
      if (results.isFinal) return show(results, reach);
      if (results.hits.length === 0) continue;
      // The names are shown alone only if the text has yet to load. Its hits then go below them, so nothing moves.
      waiting = window.setTimeout(() => {
        if (signal.aborted) return;
        show(results, reach);
        onFirst();
      });
    }
  }

  function search(reach = REACH): void {
    running.abort();
    running = new AbortController();
    const { signal } = running;
    active = 0;
    status.textContent = WORDS.searching;
    if (!input.value.trim()) {
      options = [];
      open(false);
      return;
    }
    answered = new Promise((resolve) => {
      answer(reach, signal, resolve)
        .catch(() => {
          if (!signal.aborted) showFailure();
        })
        .finally(resolve);
    });
  }

  async function take(): Promise<void> {
    const { signal } = running;
    await answered;
    // A key after Enter has asked for something else.
    if (!signal.aborted) options[active]?.click();
  }

  // The moment between reaching the field and the first key is enough to load what that key needs.
  function enter(): void {
    // A failure shows when a search meets it again.
    index.prepare().catch(() => {});
    search();
  }

  input.addEventListener('input', () => search());
  input.addEventListener('focus', enter);
  input.addEventListener('blur', () => open(false));
  input.addEventListener('keydown', (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    if (step) activate(active + step);
    else if (event.key === 'Enter') void take();
    else if (event.key === 'Escape') input.blur();
    else return;
    event.preventDefault();
  });
  list.addEventListener('scroll', () => {
    isScrolled = list.scrollTop > 0;
  });
  // The field keeps the focus, or the list would close before the click.
  panel.addEventListener('mousedown', (event) => event.preventDefault());
  list.addEventListener('click', (event) => {
    if ((event.target as Element).closest('a') && !event.ctrlKey && !event.metaKey) input.blur();
  });
  // The reader may have begun before this script was loaded.
  if (document.activeElement === input || input.value) enter();
  if (input.hasAttribute('data-entered')) void take();
}
