import type { cardContent } from './card-content.js';
import { create } from './dom.js';
import type { DataFiles } from './site-files.js';
import { WORDS } from './words.js';

const PREVIEWED =
  'a.entity, code a[href], code [data-preview], a.reference, a.citation, .rail a, .footnote-mark a';
const DELAY = 280;
const MARGIN = 8;

async function contentFor(link: Element, files: DataFiles): Promise<DocumentFragment | undefined> {
  const makeContent = await files.loadCode<typeof cardContent>('assets/cards.js');
  return makeContent(link, files);
}

/** Puts the card below the link, or above it where there is more room. */
function place(card: HTMLElement, link: Element): void {
  const { left, top, bottom } = link.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const barBottom = document.querySelector('.top-bar')?.getBoundingClientRect().bottom ?? 0;
  const [above, below] = [top - barBottom - 2 * MARGIN, clientHeight - bottom - 2 * MARGIN];
  Object.assign(card.style, { left: '0', maxHeight: '' });
  const goesBelow = card.offsetHeight <= below || below >= above;
  card.style.maxHeight = `${Math.min(card.offsetHeight + 1, goesBelow ? below : above)}px`;
  card.style.top = `${scrollY + (goesBelow ? bottom + MARGIN / 2 : top - MARGIN / 2 - card.offsetHeight)}px`;
  card.style.left = `${Math.max(MARGIN, Math.min(left - 2 * MARGIN, clientWidth - card.offsetWidth - MARGIN))}px`;
}

/** Shows what a link leads to while the pointer or the focus is on it. The card can be entered, and Escape closes it. */
export function previews(main: HTMLElement, files: DataFiles): void {
  const card = create('aside', 'preview');
  Object.assign(card, { id: 'preview', hidden: true, tabIndex: 0, ariaLabel: WORDS.preview });
  document.body.append(card);
  let current: Element | null = null;
  let timer: number | undefined;

  async function show(link: Element | null): Promise<void> {
    current?.removeAttribute('aria-describedby');
    current = link;
    card.hidden = true;
    // A preview is a convenience: where its file is missing, the link still works.
    const content = link && (await contentFor(link, files).catch(() => undefined));
    if (!content || current !== link) return;
    card.replaceChildren(content);
    card.hidden = false;
    card.scrollTop = 0;
    link.setAttribute('aria-describedby', card.id);
    place(card, link);
  }

  function follow(target: EventTarget | null): void {
    clearTimeout(timer);
    if (!(target instanceof Element) || card.contains(target)) return;
    const link = main.contains(target) ? target.closest(PREVIEWED) : null;
    if (link !== current) timer = window.setTimeout(() => void show(link), DELAY);
  }

  function close(): void {
    clearTimeout(timer);
    void show(null);
  }

  // Arriving at an anchor gives it the focus, and may scroll a link under a pointer that rests. Neither asks for a card.
  let pointedAt: EventTarget | null = null;
  let isTabbing = false;
  document.addEventListener('pointermove', ({ pointerType, target }) => {
    if (pointerType !== 'touch' && target !== pointedAt) follow(target);
    pointedAt = target;
  });
  document.addEventListener('focusin', ({ target }) => {
    const focused = target as Element;
    if (focused.matches(':focus-visible') && (isTabbing || !focused.matches(':target'))) follow(focused);
  });
  document.addEventListener('keydown', ({ key }) => {
    isTabbing = key === 'Tab';
    if (key === 'Escape') close();
  });
  // A declared name leads only to itself, and some names lead nowhere. A click on those opens the card, since a
  // touch screen has no other way to it.
  const isDeclaredName = (link: Element | null): boolean => link?.matches('code a[id]:not([class])') ?? false;
  addEventListener('hashchange', () => {
    const isOpenedByClick = isDeclaredName(current) && current?.matches(':target');
    if (!isOpenedByClick) close();
  });
  document.addEventListener('click', ({ target }) => {
    const link = (target as Element).closest('a, [data-preview]');
    if ((isDeclaredName(link) || link?.matches('span')) && main.contains(link)) {
      clearTimeout(timer);
      void show(link);
    } else if (!card.contains(target as Element) || (target as Element).closest('a')) close();
  });
}
