import { fill } from '../../base/words/words.js';
import { all, button } from './dom.js';
import { pageTools, toolButton } from './page-tools.js';
import { storeChoice, storedChoice } from './storage.js';
import { WORDS } from './words.js';

const KEY = 'isadoc-proofs-1';

/** What a reader wants of all proofs. Without a choice, only the long ones are folded. */
type Choice = 'folded' | 'unfolded';

const CHOICES: readonly [Choice, label: string, icon: string][] = [
  ['folded', WORDS.foldProofs, 'M6.5 3l3.5 3.5L13.5 3M6.5 17l3.5-3.5 3.5 3.5M3 10h14'],
  ['unfolded', WORDS.unfoldProofs, 'M6.5 6L10 2.5 13.5 6M6.5 14l3.5 3.5 3.5-3.5M3 10h14'],
];

/** One proof. It is in several pieces where it shares a long line with other code. */
class Proof {
  readonly #first: HTMLElement;
  readonly #pieces: readonly HTMLElement[];
  #switch: HTMLButtonElement | undefined;

  constructor(first: HTMLElement, pieces: readonly HTMLElement[]) {
    this.#first = first;
    this.#pieces = pieces;
  }

  get #isFolded(): boolean {
    return this.#first.classList.contains('folded');
  }

  /** Where it starts on the screen, and where it ends. */
  get extent(): { top: number; bottom: number } {
    const shown = this.#isFolded && this.#switch ? [this.#switch] : this.#pieces;
    const boxes = shown.map((element) => element.getBoundingClientRect());
    return { top: boxes[0]?.top ?? 0, bottom: boxes.at(-1)?.bottom ?? 0 };
  }

  /** A short proof has a switch only from the time that it is folded. */
  follow(choice: Choice | undefined): void {
    const isLong = this.#first.classList.contains('long-proof');
    // A figure is there to be seen, so its proof starts open.
    const isFolded = choice ? choice === 'folded' : isLong && !this.#first.closest('.float');
    const needsSwitch = isFolded || isLong;
    if (needsSwitch || this.#switch) this.#fold(isFolded);
    if (needsSwitch) return;
    this.#switch?.remove();
    this.#switch = undefined;
  }

  #fold(isFolded: boolean): void {
    for (const piece of this.#pieces) piece.classList.toggle('folded', isFolded);
    if (!this.#switch) {
      this.#switch = button('proof-switch', '', () => this.#fold(!this.#isFolded));
      this.#first.before(this.#switch);
    }
    const text = this.#pieces.map((piece) => piece.textContent).join('');
    const count = text.split('\n').length;
    const show = count === 1 ? WORDS.showShortProof : fill(WORDS.showProof, { count });
    this.#switch.ariaExpanded = String(!isFolded);
    this.#switch.ariaLabel = isFolded ? show : WORDS.hideProof;
  }
}

/** Numbers the proofs, so that their pieces can be told apart once the lines have been shaped. */
export function numberProofs(main: HTMLElement): void {
  for (const [number, proof] of all('.code :is(.proof, .long-proof)', main).entries())
    proof.dataset.proof = String(number);
}

function proofsIn(main: HTMLElement): Proof[] {
  const pieces: HTMLElement[][] = [];
  for (const piece of all('[data-proof]', main)) {
    const number = Number(piece.dataset.proof);
    pieces[number] = [...(pieces[number] ?? []), piece];
  }
  return pieces.flatMap((own) => (own[0] ? [new Proof(own[0], own)] : []));
}

/** Changes all proofs, and keeps the one that is being read where it is. */
function changeInPlace(proofs: readonly Proof[], choice: Choice | undefined): void {
  const readingTop = document.querySelector('.top-bar')?.getBoundingClientRect().bottom ?? 0;
  const read = proofs.find((proof) => proof.extent.bottom > readingTop);
  const top = Math.max(read?.extent.top ?? 0, readingTop);
  for (const proof of proofs) proof.follow(choice);
  if (read) scrollBy(0, read.extent.top - top);
}

/** Folds proofs as the reader chose. Only here do they get hidden, so a page without scripts shows them all. */
export function foldProofs(main: HTMLElement): void {
  const proofs = proofsIn(main);
  if (proofs.length === 0) return;
  let choice = CHOICES.find(([name]) => name === storedChoice(KEY))?.[0];
  for (const proof of proofs) proof.follow(choice);

  const controls = CHOICES.map(([name, label, icon]) => {
    const control = toolButton(label, icon);
    control.addEventListener('click', () => {
      choice = choice === name ? undefined : name;
      storeChoice(KEY, choice);
      showChoice();
      changeInPlace(proofs, choice);
    });
    return { name, control };
  });
  function showChoice(): void {
    for (const { name, control } of controls) control.ariaPressed = String(name === choice);
  }
  showChoice();
  pageTools(main).append(...controls.map(({ control }) => control));
}

/** Opens whatever hides this element. */
export function reveal(element: Element): void {
  const number = element.closest<HTMLElement>('.folded')?.dataset.proof;
  if (number) document.querySelector<HTMLElement>(`.proof-switch:has(+ [data-proof="${number}"])`)?.click();
  for (let fold = element.closest('details'); fold; fold = fold.parentElement?.closest('details') ?? null)
    fold.open = true;
}
