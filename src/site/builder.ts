import type { Diagnostic } from '../base/source/diagnostics.js';
import type { Address, Origin } from '../base/tree/nodes.js';
import type { OtherEntry } from '../link/code-links.js';
import type { Asset } from '../typeset/figures/settings.js';
import type { ValueCounts } from '../typeset/values/count.js';
import type { Coverage } from './coverage.js';
import type { BarePage, SitePage, XrefManual } from './data.js';
import type { DataFile } from './data-file.js';
import type { SiteOptions } from './options.js';
import type { LookUp } from './other-entities.js';
import type { EntryNotes } from './releases/entry-notes.js';
import type { Inventory } from './releases/inventory.js';
import type { ManualSummary } from './summary.js';

// Tasks and results are plain data, so that a builder can be on another thread.

export interface ManualTask {
  /** Its place among the site's manuals. */
  position: number;
  name: string;
  prefix: string;
  /** The site's title, where it has several manuals. */
  homeTitle: string | undefined;
  checksEntities: boolean;
  checksCoverage: boolean;
  /** The paths of pages that someone is waiting for. */
  awaited: readonly string[];
  /** In a site with releases: what its entries say of their past. */
  notes?: EntryNotes;
}

/** The names of a manual that has been typeset, as far as they concern the other manuals. */
export interface ManualNames {
  entries: OtherEntry[];
  /** Where it shows each declaration, by its key. */
  declarations: Map<string, Address>;
  /** The keys of the declarations that it uses and does not show, by their theories. */
  wanted: { origin: Origin; keys: string[] }[];
}

/** What a manual is told of the others. */
export interface OutsideNames {
  entries: OtherEntry[];
  /** Where those of the wanted declarations are that another manual shows. */
  declarations: Map<string, Address>;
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
  /** The addresses of the declarations in other manuals that it uses. */
  usedElsewhere: string[];
  values: ValueCounts;
  coverage: Coverage | undefined;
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
  /** Typesets a manual only to compare it with other releases. */
  survey(task: ManualTask): Promise<Inventory>;
  /** Typesets a manual, and keeps it until `finish` makes its pages. `onStep` hears of steps that may take long. */
  prepare(task: ManualTask, onStep?: (step: string) => void): Promise<ManualNames>;
  finish(task: ManualTask, outside: OutsideNames, outlet: Outlet): Promise<ManualFacts>;
}
