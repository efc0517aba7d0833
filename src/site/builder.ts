import type { Diagnostic } from '../base/source/diagnostics.js';
import type { Inputs } from '../base/source/inputs.js';
import type { Address, Origin } from '../base/tree/nodes.js';
import type { CitedWork } from '../link/cited-manuals.js';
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
  /** In a preview: the paths of its pages that someone is waiting for. */
  awaited: readonly string[] | undefined;
  /** In a site with releases: what its entries say of their past. */
  notes?: EntryNotes;
  /** Whether its facts are to say what it was made from. */
  recordsBasis?: boolean;
}

/** The names of a manual that has been typeset, as far as they concern the other manuals. */
export interface ManualNames {
  entries: OtherEntry[];
  /** Where it shows each declaration, by its key. */
  declarations: Map<string, Address>;
  /** The keys of the declarations that it uses and does not show, by their theories. */
  wanted: { origin: Origin; keys: string[] }[];
  /** The works in its bibliography, any of which may be another manual. */
  cited: CitedWork[];
}

/** What a manual is told of the others. */
export interface OutsideNames {
  entries: OtherEntry[];
  /** Where those of the wanted declarations are that another manual shows. */
  declarations: Map<string, Address>;
  /** For each of the cited works, the manual that it is. */
  citedManuals: (Address | undefined)[];
}

export interface SiteFiles<Page = SitePage> {
  pages: Page[];
  assets: Asset[];
}

/** A manual's files by their paths. */
export interface FileList {
  paths: string[];
  /** Those of them that are pages, and whether any of those has a formula. */
  pagePaths: string[];
  hasMath: boolean;
}

/** What a manual was made from, besides the options, its task and the names of other manuals. */
export interface ManualBasis {
  inputs: Inputs;
  /** All that its builder has read of libraries and linked sites, unless an earlier manual of the build has told it. */
  sharedInputs: Inputs | undefined;
  /** The names that it has looked for among the sessions, and its `sourceDigest` for those. */
  namesLookedUp: ReadonlySet<string>;
  sourceDigest: string;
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
  /** The files of the theories that it lists or imports. */
  theoryPaths: string[];
  basis?: ManualBasis | undefined;
}

/** Takes what a builder makes, as soon as it is made. */
export interface Outlet {
  /** The awaited pages, which come again with the rest. */
  ahead(pages: BarePage[]): void;
  files(files: SiteFiles<BarePage>): void;
  /** Still to be encoded, which another thread may have the time for. */
  data(files: DataFile[]): void;
  /** Files from an earlier build, which are in the site's folder already. */
  restored?(files: FileList): void;
}

/** Ends the build of a preview whose sources have been saved again. Its open pages have been shown by then. */
export class OutdatedBuild extends Error {}

export interface Builder {
  /** Comes before the tasks of each build. */
  begin(options: SiteOptions): void;
  /** Typesets a manual only to compare it with other releases. */
  survey(task: ManualTask): Promise<Inventory>;
  /** Makes awaited pages without the code of all the others, where that is much quicker than `prepare`. */
  abridge?(task: ManualTask): Promise<BarePage[]>;
  /** Typesets a manual, and keeps it until `finish` makes its pages. `onStep` hears of steps that may take long. */
  prepare(task: ManualTask, onStep?: (step: string) => void): Promise<ManualNames>;
  finish(task: ManualTask, outside: OutsideNames, outlet: Outlet): Promise<ManualFacts>;
}
