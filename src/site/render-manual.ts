import type { Asset } from '../figures/images.js';
import { resolveLinks } from '../link/resolve.js';
import type { Targets } from '../link/targets.js';
import { DATA_PATHS, type SearchData } from '../search/format.js';
import type { SitePage } from './data.js';
import { dataFile } from './data-file.js';
import type { LinkedEntity } from './linked-sites.js';
import { manualPages, type PageSetting, type PlacedManual } from './manual-pages.js';
import { previewAssets } from './previews.js';
import { searchData } from './search-data.js';

export interface RenderSetting extends PageSetting {
  /** The entities of all manuals in the site, and of the sites that it links to. */
  others: Targets<LinkedEntity>;
}

export interface RenderedManual {
  pages: SitePage[];
  /** Its previews and its search files. */
  assets: Asset[];
  search: SearchData;
}

/** Resolves a manual's links and makes all its files. */
export async function renderManual(manual: PlacedManual, setting: RenderSetting): Promise<RenderedManual> {
  resolveLinks(manual.pages, manual.collected, setting.others, setting.context.diagnostics);
  const search = searchData(manual);
  return {
    pages: await manualPages(manual, setting),
    assets: [
      ...previewAssets(manual, setting.context),
      dataFile(DATA_PATHS.names(manual.prefix), search.names),
      dataFile(DATA_PATHS.passages(manual.prefix), search.passages),
    ],
    search,
  };
}
