import { all } from './dom.js';

/** Lets the keyboard reach the boxes that scroll sideways, and only those. */
export function focusableScrollers(main: HTMLElement): void {
  const boxes = all('.code, .table-box, .math-display, .rail-box', main);
  const update = (): void => {
    const scrolls = boxes.map((box) => box.scrollWidth > box.clientWidth);
    for (const [index, box] of boxes.entries()) {
      if (scrolls[index]) box.tabIndex = 0;
      else box.removeAttribute('tabindex');
    }
  };
  new ResizeObserver(update).observe(main);
  document.fonts.addEventListener('loadingdone', update);
}
