import type {
  Builder,
  FileList,
  ManualFacts,
  ManualNames,
  ManualTask,
  Outlet,
  OutsideNames,
} from '../builder.js';
import type { BarePage } from '../data.js';
import type { SiteOptions } from '../options.js';
import type { Inventory } from '../releases/inventory.js';
import type { ManualCache } from './manual-cache.js';

/** The outlet, with all that passes through it added to the list. */
function recordedIn(outlet: Outlet, list: FileList): Outlet {
  return {
    ...outlet,
    files(files) {
      for (const { path } of [...files.pages, ...files.assets]) list.paths.push(path);
      for (const { path } of files.pages) list.pagePaths.push(path);
      list.hasMath ||= files.pages.some((page) => page.hasMath);
      outlet.files(files);
    },
    data(files) {
      for (const { path } of files) list.paths.push(path);
      outlet.data(files);
    },
  };
}

/** Answers from the cache where it can, and otherwise has another builder do the work. */
export class ReusingBuilder implements Builder {
  readonly #builder: Builder;
  readonly #cache: ManualCache;
  /** The names of the manuals that the other builder has prepared, by their positions. */
  readonly #prepared = new Map<number, ManualNames>();

  constructor(builder: Builder, cache: ManualCache) {
    this.#builder = builder;
    this.#cache = cache;
  }

  begin(options: SiteOptions): void {
    this.#builder.begin(options);
  }

  survey(task: ManualTask): Promise<Inventory> {
    return this.#builder.survey(task);
  }

  async abridge(task: ManualTask): Promise<BarePage[]> {
    return this.#cache.namesOf(task) ? [] : ((await this.#builder.abridge?.(task)) ?? []);
  }

  async prepare(task: ManualTask, onStep?: (step: string) => void): Promise<ManualNames> {
    const kept = this.#cache.namesOf(task);
    if (kept) return kept;
    const names = await this.#prepareAnew(task, onStep);
    this.#prepared.set(task.position, names);
    return names;
  }

  async finish(task: ManualTask, outside: OutsideNames, outlet: Outlet): Promise<ManualFacts> {
    const restored = await this.#cache.restore(task, outside);
    if (restored) {
      outlet.restored?.(restored.files);
      return restored.facts;
    }
    const names = this.#prepared.get(task.position) ?? (await this.#prepareAnew(task));
    this.#prepared.delete(task.position);
    const files: FileList = { paths: [], pagePaths: [], hasMath: false };
    const { basis, ...facts } = await this.#builder.finish(task, outside, recordedIn(outlet, files));
    if (basis) this.#cache.add(task, outside, { names, facts, files }, basis);
    return facts;
  }

  #prepareAnew(task: ManualTask, onStep?: (step: string) => void): Promise<ManualNames> {
    return this.#builder.prepare({ ...task, recordsBasis: true }, onStep);
  }
}
