import { all } from './dom.js';

const overflows = (box: HTMLElement): boolean => box.scrollWidth > box.clientWidth;

/** The ways to set a table that is too wide, from the mildest. `tables.css` has their looks. */
const FITS = ['small', 'wrapped', 'scrolled'];

/** Gives each table the first way in which it fits. All are measured together, so the page is laid out once for each way. */
function fitTables(tables: readonly HTMLElement[]): void {
  for (const table of tables) delete table.dataset.fit;
  let tooWide = tables;
  for (const fit of FITS) {
    tooWide = tooWide.filter(overflows);
    for (const table of tooWide) table.dataset.fit = fit;
  }
}

/** Lets the keyboard reach the boxes that scroll sideways, and only those. */
function makeFocusable(boxes: readonly HTMLElement[]): void {
  const scrolling = new Set(boxes.filter(overflows));
  for (const box of boxes) {
    if (scrolling.has(box)) box.tabIndex = 0;
    else box.removeAttribute('tabindex');
  }
}

/** Looks after what is wider than the column, whenever the column or the fonts change. */
export function watchScrollers(main: HTMLElement): void {
  const tables = all('.table-box.tabular', main);
  const boxes = all('.code, .table-box, .math-display, .across, .rail-box', main);
  const update = (): void => {
    fitTables(tables);
    makeFocusable(boxes);
  };
  // Fitting changes the column's height, which an observer must not do while it is being told.
  new ResizeObserver(() => requestAnimationFrame(update)).observe(main);
  document.fonts.addEventListener('loadingdone', update);
}
