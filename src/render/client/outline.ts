import { all, idOf } from './dom.js';

/** Marks the section that is being read in the contents, and keeps it in view there. */
export function followScroll(sidebar: HTMLElement): void {
  const sections = all('a[href^="#"]', sidebar).flatMap((link) => {
    const heading = document.getElementById(idOf(link as HTMLAnchorElement));
    return heading ? [{ link, heading }] : [];
  });
  let current: HTMLElement | undefined;

  function keepInView(link: HTMLElement | null | undefined): void {
    if (!link) return;
    const offset = link.getBoundingClientRect().top - sidebar.getBoundingClientRect().top;
    if (offset < 40 || offset > sidebar.clientHeight - 80)
      sidebar.scrollTop += offset - sidebar.clientHeight / 3;
  }

  function update(): void {
    const link = sections.findLast(
      ({ heading }) => heading.getBoundingClientRect().top < innerHeight / 4,
    )?.link;
    if (link === current) return;
    current?.removeAttribute('aria-current');
    link?.setAttribute('aria-current', 'location');
    current = link;
    keepInView(link);
  }

  const showPlace = (): void => keepInView(current ?? sidebar.querySelector<HTMLElement>('[aria-current]'));
  addEventListener('scroll', update, { passive: true });
  sidebar.addEventListener('toggle', showPlace);
  sidebar.addEventListener('click', (event) => {
    if ((event.target as Element).closest('a') && sidebar.matches(':popover-open')) sidebar.hidePopover();
  });
  showPlace();
  update();
}
