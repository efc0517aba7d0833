import { Diagnostics } from '../../base/source/diagnostics.js';
import { fill, type Words } from '../../base/words/words.js';
import { classed, element, textNode } from '../../render/html/hast.js';
import { Branding } from '../branding.js';
import type { BarePage, NavigationItem, PageRelease, SitePage } from '../data.js';
import { folderAddress, withCanonical } from '../hosting.js';
import { isServicePage, plainItem } from '../page-parts.js';
import { toHtml } from '../stringify.js';
import type { Destinations } from './destinations.js';
import type { ReleaseBuild } from './options.js';

type Links = PageRelease['links'];

/** A menu that needs no script. The script makes its links more exact, for the place that the reader is at. */
function switchHtml(name: string, links: Links, changes: NavigationItem, words: Words): string {
  const items = links.map((link, index) =>
    element('li', {}, [
      element(
        'a',
        { href: link.href, dataRelease: link.name, ariaCurrent: link.name === name ? 'true' : undefined },
        [
          textNode(link.name),
          ...(index === 0 ? [textNode(' '), classed('span', 'badge', [textNode(words.newest)])] : []),
        ],
      ),
    ]),
  );
  const older =
    links[0]?.name === name ? [] : [classed('span', 'older', [textNode(` · ${words.olderRelease}`)])];
  const toChanges = classed('li', 'to-changes', [
    element('a', { href: changes.href }, [textNode(changes.title)]),
  ]);
  return toHtml([
    element('nav', { className: ['release-switch'], ariaLabel: words.releases }, [
      element('details', {}, [
        element('summary', { title: fill(words.releaseNamed, { release: name }) }, [
          textNode(name),
          ...older,
        ]),
        element('ul', {}, [...items, toChanges]),
      ]),
    ]),
  ]);
}

function noticeHtml(name: string, [newest]: Links, words: Words): string {
  if (!newest || newest.name === name) return '';
  return toHtml([
    element('nav', { className: ['release-notice'], ariaLabel: words.olderRelease }, [
      textNode(`${fill(words.olderReleaseNote, { release: name })} `),
      element('a', { href: newest.href, dataRelease: newest.name }, [
        textNode(fill(words.goToNewest, { release: newest.name })),
      ]),
    ]),
  ]);
}

/** What surrounds the pages of one release: the switch, the way to its changes, and for an older one the notice. */
export class ReleaseFrame {
  readonly #options: ReleaseBuild;
  readonly #destinations: readonly Destinations[];
  readonly #changesPath: string;
  readonly #branding: Branding;

  /** There are `destinations` for each release, this one among them, with the newest first. */
  constructor(options: ReleaseBuild, destinations: readonly Destinations[], changesPath: string) {
    this.#options = options;
    this.#destinations = destinations;
    this.#changesPath = changesPath;
    // The release's own build reports what is wrong with these options.
    this.#branding = new Branding(options, this.#baseUrl, new Diagnostics());
  }

  get #baseUrl(): string | undefined {
    return folderAddress(this.#options.baseUrl ?? '');
  }

  /** The page in its release's folder. Its `root` stays the way to that folder. */
  apply(page: BarePage): SitePage {
    const { path, root, words } = page;
    const name = this.#options.release;
    const links = this.#destinations.map((to) => ({
      name: to.release.name,
      href: `${root}../${to.release.name}/${to.hrefFor(path)}`,
    }));
    const changes = plainItem(root + this.#changesPath, fill(words.changesIn, { release: name }), 'index');
    const isListed = page.navigation.length > 0 && page.kind !== 'changes';
    const branded = this.#branding.apply({ ...page, canonical: this.#canonical(page) });
    const script = element('script', {
      src: `${root}assets/releases/switch.js`,
      defer: true,
      dataPath: page.manual && path,
    });
    const isOlder = links[0]?.name !== name;
    const pointer =
      isOlder && !this.#baseUrl ? [element('link', { rel: ['canonical'], href: links[0]?.href })] : [];
    return {
      ...branded,
      path: `${name}/${path}`,
      head: `${branded.head}\n${toHtml([...pointer, script])}`,
      navigation: isListed ? [...page.navigation, changes] : page.navigation,
      release: {
        name,
        links,
        switch: switchHtml(name, links, changes, words),
        notice: noticeHtml(name, links, words),
      },
    };
  }

  /** Search engines are pointed to the same page of the newest release. */
  #canonical(page: BarePage): string | undefined {
    const [newest] = this.#destinations;
    if (!newest || !this.#baseUrl || isServicePage(page)) return undefined;
    const isNewest = newest.release.name === this.#options.release;
    const path = isNewest ? page.path : decodeURIComponent(newest.hrefFor(page.path).replace(/#.*/, ''));
    return withCanonical({ ...page, path }, new URL(`../${newest.release.name}/`, this.#baseUrl).href)
      .canonical;
  }
}
