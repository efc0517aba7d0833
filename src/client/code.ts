import { all, button, create } from './dom.js';
import { sourceText } from './source-text.js';

export function copyButtons(main: HTMLElement): void {
  if (!navigator.clipboard) return;
  for (const code of all('pre.code', main)) {
    const say = (label: string): void => {
      copy.textContent = label;
      setTimeout(() => copy.replaceChildren('Copy'), 1500);
    };
    const copy = button('copy', 'Copy', () => {
      navigator.clipboard.writeText(sourceText(code)).then(
        () => say('Copied'),
        () => say('Not allowed'),
      );
    });
    copy.ariaLive = 'polite';
    const frame = create('div', 'code-frame');
    code.replaceWith(frame);
    frame.append(code, copy);
  }
}

/** Folds the long proofs. Only here do they get hidden, so a page without scripts shows them all. */
export function foldProofs(main: HTMLElement): void {
  for (const proof of all('.long-proof', main)) {
    const toggle = (): void => {
      const isFolded = proof.classList.toggle('folded');
      control.ariaExpanded = String(!isFolded);
      control.ariaLabel = isFolded ? `Show proof (${proof.dataset.lines} lines)` : 'Hide proof';
    };
    const control = button('proof-switch', '', toggle);
    proof.before(control);
    toggle();
  }
}

/** Opens whatever hides this element. */
export function reveal(element: Element): void {
  (element.closest('.folded')?.previousElementSibling as HTMLElement | undefined)?.click();
  for (let fold = element.closest('details'); fold; fold = fold.parentElement?.closest('details') ?? null)
    fold.open = true;
}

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
