import { addInput, InputChecker, type Inputs, isRepeatable } from '../../base/source/inputs.js';
import type { ManualSource } from '../../typeset/manual/discover.js';
import type {
  FileList,
  ManualBasis,
  ManualFacts,
  ManualNames,
  ManualTask,
  OutsideNames,
} from '../builder.js';
import type { BuildOptions } from '../options.js';
import { OtherEntities } from '../other-entities.js';
import { type Bundle, ManualStore } from './manual-store.js';
import { digestOfData, sourceDigest } from './source-digest.js';

/** All that a builder has said of a manual, in the two steps of building it. */
export interface BuiltManual {
  names: ManualNames;
  facts: ManualFacts;
  files: FileList;
}

/** What the store has under a manual's key. */
interface KeptManual extends BuiltManual {
  basis: Omit<ManualBasis, 'sharedInputs'>;
  /** Libraries and linked sites are read once for all manuals, so their inputs are stored once, under this key. */
  sharedKey: string;
  /** Of what it was told of other manuals, but for their entries. Those that it has asked for are in its facts. */
  outsideDigest: string;
  bundle: Bundle;
}

/** What holds for all the manuals of a build. */
export interface SharedSetting {
  options: BuildOptions;
  sources: readonly ManualSource[];
  /** The paths in the site of the logo and the like, which depend on their content and are named on every page. */
  brandingPaths: readonly string[];
}

/** Functions may read anything, and a release's pages tell of all the others. */
export function allowsReuse({
  cache,
  antiquotations = {},
  rehypePlugins = [],
  releases = [],
}: BuildOptions): boolean {
  return cache !== false && Object.keys(antiquotations).length + rehypePlugins.length + releases.length === 0;
}

function outsideDigest({ entries: _, ...outside }: OutsideNames): string {
  return digestOfData(outside);
}

/**
 * Keeps manuals from one build to the next, with their files as Eleventy has written them. The program, the options
 * and the task make a manual's key. What it has read, and what it was told of others, is checked before it is reused.
 */
export class ManualCache {
  readonly #store: ManualStore;
  readonly #program: string;
  readonly #site: string;
  readonly #checker = new InputChecker();
  readonly #sharedHolds = new Map<string, boolean>();
  #sources: readonly ManualSource[] = [];
  #settingDigest = '';
  /** By position: what an earlier build has left and still holds, until it is used. */
  readonly #found = new Map<number, KeptManual | undefined>();
  /** By key: the manuals that have been built anew. */
  readonly #fresh = new Map<string, Omit<KeptManual, 'sharedKey' | 'bundle'>>();
  readonly #sharedInputs: Inputs = new Map();

  /** `program` changes whenever isadoc does, and `site` is the folder that the site is being written to. */
  constructor(cache: string | undefined, program: string, site: string) {
    this.#store = new ManualStore(cache);
    this.#program = program;
    this.#site = site;
  }

  begin({ options, sources, brandingPaths }: SharedSetting): void {
    this.#sources = sources;
    this.#settingDigest = digestOfData([this.#program, process.cwd(), options, brandingPaths]);
  }

  /** The names of a manual whose own inputs are unchanged. */
  namesOf(task: ManualTask): ManualNames | undefined {
    if (!this.#found.has(task.position)) this.#found.set(task.position, this.#find(task));
    return this.#found.get(task.position)?.names;
  }

  /** Writes the files of such a manual into the site, if what it takes from other manuals is unchanged too. */
  async restore(task: ManualTask, outside: OutsideNames): Promise<BuiltManual | undefined> {
    const kept = this.#found.get(task.position);
    this.#found.set(task.position, undefined);
    if (!kept) return undefined;
    const holds =
      kept.outsideDigest === outsideDigest(outside) &&
      new OtherEntities(outside.entries).agreesWith(kept.facts.lookUps);
    return holds && (await this.#store.unpackFiles(this.#keyOf(task), this.#site, kept.bundle))
      ? kept
      : undefined;
  }

  /** Notes a manual that has been built, for `save`. */
  add(
    task: ManualTask,
    outside: OutsideNames,
    built: BuiltManual,
    { sharedInputs, ...basis }: ManualBasis,
  ): void {
    for (const [question, answer] of sharedInputs ?? []) addInput(this.#sharedInputs, question, answer);
    this.#fresh.set(this.#keyOf(task), { ...built, basis, outsideDigest: outsideDigest(outside) });
  }

  /** Stores the manuals that have been built, once all their files are in the site's folder. */
  async save(): Promise<void> {
    if (this.#fresh.size === 0) return;
    const sharedKey = digestOfData([this.#program, [...this.#sharedInputs].sort()]);
    const waiting = this.#fresh.entries();
    const saveInTurn = async (): Promise<void> => {
      for (const [key, manual] of waiting) {
        if (!isRepeatable(manual.basis.inputs)) continue;
        const bundle = await this.#store.packFiles(key, this.#site, new Set(manual.files.paths));
        this.#store.write(key, { ...manual, sharedKey, bundle } satisfies KeptManual);
      }
    };
    // One manual is packed on another thread while the next is read.
    await Promise.all([saveInTurn(), saveInTurn()]);
    this.#store.write(sharedKey, this.#sharedInputs);
    this.#store.trim();
  }

  #keyOf({ position: _position, awaited: _awaited, ...task }: ManualTask): string {
    return digestOfData([this.#settingDigest, task]);
  }

  #find(task: ManualTask): KeptManual | undefined {
    const source = this.#sources[task.position];
    const kept = this.#store.read<KeptManual>(this.#keyOf(task));
    if (!kept || !source) return undefined;
    const { basis, sharedKey } = kept;
    const holds =
      basis.sourceDigest === sourceDigest(source, basis.namesLookedUp) &&
      this.#checker.stillHold(basis.inputs) &&
      this.#sharedInputsHold(sharedKey);
    return holds ? kept : undefined;
  }

  #sharedInputsHold(key: string): boolean {
    if (!this.#sharedHolds.has(key)) {
      const inputs = this.#store.read<Inputs>(key);
      this.#sharedHolds.set(key, inputs !== undefined && this.#checker.stillHold(inputs));
    }
    return this.#sharedHolds.get(key) === true;
  }
}
