import { type SwitchTargets, switchTargetsPath } from '../search/release-format.js';
import { all, idOf } from './dom.js';
import type { DataFiles } from './site-files.js';

/** In pixels from the top of the window. What lies above this line has been reached. */
const READING_LINE = 120;

/** The id of the place that the reader is at, among those that other releases can be asked for. */
function presentPlace(known: ReadonlyMap<string, string>): string {
  const target = document.getElementById(idOf(location));
  const top = (element: Element): number => element.getBoundingClientRect().top;
  // The address counts until the reader scrolls away from it.
  const addressed = target && Math.abs(top(target)) < innerHeight ? target : undefined;
  if (addressed) {
    // A rule or a description stands for the entry that it belongs to.
    const entries = addressed.closest<HTMLElement>('[data-about]')?.dataset.about?.split(' ') ?? [];
    const id = [addressed.id, ...entries].find((each) => known.has(each));
    if (id !== undefined) return id;
  } else if (scrollY < READING_LINE) return '';
  const line = addressed ? top(addressed) : READING_LINE;
  const reached = all('main [id]').filter(
    (each) => known.has(each.id) && each.getClientRects().length > 0 && top(each) <= line,
  );
  return reached.at(-1)?.id ?? '';
}

/** An author's own layout need not place the switch and the notice. */
function completeLayout(): void {
  const template = document.querySelector<HTMLTemplateElement>('template#isadoc-releases');
  if (template && !document.querySelector('.release-switch'))
    (document.querySelector('main') ?? document.body).prepend(template.content);
}

function closeWhenLeft(menu: HTMLDetailsElement): void {
  document.addEventListener('click', ({ target }) => {
    if (!menu.contains(target as Node)) menu.open = false;
  });
  menu.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return;
    menu.open = false;
    menu.querySelector('summary')?.focus();
  });
}

/** Lets the links to other releases lead to the place that the reader is at. `page` is the path of a manual's page. */
export function releaseSwitch(files: DataFiles, page: string | undefined): void {
  completeLayout();
  const menus = all('.release-switch details') as HTMLDetailsElement[];
  for (const menu of menus) closeWhenLeft(menu);
  const links = all('a[data-release]') as HTMLAnchorElement[];
  if (document.body.dataset.kind === 'find') for (const link of links) link.search = location.search;
  if (page === undefined) return;
  const pageHrefs = new Map(links.map((link) => [link, link.href]));

  async function aim(path: string): Promise<void> {
    // Where the file is missing, the links still lead to the right page.
    const targets = new Map(await files.load<SwitchTargets>(switchTargetsPath(path)).catch(() => []));
    for (const [link, pageHref] of pageHrefs) {
      const { release = '' } = link.dataset;
      const places = new Map(targets.get(release));
      const href = places.get(presentPlace(places));
      link.href = href === undefined ? pageHref : files.url(`../${release}/${href}`).href;
    }
  }

  const update = (): void => void aim(page);
  for (const menu of menus) menu.addEventListener('toggle', update);
  addEventListener('hashchange', update);
  if (location.hash) addEventListener('load', update);
  for (const link of links) {
    link.addEventListener('click', async (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      // The file may still be on its way.
      event.preventDefault();
      await aim(page);
      location.assign(link.href);
    });
  }
}
