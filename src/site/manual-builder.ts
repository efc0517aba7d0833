import { Diagnostics } from '../base/source/diagnostics.js';
import { DEFAULT_LANGUAGE, wordsIn } from '../base/words/words.js';
import { checkEntities } from '../link/check-entities.js';
import { resolveLocalLinks } from '../link/local-links.js';
import { linkManual } from '../link/manual.js';
import { splitPages } from '../link/pages.js';
import { resolveLinks } from '../link/resolve.js';
import { Formulas } from '../render/html/formula-markup.js';
import { HANDLERS } from '../render/html/handlers.js';
import { prepareFigures } from '../typeset/figures/prepare.js';
import type { ManualSource } from '../typeset/manual/discover.js';
import { loadMarkdown } from '../typeset/manual/markdown-pages.js';
import { readManual } from '../typeset/manual/read.js';
import { selectManuals } from '../typeset/manual/select.js';
import { Katex } from '../typeset/math/katex.js';
import { countValues } from '../typeset/values/count.js';
import type { Builder, ManualFacts, ManualTask, Outlet } from './builder.js';
import type { BarePage } from './data.js';
import { sourceLinker } from './hosting.js';
import { linkTargets } from './link-targets.js';
import { manualPages, pagePaths } from './manual-pages.js';
import type { SiteOptions } from './options.js';
import { OtherEntities } from './other-entities.js';
import { previewFiles } from './previews.js';
import { catalogKeys } from './search-catalog.js';
import { searchData, searchFiles } from './search-data.js';
import { pageTransform } from './stringify.js';
import { summarize } from './summary.js';
import { xrefManual } from './xref.js';

interface FormulaCache {
  manual: string;
  katex: Katex;
  formulas: Formulas;
}

/** Builds manuals on the present thread, one at a time, and keeps nothing of them but the last one's formulas. */
export class ManualBuilder implements Builder {
  #options: SiteOptions = { sources: [] };
  #sources: ManualSource[] = [];
  #cache: FormulaCache | undefined;

  begin(options: SiteOptions): void {
    this.#options = options;
    // Whoever hands out the tasks has selected the same manuals, and reported the faults in that.
    this.#sources = selectManuals(options, new Diagnostics());
  }

  async build(task: ManualTask, outlet: Outlet): Promise<ManualFacts> {
    const options = this.#options;
    const { prefix, homeTitle } = task;
    const source = this.#sources[task.position];
    if (source?.name !== task.name) throw new Error(`The sources of ${task.name} changed during the build`);
    const { katex, formulas } = this.#cacheFor(source.name);
    const diagnostics = new Diagnostics();

    const read = readManual(
      source,
      { ...options, title: homeTitle === undefined ? options.title : undefined, diagnostics, katex },
      await loadMarkdown(source, diagnostics, options),
    );
    const figures = await prepareFigures(read.root, {
      prefix,
      files: read.files,
      diagnostics,
      cache: options.cache,
    });
    const language = read.root.language ?? options.language ?? DEFAULT_LANGUAGE;
    const words = wordsIn(language, options.words);
    const pages = splitPages(read.root, prefix, options.split ?? 'chapter', words);
    const manual = { ...read, prefix, language, pages, collected: linkManual(pages, diagnostics) };

    const others = new OtherEntities(task.others);
    resolveLinks(manual.collected, others, diagnostics);
    const { localLinks } = manual.collected;
    if (localLinks.length > 0)
      resolveLocalLinks(localLinks, linkTargets(options, prefix, pagePaths(manual, words)), diagnostics);
    const setting = {
      context: { handlers: HANDLERS, formulas, diagnostics, words, rails: new Map() },
      sourceLink: sourceLinker(options, diagnostics),
      transform: pageTransform(options.rehypePlugins),
      homeTitle,
    };
    if (task.awaited.length > 0) {
      // Their faults are reported when they are made with the rest.
      const context = { ...setting.context, diagnostics: new Diagnostics() };
      const awaited: BarePage[] = [];
      for await (const page of manualPages(manual, { ...setting, context }, task.awaited)) awaited.push(page);
      outlet.ahead(awaited);
    }
    const search = searchData(manual);
    outlet.files({ pages: [], assets: figures });
    outlet.data([...previewFiles(manual, setting.context), ...searchFiles(prefix, search)]);
    for await (const page of manualPages(manual, setting)) outlet.files({ pages: [page], assets: [] });
    if (task.checksEntities) checkEntities(manual.collected, diagnostics);

    return {
      summary: summarize(manual, homeTitle !== undefined),
      xref: xrefManual(manual),
      catalogKeys: homeTitle === undefined ? '' : catalogKeys(search),
      lookUps: others.lookUps,
      values: countValues(manual.collected.values),
      diagnostics: diagnostics.all,
    };
  }

  #cacheFor(manual: string): FormulaCache {
    if (this.#cache?.manual !== manual) {
      const katex = new Katex();
      this.#cache = { manual, katex, formulas: new Formulas(katex) };
    }
    return this.#cache;
  }
}
