import { rootHref } from '../../render/html/addresses.js';
import { type SwitchTargets, switchTargetsPath } from '../../render/search/release-format.js';
import type { Asset } from '../../typeset/figures/settings.js';
import { dataAsset } from '../data-file.js';
import { counterpartsIn, type PageCounterparts } from './counterparts.js';
import type { SurveyedRelease } from './matching.js';
import { changesPath, historyPaths } from './past.js';
import type { Timeline } from './timeline.js';

/** Where the switch leads from the pages of one release into another. */
export class Destinations {
  readonly release: SurveyedRelease;
  readonly #ofManuals: Map<string, PageCounterparts>;
  /** For the pages that belong to no manual. */
  readonly #hrefs = new Map<string, string>([['find.html', 'find.html']]);

  constructor(from: SurveyedRelease, to: SurveyedRelease, timeline: Timeline) {
    const matching = timeline.matching(from, to);
    this.release = to;
    this.#ofManuals = counterpartsIn(from, matching);
    this.#hrefs.set(changesPath(from), changesPath(to));
    const histories = historyPaths(to, timeline);
    for (const [entry, path] of historyPaths(from, timeline)) {
      const same = matching.items.get(entry);
      const page = same && histories.get(same);
      this.#hrefs.set(path, page ?? (same ? rootHref(same.address) : changesPath(to)));
    }
    for (const kind of ['command', 'method', 'attribute']) {
      const isIndexed = [...to.items.keys()].some((item) => item.kind === kind && !item.isDeclaration);
      if (isIndexed) this.#hrefs.set(`index-${kind}s.html`, `index-${kind}s.html`);
    }
  }

  /** From the other release's root. */
  hrefFor(path: string): string {
    const page = this.#ofManuals.get(path)?.page;
    return page === undefined ? (this.#hrefs.get(path) ?? 'index.html') : rootHref({ page });
  }

  placesOn(path: string): [id: string, href: string][] {
    return [...(this.#ofManuals.get(path)?.ids ?? [])].map(([id, address]) => [id, rootHref(address)]);
  }
}

/** For each page of the manuals, the file from which the browser learns where the switch leads from each place on it. */
export function switchAssets({ manuals }: SurveyedRelease, others: readonly Destinations[]): Asset[] {
  return manuals.flatMap(({ pages }) =>
    pages.map((path) => {
      const value: SwitchTargets = others.map((other) => [other.release.name, other.placesOn(path)]);
      return dataAsset({ path: switchTargetsPath(path), value });
    }),
  );
}
