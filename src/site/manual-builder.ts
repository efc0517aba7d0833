import { isDeepStrictEqual } from 'node:util';
import { AnalysisCache } from '../analyse/analysis-cache.js';
import { Diagnostics } from '../base/source/diagnostics.js';
import { type Inputs, recordInputs } from '../base/source/inputs.js';
import { checkEntities } from '../link/check-entities.js';
import { checkMentions } from '../link/check-mentions.js';
import { linkCitedManuals } from '../link/cited-manuals.js';
import { resolveLocalLinks } from '../link/local-links.js';
import { Formulas } from '../render/html/formula-markup.js';
import { prepareFigures } from '../typeset/figures/prepare.js';
import type { Asset, FigureSettings } from '../typeset/figures/settings.js';
import type { ManualSource } from '../typeset/manual/discover.js';
import { loadMarkdown } from '../typeset/manual/markdown-pages.js';
import { type ReadSettings, readManual } from '../typeset/manual/read.js';
import { selectManuals } from '../typeset/manual/select.js';
import { openLibrary } from '../typeset/manual/surroundings.js';
import { Katex } from '../typeset/math/katex.js';
import { countValues } from '../typeset/values/count.js';
import { Abridgement, FEWEST_NAMES_TO_ABRIDGE } from './abridgement.js';
import {
  type Builder,
  type ManualBasis,
  type ManualFacts,
  type ManualNames,
  type ManualTask,
  OutdatedBuild,
  type Outlet,
  type OutsideNames,
} from './builder.js';
import { checkCoverage } from './coverage.js';
import type { BarePage } from './data.js';
import { declarationAssets } from './declaration-file.js';
import { formerLandingAddress } from './former-addresses.js';
import { sourceLinker } from './hosting.js';
import { linkTargets } from './link-targets.js';
import { LinkedSites } from './linked-sites.js';
import { manualNames, NO_NAMES } from './manual-names.js';
import { manualPages, type PageSetting, pagePaths } from './manual-pages.js';
import { type PlacedManual, placeManual, renderContext, resolveManual } from './manual-pipeline.js';
import type { SiteOptions } from './options.js';
import { OtherEntities } from './other-entities.js';
import { previewFiles } from './previews.js';
import { redirectAssets } from './redirects.js';
import { withEntryNotes } from './releases/entry-notes.js';
import { type Inventory, takeInventory } from './releases/inventory.js';
import { sourceDigest } from './reuse/source-digest.js';
import { catalogKeys } from './search-catalog.js';
import { searchData, searchFiles } from './search-data.js';
import { pageTransform, toHtml } from './stringify.js';
import { summarize } from './summary.js';
import { theoryListOf } from './theory-list.js';
import { Users } from './used-by.js';
import { xrefManual } from './xref.js';

interface FormulaCache {
  manual: string;
  katex: Katex;
  formulas: Formulas;
}

interface Typeset {
  manual: PlacedManual;
  figures: Asset[];
  formulas: Formulas;
  diagnostics: Diagnostics;
}

/** A manual that waits for its pages to be made. */
interface Prepared extends Typeset {
  /** What it has read so far, if that is recorded. */
  inputs: Inputs | undefined;
}

/** Builds manuals on the present thread. Of one that is finished it keeps only analyses, and the last one's formulas. */
export class ManualBuilder implements Builder {
  #options: SiteOptions = { sources: [] };
  #sources: ManualSource[] = [];
  #library = openLibrary([]);
  #linkedSites = new LinkedSites([]);
  /** How many inputs of those two have been told in this build. */
  #sharedInputsTold = 0;
  readonly #analyses = new AnalysisCache();
  #formulaCache: FormulaCache | undefined;
  /** In a preview: of the last manual that someone has looked at. */
  #abridgement: Abridgement | undefined;
  readonly #prepared = new Map<number, Prepared>();
  readonly #isOutdated: () => boolean;
  /** Whether the open pages have been made, and no other builder waits for this one. */
  #mayGiveUp = false;

  /** A preview says through `isOutdated` that a further build is waiting. */
  constructor(isOutdated: () => boolean = () => false) {
    this.#isOutdated = isOutdated;
  }

  readonly #giveUpIfOutdated = (): void => {
    if (this.#mayGiveUp && this.#isOutdated()) throw new OutdatedBuild();
  };

