import { fill } from '../../base/words/words.js';
import { all, button } from './dom.js';
import { WORDS } from './words.js';

/** Folds the long proofs. Only here do they get hidden, so a page without scripts shows them all. */
export function foldProofs(main: HTMLElement): void {
  for (const proof of all('.long-proof', main)) {
    const fold = (isFolded: boolean): void => {
      proof.classList.toggle('folded', isFolded);
      control.ariaExpanded = String(!isFolded);
      control.ariaLabel = isFolded
        ? fill(WORDS.showProof, { count: proof.dataset.lines ?? '' })
        : WORDS.hideProof;
    };
    const control = button('proof-switch', '', () => fold(!proof.matches('.folded')));
    proof.before(control);
    // A figure is there to be seen, so its proof starts open.
    fold(!proof.closest('.float'));
  }
}

/** Opens whatever hides this element. */
export function reveal(element: Element): void {
  (element.closest('.folded')?.previousElementSibling as HTMLElement | undefined)?.click();
  for (let fold = element.closest('details'); fold; fold = fold.parentElement?.closest('details') ?? null)
    fold.open = true;
}
