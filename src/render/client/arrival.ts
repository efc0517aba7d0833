import { all, idOf } from './dom.js';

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