  begin(options: SiteOptions): void {
    // A library is large and seldom changes, so a preview reads it only once.
    const hasSameLibrary = isDeepStrictEqual(
      [options.library, options.variables],
      [this.#options.library, this.#options.variables],
    );
    if (!hasSameLibrary) this.#library = openLibrary(options.library, options);
    this.#linkedSites = new LinkedSites(options.links ?? []);
    this.#sharedInputsTold = 0;
    this.#options = options;
    // Whoever hands out the tasks has selected the same manuals, and reported the faults in that.
    this.#sources = selectManuals(options, new Diagnostics());
    this.#prepared.clear();
    this.#mayGiveUp = false;
  }

  async prepare(task: ManualTask, onStep?: (step: string) => void): Promise<ManualNames> {
    const inputs: Inputs | undefined = task.recordsBasis ? new Map() : undefined;
    const prepared = await recordInputs(inputs, () => this.#typeset(task, { onStep }));
    prepared.manual.theoryList = await theoryListOf(prepared.manual);
    this.#prepared.set(task.position, { ...prepared, inputs });
    return task.homeTitle === undefined ? NO_NAMES : manualNames(prepared.manual);
  }

  async abridge(task: ManualTask): Promise<BarePage[]> {
    const earlier = this.#abridgement;
    const paths = earlier?.prefix === task.prefix ? earlier.pagesAmong(task.awaited ?? []) : [];
    if (!earlier || paths.length === 0) return [];
    const typeset = await this.#typeset(task, { abridged: earlier.theoriesApartFrom(paths) });
    typeset.manual.earlierIndexes = earlier.indexes;
    this.#link(typeset, earlier.outside);
    this.#mayGiveUp = task.homeTitle === undefined;
    return this.#pagesAhead(task, typeset, paths);
  }

  async #typeset(
    task: ManualTask,
    { onStep, abridged }: Pick<FigureSettings, 'onStep'> & Pick<ReadSettings, 'abridged'>,
  ): Promise<Typeset> {
    const options = this.#options;
    const { prefix, homeTitle } = task;
    const source = this.#sources[task.position];
    if (source?.name !== task.name) throw new Error(`The sources of ${task.name} changed during the build`);
    const { katex, formulas } = this.#formulasFor(source.name);
    const diagnostics = new Diagnostics();
    const title = homeTitle === undefined ? options.title : undefined;
    const surroundings = {
      library: this.#library,
      linked: this.#linkedSites.theories(diagnostics),
      cache: this.#analyses,
    };
    const read = readManual(
      source,
      { ...options, title, diagnostics, katex, surroundings, abridged, onTheory: this.#giveUpIfOutdated },
      await loadMarkdown(source, diagnostics, options),
    );
    const figures = await prepareFigures(read.root, {
      prefix,
      files: read.files,
      diagnostics,
      cache: options.cache,
      onStep,
    });
    const manual = placeManual(read, { ...options, prefix, split: options.split ?? 'chapter' }, diagnostics);
    return { manual, figures, formulas, diagnostics };
  }

  async survey(task: ManualTask): Promise<Inventory> {
    const { manual, diagnostics } = await this.#typeset(task, {});
    manual.theoryList = await theoryListOf(manual);
    // This gives references and citations their text.
    resolveManual(manual, { entries: new OtherEntities([]), declarations: new Map() }, diagnostics);
    return takeInventory(manual);
  }

  async finish(task: ManualTask, outside: OutsideNames, outlet: Outlet): Promise<ManualFacts> {
    const prepared = this.#takePrepared(task);
    const { inputs, manual } = prepared;
    const facts = await recordInputs(inputs, () => this.#makeFiles(task, prepared, outside, outlet));
    return { ...facts, basis: inputs && this.#basisOf(task, manual, inputs) };
  }

  async #makeFiles(
    task: ManualTask,
    typeset: Typeset,
    outside: OutsideNames,
    outlet: Outlet,
  ): Promise<ManualFacts> {
    const { manual, figures, diagnostics } = typeset;
    const { prefix, homeTitle, awaited } = task;

    const entries = this.#link(typeset, outside);
    if (awaited?.length) outlet.ahead(await this.#pagesAhead(task, typeset, awaited));
    if (awaited && (awaited.length > 0 || homeTitle === undefined)) {
      const isLarge = manual.code.uses.length >= FEWEST_NAMES_TO_ABRIDGE;
      this.#abridgement = isLarge ? new Abridgement(manual, outside) : undefined;
    }
    checkMentions(manual.collected, [...manual.collected.targets.all, ...manual.code.tools.all], diagnostics);
    const coverage = task.checksCoverage ? checkCoverage(manual, entries, diagnostics) : undefined;
    const setting = this.#pageSetting(task, typeset);
    const search = searchData(manual);
    const users = new Users(manual);
    outlet.files({
      pages: [],
      assets: [...figures, ...declarationAssets(manual), ...redirectAssets(formerLandingAddress(manual))],
    });
    for (const file of previewFiles(manual, setting.context, users)) {
      this.#giveUpIfOutdated();
      outlet.data([file]);
    }
    outlet.data([...users.files, ...searchFiles(prefix, search)]);
    for await (const page of manualPages(manual, setting)) {
      this.#giveUpIfOutdated();
      outlet.files({ pages: [page], assets: [] });
    }
    if (task.checksEntities) checkEntities(manual.collected, diagnostics);

    return {
      summary: summarize(manual, this.#sources[task.position]?.session, homeTitle !== undefined),
      xref: xrefManual(manual),
      catalogKeys: homeTitle === undefined ? '' : catalogKeys(search),
      lookUps: entries.lookUps,
      usedElsewhere: users.usedElsewhere,
      coverage,
      values: countValues(manual.collected.values),
      diagnostics: diagnostics.all,
      theoryPaths: manual.trace.paths,
    };
  }

  /** Points all the manual's links at their targets, and gives the entries of others, which know what it has asked. */
  #link({ manual, diagnostics }: Typeset, outside: OutsideNames): OtherEntities {
    const entries = new OtherEntities(outside.entries);
    resolveManual(manual, { ...outside, entries }, diagnostics);
    linkCitedManuals(manual.collected, outside.citedManuals, manual.words.readInSite);
    const { localLinks } = manual.collected;
    if (localLinks.length > 0)
      resolveLocalLinks(
        localLinks,
        linkTargets(this.#options, manual.prefix, pagePaths(manual)),
        diagnostics,
      );
    return entries;
  }

  #pageSetting({ notes, homeTitle }: ManualTask, { manual, formulas, diagnostics }: Typeset): PageSetting {
    const transform = withEntryNotes(pageTransform(this.#options.rehypePlugins), notes, manual.words);
    return {
      context: { ...renderContext(manual, formulas, diagnostics), stringify: transform ? undefined : toHtml },
      sourceLink: sourceLinker(this.#options, diagnostics),
      transform,
      homeTitle,
    };
  }

  async #pagesAhead(task: ManualTask, typeset: Typeset, paths: readonly string[]): Promise<BarePage[]> {
    // Their faults are reported when they are made with the rest.
    const setting = this.#pageSetting(task, { ...typeset, diagnostics: new Diagnostics() });
    const pages: BarePage[] = [];
    for await (const page of manualPages(typeset.manual, setting, paths)) pages.push(page);
    return pages;
  }

  #basisOf(
    { position }: ManualTask,
    { trace: { namesLookedUp } }: PlacedManual,
    inputs: Inputs,
  ): ManualBasis {
    const shared = [this.#library.inputs, this.#linkedSites.inputs];
    const count = shared.reduce((sum, { size }) => sum + size, 0);
    const sharedInputs =
      count > this.#sharedInputsTold ? new Map(shared.flatMap((each) => [...each])) : undefined;
    this.#sharedInputsTold = count;
    const source = this.#sources[position] as ManualSource;
    return { inputs, sharedInputs, namesLookedUp, sourceDigest: sourceDigest(source, namesLookedUp) };
  }

  #takePrepared({ position }: ManualTask): Prepared {
    const prepared = this.#prepared.get(position) as Prepared;
    this.#prepared.delete(position);
    return prepared;
  }

  #formulasFor(manual: string): FormulaCache {
    if (this.#formulaCache?.manual !== manual) {
      const katex = new Katex();
      this.#formulaCache = { manual, katex, formulas: new Formulas(katex) };
    }
    return this.#formulaCache;
  }
}
