import { DATA_PATHS, type Places } from '../search/format.js';
import { create } from './dom.js';
import type { DataFiles } from './site-files.js';
import { WORDS } from './words.js';

/** Adds to the card of this address the title of its manual, if that is another, and the other places of its name. */
export async function addPlaces(card: DocumentFragment, url: URL, files: DataFiles): Promise<void> {
  const path = files.pathOf(url) ?? '';
  const head = card.querySelector('.preview-head');
  // Only in a site of several manuals are pages in folders.
  if (!head || !path.includes('/')) return;
  const { manuals, names } = await files.load<Places>(DATA_PATHS.places);
  const manualOf = (page: string | undefined): Places['manuals'][number] | undefined =>
    manuals.find(({ folder }) => page?.startsWith(folder));

  const manual = manualOf(path);
  if (manual && manual !== manualOf(files.pathOf(new URL(location.href))))
    head.before(create('p', 'preview-manual', manual.title));

  const isThis = ({ href }: { href: string }): boolean =>
    href.endsWith(url.hash) && files.pathOf(files.url(href)) === path;
  const others = names.find((places) => places.some(isThis))?.filter((place) => !isThis(place)) ?? [];
  const links = others.map(({ href, section }) => {
    const target = files.url(href);
    const link = create('a', '', [manualOf(files.pathOf(target))?.title, section].filter(Boolean).join(', '));
    link.href = target.href;
    return create('li', '', link);
  });
  // They come before the text, which may be long enough to scroll.
  if (links.length > 0) head.after(create('div', 'preview-others', WORDS.alsoIn, create('ul', '', ...links)));
}
