// What a host gives to a build, and what it gets back.
import type { Builder, SiteFiles } from './builder.js';
import type { Coverage } from './coverage.js';
import type { Site, SitePage } from './data.js';
import type { ManualCache } from './reuse/manual-cache.js';

export interface Progress {
  /** `Comparing` surveys a release. `Linking` builds a manual again, with entries that were not expected of another. */
  step: 'Comparing' | 'Building' | 'Linking';
  manual: string;
  done: number;
  total: number;
  /** A slow part of the step, such as `drawing picture 3 of 40`. */
  detail?: string;
}

export interface BuildHooks {
  onProgress?(progress: Progress): void;
  /** Whether to report entities that are undefined, or defined twice. */
  checksEntities?: boolean;
  /** Whether to note the declared commands, methods and attributes that have no entry. */
  checksCoverage?: boolean | undefined;
  /** Whether the 404 page's links start with all of `baseUrl`, and not only its path. */
  linksWholeAddress?: boolean;
  /** Pages to make ahead of the rest. They may come twice, and their links may yet change. */
  awaited?: { paths: readonly string[]; show(pages: SitePage[]): void };
}

export interface Pipeline extends BuildHooks {
  /** At least one builder, and at most one for each of this many manuals. */
  builders(manuals: number): Builder[];
  /** Takes some of a manual's files, or without a position of the site's own. A file that comes again replaces the first. */
  emit(files: SiteFiles, position?: number): void;
  /** Settles when there is room for another manual's files. */
  drain?(): Promise<void>;
  /** The files of a manual that is found there are written by the cache, and not emitted. */
  cache?: ManualCache | undefined;
}

export interface SiteOutcome extends Pick<Site, 'title' | 'manuals' | 'releases' | 'values' | 'diagnostics'> {
  pageCount: number;
  /** One for each manual, if it was checked. */
  coverage: Coverage[];
}
