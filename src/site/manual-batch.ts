import type { ManualSource } from '../typeset/manual/discover.js';
import { inDependencyOrder } from './build-order.js';
import type { Builder, ManualFacts, ManualTask } from './builder.js';
import { dataAsset } from './data-file.js';
import type { Emitter } from './emitter.js';
import { mayHaveEntries } from './entry-manuals.js';
import { manualFolders } from './folders.js';
import type { BuildOptions } from './options.js';
import { OtherEntities } from './other-entities.js';
import type { Pipeline, Progress } from './pipeline.js';
import type { ManualCache } from './reuse/manual-cache.js';
import { ReusingBuilder } from './reuse/reusing-builder.js';
import { type Plan, runSchedule } from './schedule.js';
import type { Requests, SiteNames } from './site-names.js';

/** A manual's facts, with its sources and the paths of its pages. */
export interface FinishedManual extends ManualFacts {
  source: ManualSource;
  paths: string[];
}

export interface BatchSetting {
  sources: readonly ManualSource[];
  /** The site's title, where it has several manuals. */
  homeTitle: string | undefined;
  /** It learns the names of each manual that is prepared. */
  names: SiteNames;
  emitter: Emitter;
}

/** Has the builders make the manuals of a site, and hands on their files as they come. */
export class ManualBatch {
  /** By the positions of the manuals. */
  readonly finished: FinishedManual[] = [];
  readonly #setting: BatchSetting;
  readonly #pipeline: Pipeline;
  readonly #cache: ManualCache | undefined;
  readonly #builders: Builder[];
  readonly #folders: string[];
  /** What each manual that waits to be finished asks of the others. */
  readonly #requests = new Map<number, Requests>();

  constructor(options: BuildOptions, pipeline: Pipeline, setting: BatchSetting) {
    const { sources, emitter } = setting;
    // The preview of a single manual is built again only when that has changed, so keeping it would be in vain.
    const cache = pipeline.awaited && sources.length === 1 ? undefined : pipeline.cache;
    this.#setting = setting;
    this.#pipeline = pipeline;
    this.#cache = cache;
    this.#folders = manualFolders(sources.map(({ name }) => name));
    this.#builders = pipeline
      .builders(sources.length)
      .map((builder) => (cache ? new ReusingBuilder(builder, cache) : builder));
    for (const builder of this.#builders) builder.begin(options);
    cache?.begin({ options, sources, brandingPaths: emitter.branding.assets.map(({ path }) => path) });
  }

  /** Builds each manual once, and first those that someone is waiting for. */
  build(): Promise<void> {
    const { sources } = this.#setting;
    const positions = [...sources.keys()];
    const awaited = positions.filter((position) => this.#taskFor(position).awaited?.length);
    return this.#run('Building', {
      withEntries: sources.length > 1 ? positions.filter((position) => this.#mayHaveEntries(position)) : [],
      order: [...new Set([...awaited, ...inDependencyOrder(sources)])],
    });
  }

  /** Builds again those that name an entry which a glance at another's sources did not show. */
  rebuildOutdated(): Promise<void> {
    const entries = new OtherEntities(this.#setting.names.entries);
    const order = this.finished.flatMap(({ lookUps }, position) =>
      entries.agreesWith(lookUps) ? [] : position,
    );
    return this.#run('Linking', { withEntries: [], order });
  }

  #run(step: Progress['step'], plan: Plan): Promise<void> {
    let done = 0;
    return runSchedule(this.#builders, plan, {
      prepare: async (builder, position) => {
        const task = this.#taskFor(position);
        const progress = { step, manual: task.name, done: done++, total: plan.order.length };
        const owners = await this.#prepare(builder, task, progress);
        return owners.filter((owner) => plan.order.includes(owner));
      },
      finish: (builder, position) => this.#finish(builder, this.#taskFor(position)),
    });
  }

  /** Gives the positions of the manuals whose declarations this one uses. */
  async #prepare(builder: Builder, task: ManualTask, progress: Progress): Promise<number[]> {
    const { names, emitter } = this.#setting;
    const pipeline = this.#pipeline;
    pipeline.onProgress?.(progress);
    const early = task.awaited?.length ? await builder.abridge?.(task) : [];
    if (early?.length) pipeline.awaited?.show(emitter.branded(early));
    const own = await builder.prepare(task, (detail) => pipeline.onProgress?.({ ...progress, detail }));
    names.add(task.position, own);
    this.#requests.set(task.position, own);
    return names.ownersOf(own.wanted);
  }

  async #finish(builder: Builder, task: ManualTask): Promise<void> {
    const { sources, names, emitter } = this.#setting;
    const { position } = task;
    const outside = names.outside(position, this.#requests.get(position) as Requests);
    this.#requests.delete(position);
    const paths: string[] = [];
    const facts = await builder.finish(task, outside, {
      ahead: (pages) => this.#pipeline.awaited?.show(emitter.branded(pages)),
      data: (files) => emitter.assets(files.map(dataAsset), position),
      files({ pages, assets }) {
        for (const { path } of pages) paths.push(path);
        emitter.files({ pages: emitter.branded(pages), assets }, position);
      },
      restored(files) {
        for (const path of files.pagePaths) paths.push(path);
        emitter.noteRestored(files);
      },
    });
    this.finished[position] = { ...facts, source: sources[position] as ManualSource, paths };
    await this.#pipeline.drain?.();
  }

  #taskFor(position: number): ManualTask {
    const { checksEntities = false, checksCoverage = false, awaited } = this.#pipeline;
    const { sources, homeTitle } = this.#setting;
    const prefix = this.#folders[position] ?? '';
    return {
      position,
      name: sources[position]?.name ?? '',
      prefix,
      homeTitle,
      checksEntities,
      checksCoverage,
      awaited: awaited?.paths.filter((path) => path.startsWith(prefix)),
    };
  }

  #mayHaveEntries(position: number): boolean {
    const kept = this.#cache?.namesOf(this.#taskFor(position));
    return kept ? kept.entries.length > 0 : mayHaveEntries(this.#setting.sources[position] as ManualSource);
  }
}
