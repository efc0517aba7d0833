import type { Diagnostic } from '../base/source/diagnostics.js';
import type { Asset } from '../typeset/figures/settings.js';
import type { ValueCounts } from '../typeset/values/count.js';
import type { BarePage, SitePage, XrefManual } from './data.js';
import type { DataFile } from './data-file.js';
import type { LinkedEntity } from './linked-sites.js';
import type { SiteOptions } from './options.js';
import type { LookUp } from './other-entities.js';
import type { ManualSummary } from './summary.js';

// Tasks and results are plain data, so that a builder can be on another thread.

export interface ManualTask {
  /** Its place among the site's manuals. */
  position: number;
  name: string;
  prefix: string;
  /** The site's title, where it has several manuals. */
  homeTitle: string | undefined;
  /** What other manuals and sites define, as far as that is known. */
  others: LinkedEntity[];
  checksEntities: boolean;
  /** The paths of pages that someone is waiting for. */
  awaited: readonly string[];
}

export interface SiteFiles<Page = SitePage> {
  pages: Page[];
  assets: Asset[];
}

/** What the site keeps of a manual once its files are written. */
export interface ManualFacts {
  summary: ManualSummary;
  xref: XrefManual;
  /** Its words and names, one to a line. */
  catalogKeys: string;
  lookUps: LookUp[];
  values: ValueCounts;
  diagnostics: Diagnostic[];
}

/** Takes what a builder makes, as soon as it is made. */
export interface Outlet {
  /** The awaited pages, which come again with the rest. */
  ahead(pages: BarePage[]): void;
  files(files: SiteFiles<BarePage>): void;
  /** Still to be encoded, which another thread may have the time for. */
  data(files: DataFile[]): void;
}

export interface Builder {
  /** Comes before the tasks of each build. */
  begin(options: SiteOptions): void;
  build(task: ManualTask, outlet: Outlet): Promise<ManualFacts>;
}
