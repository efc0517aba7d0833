import type { Asset } from '../typeset/figures/settings.js';
import type { Branding } from './branding.js';
import type { FileList, SiteFiles } from './builder.js';
import type { BarePage, SitePage } from './data.js';
import { withCanonical } from './hosting.js';
import type { Pipeline } from './pipeline.js';
import { katexAssets } from './theme.js';

/** Hands a site's files to its host. It notes their paths, and adds KaTeX's files with the first formula. */
export class Emitter {
  /** The paths of all the files so far. */
  readonly made: string[] = [];
  readonly branding: Branding;
  readonly baseUrl: string | undefined;
  readonly #pipeline: Pipeline;
  #hasKatex = false;

  constructor(pipeline: Pipeline, branding: Branding, baseUrl: string | undefined) {
    this.#pipeline = pipeline;
    this.branding = branding;
    this.baseUrl = baseUrl;
  }

  /** The pages with their public addresses, and with what the options put around them. */
  branded(pages: readonly BarePage[]): SitePage[] {
    return pages.map((page) => this.branding.apply(withCanonical(page, this.baseUrl)));
  }

  /** `position` is that of the manual which the files belong to, if they belong to one. */
  files(files: SiteFiles, position?: number): void {
    for (const { path } of [...files.pages, ...files.assets]) this.made.push(path);
    this.#pipeline.emit(files, position);
    if (files.pages.some((page) => page.hasMath)) this.#provideKatex();
  }

  assets(assets: Asset[], position?: number): void {
    this.files({ pages: [], assets }, position);
  }

  /** Takes note of files that the cache has written. */
  noteRestored({ paths, hasMath }: FileList): void {
    for (const path of paths) this.made.push(path);
    if (hasMath) this.#provideKatex();
  }

  #provideKatex(): void {
    if (this.#hasKatex) return;
    this.#hasKatex = true;
    this.assets(katexAssets());
  }
}
