import { fill, kindName } from '../../base/words/words.js';
import { DATA_PATHS, type SiteRecord, type UsersFile, type UsingManuals } from '../search/format.js';
import { create } from './dom.js';
import { WORDS as SEARCH_WORDS } from './search-words.js';
import type { DataFiles } from './site-files.js';
import { WORDS } from './words.js';

async function userList(path: string, href: string, files: DataFiles): Promise<HTMLElement> {
  const { users, used } = await files.load<UsersFile>(path);
  const [, positions = []] = used.find(([each]) => each === href) ?? [];
  const items = positions.flatMap((position) => {
    const [name = '', address = '', kind = ''] = users[position] ?? [];
    const link = create('a', '', kind === 'section' ? name : create('code', '', name));
    link.href = files.url(address).href;
    return create('li', '', link, ' ', create('span', 'badge', kindName(kind, SEARCH_WORDS)));
  });
  return create('ul', '', ...items);
}

/** Adds what `load` gives to a fold, the first time that it is opened. */
function fillOnOpening(fold: HTMLElement, load: () => Promise<Node[]>): void {
  const add = async (): Promise<void> => {
    fold.append(...(await load().catch(() => [create('p', '', WORDS.usersFailed)])));
    // The card was cut to the height that it had before.
    fold.closest<HTMLElement>('.preview')?.style.removeProperty('max-height');
    fold.scrollIntoView({ block: 'nearest' });
  };
  fold.addEventListener('toggle', add, { once: true });
}

/** A fold for each other manual that uses the declaration, since there may be hundreds. */
async function otherManuals(page: string, href: string, files: DataFiles): Promise<HTMLElement[]> {
  const folder = page.slice(0, page.indexOf('/') + 1);
  const [{ manuals }, using] = await Promise.all([
    files.load<SiteRecord>(DATA_PATHS.site),
    files.load<UsingManuals>(DATA_PATHS.usingManuals(folder)),
  ]);
  const [, positions = []] = using.find(([each]) => each === href) ?? [];
  return positions.flatMap((position) => {
    const manual = manuals[position];
    if (!manual) return [];
    const fold = create('details', '', create('summary', '', fill(WORDS.inManual, { manual: manual.name })));
    fillOnOpening(fold, async () => [await userList(DATA_PATHS.usersIn(manual.folder, folder), href, files)]);
    return fold;
  });
}

/** Lets the fold in a declaration's preview list what uses it. `page` is its path from the site's root. */
export function listUsersOnDemand(fold: HTMLElement, page: string, id: string, files: DataFiles): void {
  const href = `${page.split('/').map(encodeURIComponent).join('/')}#${id}`;
  fillOnOpening(fold, async () => {
    const own = Number(fold.dataset.count) > 0 ? [await userList(DATA_PATHS.users(page), href, files)] : [];
    const others = fold.dataset.elsewhere === undefined ? [] : await otherManuals(page, href, files);
    return own.length + others.length > 0 ? [...own, ...others] : [create('p', '', WORDS.noUsers)];
  });
}
