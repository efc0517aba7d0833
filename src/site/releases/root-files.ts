import { Diagnostics } from '../../base/source/diagnostics.js';
import type { Asset } from '../../typeset/figures/settings.js';
import { Branding } from '../branding.js';
import type { SiteFiles } from '../builder.js';
import type { BarePage, SitePage } from '../data.js';
import { folderAddress, sitemapAssets } from '../hosting.js';
import { staticAssets } from '../own-files.js';
import { isServicePage } from '../page-parts.js';
import { redirectAssets } from '../redirects.js';
import { servicePages } from '../site-pages.js';
import type { ReleaseBuild } from './options.js';

/** The files at the site's root, with which an address that names no release stays good. It watches the newest being built. */
export class RootFiles {
  readonly #options: ReleaseBuild;
  readonly #listed = new Set<string>();
  readonly #redirected = new Set<string>();
  /** Programs follow no redirect that is a page, so they get copies. The addresses in those are redirected. */
  readonly #copies = new Map<string, Asset>();

  constructor(newest: ReleaseBuild) {
    this.#options = newest;
  }

  /** Takes files of the newest release, with paths from its folder. */
  note({ pages, assets }: SiteFiles<Pick<SitePage, 'path' | 'kind'>>): void {
    for (const { path, kind } of pages) {
      if (kind !== 'missing') this.#redirected.add(path);
      if (!isServicePage({ kind })) this.#listed.add(path);
    }
    for (const asset of assets) {
      if (asset.path.endsWith('.html')) this.#redirected.add(asset.path);
      else if (asset.path.endsWith('.json')) this.#copies.set(asset.path, asset);
    }
  }

  /** `missing` is the newest release's 404 page. Nothing is put into the folder of one of the `releases`. */
  files(missing: SitePage, releases: readonly string[]): SiteFiles {
    const { release, baseUrl = '', static: folder } = this.#options;
    // Hosts look for files such as CNAME and robots.txt at the root. The release's build has reported their faults.
    const assets = [
      ...redirectAssets([...this.#redirected].map((path) => ({ from: path, to: `${release}/${path}` }))),
      ...this.#copies.values(),
      ...staticAssets(folder, ['index.html', 'find.html', '404.html'], new Diagnostics()),
      ...sitemapAssets([...this.#listed], folderAddress(baseUrl)),
    ];
    const folders = new Set(releases.map((name) => name.toLowerCase()));
    const isFree = ({ path }: Asset): boolean => !folders.has(path.toLowerCase().split('/')[0] ?? '');
    return { pages: [this.#notFoundPage(missing)], assets: assets.filter(isFree) };
  }

  #notFoundPage({ home, root, language, words }: SitePage): SitePage {
    const pages = servicePages(home?.title ?? '', root || `${this.#options.release}/`, { language, words });
    const page = pages.find(({ kind }) => kind === 'missing') as BarePage;
    return new Branding(this.#options, folderAddress(this.#options.baseUrl ?? ''), new Diagnostics()).apply(
      page,
    );
  }
}
