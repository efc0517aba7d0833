import type { Asset } from '../figures/images.js';
import { DATA_PATHS, type SearchData } from '../search/format.js';
import type { SitePage } from './data.js';
import { dataFile } from './data-file.js';
import { manualPages, type PageSetting, type PlacedManual } from './manual-pages.js';
import { previewAssets } from './previews.js';
import { searchData } from './search-data.js';

export interface RenderedManual {
  pages: SitePage[];
  /** Its previews and its search files. */
  assets: Asset[];
  search: SearchData;
}

/** Makes all the files of a manual whose links are resolved. */
export async function renderManual(manual: PlacedManual, setting: PageSetting): Promise<RenderedManual> {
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
