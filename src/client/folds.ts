import { all, button } from './dom.js';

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
