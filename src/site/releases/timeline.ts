import { type Change, changeOf } from './changes.js';
import type { Item } from './inventory.js';
import { type Matching, matchReleases, type SurveyedRelease } from './matching.js';

/** A change, with the names of the releases before and after it. */
export interface ReleaseStep extends Change {
  from: string;
  to: string;
}

/** What has happened to an entry, up to one release. */
export interface History {
  /** The oldest release that has it. */
  since: string;
  /** The latest comes first. */
  steps: ReleaseStep[];
}

/** The releases of a site, newest first, and what is the same in any two of them. */
export class Timeline {
  readonly releases: readonly SurveyedRelease[];
  readonly #matchings = new Map<string, Matching>();
  readonly #histories = new Map<Item, History>();

  constructor(releases: readonly SurveyedRelease[]) {
    this.releases = releases;
  }

  /** The releases before this one, with the nearest first. */
  before(release: SurveyedRelease): SurveyedRelease[] {
    return this.releases.slice(this.releases.indexOf(release) + 1);
  }

  matching(from: SurveyedRelease, to: SurveyedRelease): Matching {
    const key = `${from.name}/${to.name}`;
    const matching = this.#matchings.get(key) ?? matchReleases(from, to);
    this.#matchings.set(key, matching);
    return matching;
  }

  historyOf(item: Item, release: SurveyedRelease): History {
    const history = this.#histories.get(item) ?? this.#trace(item, release);
    this.#histories.set(item, history);
    return history;
  }

  /** An entry may be missing from a release and come back in a later one. */
  #trace(item: Item, release: SurveyedRelease): History {
    let first = release.name;
    for (const older of this.before(release)) {
      const { items, documentedAt } = this.matching(release, older);
      const earlier = items.get(item);
      if (documentedAt.has(item)) first = older.name;
      if (!earlier) continue;
      const { since, steps } = this.historyOf(earlier, older);
      const change = changeOf(earlier, older, item, release);
      return { since, steps: change ? [{ ...change, from: older.name, to: release.name }, ...steps] : steps };
    }
    return { since: first, steps: [] };
  }
}
