import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { compilePageLayout, type PageLayout } from '../eleventy/page-layout.js';
import { addSite } from '../eleventy/templates.js';
import type { Asset } from '../figures/settings.js';
import type { SiteFiles } from '../site/builder.js';
import type { SitePage } from '../site/data.js';

/** Each run of Eleventy has a fixed cost, so files wait until there are this many characters. */
const BATCH_SIZE = 20_000_000;

/** Has Eleventy write a site's files, in batches. */
export class Assembler {
  readonly #output: string;
  readonly #pages = new Map<string, SitePage>();
  readonly #assets = new Map<string, Asset>();
  #layout: PageLayout | undefined;
  #size: number;
  /** Batches go in order, so that a page that is made again replaces the first. */
  #writing: Promise<void> = Promise.resolve();

  /** With `startsAtOnce`, the first files make a batch, so that Eleventy starts up while the manuals are read. */
  constructor(output: string, startsAtOnce: boolean) {
    this.#size = startsAtOnce ? BATCH_SIZE : 0;
    this.#output = output;
  }

  /** Lets the caller go on while one batch is written, but not while two wait. */
  async add({ pages, assets }: SiteFiles): Promise<void> {
    for (const page of pages) this.#pages.set(page.path, page);
    for (const asset of assets) this.#assets.set(asset.path, asset);
    for (const { content } of [...pages, ...assets]) this.#size += content.length;
    if (this.#size < BATCH_SIZE) return;
    const earlier = this.#writing;
    // A failure is met by the next caller that waits.
    this.flush().catch(() => {});
    await earlier;
  }

  flush(): Promise<void> {
    const files = { pages: [...this.#pages.values()], assets: [...this.#assets.values()] };
    this.#pages.clear();
    this.#assets.clear();
    this.#size = 0;
    this.#writing = this.#writing.then(() => {
      this.#layout ??= compilePageLayout();
      return runEleventy(files, this.#output, this.#layout);
    });
    return this.#writing;
  }
}

async function runEleventy(files: SiteFiles, output: string, layout: PageLayout): Promise<void> {
  // The thread that it starts for reloading changed modules is of no use here, and slows every import.
  process.env.ELEVENTY_SKIP_ESM_RESOLVER = 'true';
  const { default: Eleventy } = await import('@11ty/eleventy');
  // Eleventy wants an input folder, and would take any file in it for a template.
  const input = mkdtempSync(join(tmpdir(), 'isadoc-'));
  try {
    const eleventy = new Eleventy(input, output, {
      configPath: false,
      quietMode: true,
      config: (config) => addSite(config, async () => ({ ...files, title: '', manuals: [] }), layout),
    });
    eleventy.disableLogger();
    await eleventy.write();
  } finally {
    rmSync(input, { recursive: true });
  }
}
