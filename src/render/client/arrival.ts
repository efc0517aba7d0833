import { all, idOf } from './dom.js';
import { reveal } from './folds.js';

/** Unfolds the proof that holds the element in the address. */
export function revealTarget(): void {
  const show = (): void => {
    const target = document.getElementById(idOf(location));
    if (!target?.closest('.folded')) return;
    reveal(target);
    target.scrollIntoView();
  };
  addEventListener('hashchange', show);
  show();
}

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
