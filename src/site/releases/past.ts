import { fill } from '../../base/words/words.js';
import { UniqueNames } from '../../link/ids.js';
import { rootHref } from '../../render/html/addresses.js';
import { GONE_NAMES_PATH, type GoneName } from '../../render/search/release-format.js';
import type { SiteFiles } from '../builder.js';
import type { BarePage, Wording } from '../data.js';
import { dataAsset } from '../data-file.js';
import { type Changes, changesBetween } from './changes.js';
import { changesAsset } from './changes-file.js';
import { changesPage } from './changes-page.js';
import type { EntryNotes } from './entry-notes.js';
import { historyPage } from './history-page.js';
import type { Item } from './inventory.js';
import type { SurveyedRelease } from './matching.js';
import type { Timeline } from './timeline.js';

// What a release tells of the ones before it: notes on its entries, their comparisons, and its page of changes.

const NO_CHANGES: Changes = { added: [], removed: [], changed: [] };

/** A chapter may have the plain name. None has a dot in its own. */
export function changesPath({ manuals }: SurveyedRelease): string {
  return manuals.some(({ pages }) => pages.includes('changes.html'))
    ? 'changes.release.html'
    : 'changes.html';
}

const entriesOf = ({ items }: SurveyedRelease): Item[] =>
  [...items.keys()].filter((item) => !item.isDeclaration);

/** The page of each entry that has ever changed. Their names differ by more than letter case, which some disks ignore. */
export function historyPaths(release: SurveyedRelease, timeline: Timeline): Map<Item, string> {
  const names = new UniqueNames();
  const changed = entriesOf(release).filter((entry) => timeline.historyOf(entry, release).steps.length > 0);
  return new Map(
    changed.map((entry) => {
      const name = [entry.kind, entry.logic, entry.name].filter(Boolean).join('.').toLowerCase();
      const safe = name.replace(/[^\w.-]|\.(?=\.|$)/gu, (sign) => `-${sign.codePointAt(0)?.toString(16)}`);
      return [entry, `changes/${names.take(safe.slice(0, 120))}.html`];
    }),
  );
}

export function entryNotes(release: SurveyedRelease, timeline: Timeline): EntryNotes {
  const paths = historyPaths(release, timeline);
  const notes: EntryNotes = new Map();
  for (const entry of entriesOf(release)) {
    const {
      since,
      steps: [last],
    } = timeline.historyOf(entry, release);
    const { page, id = '' } = entry.address;
    const comparison = paths.get(entry);
    const onPage = notes.get(page) ?? new Map();
    notes.set(page, onPage);
    onPage.set(id, {
      name: entry.name,
      since,
      isNew: since === release.name && timeline.before(release).length > 0,
      change: last && comparison ? { release: last.to, aspects: last.aspects, page: comparison } : undefined,
    });
  }
  return notes;
}

/** What earlier releases had and this one has not, with the latest release first. */
function goneNames(release: SurveyedRelease, timeline: Timeline): GoneName[] {
  const gone = new Map<string, GoneName>();
  for (const older of timeline.before(release)) {
    const { items } = timeline.matching(older, release);
    for (const item of older.items.keys()) {
      const { kind, logic, name, address, isDeclaration } = item;
      const key = JSON.stringify([kind, logic, name]);
      if (items.get(item)?.name === name || gone.has(key)) continue;
      gone.set(key, { kind, logic, name, isDeclaration, release: older.name, href: rootHref(address) });
    }
  }
  return [...gone.values()];
}

/** The page of changes, the comparisons of entries, and the files for programs. `title` is that of the release's site. */
export function changeFiles(
  release: SurveyedRelease,
  timeline: Timeline,
  title: string,
  wording: Wording,
): SiteFiles<BarePage> {
  const [previous] = timeline.before(release);
  const changes = previous
    ? changesBetween(previous, release, (from, to) => timeline.matching(from, to))
    : NO_CHANGES;
  const paths = historyPaths(release, timeline);
  const path = changesPath(release);
  const overview = changesPage(
    changes,
    { path, release: release.name, since: previous?.name, historyPaths: paths },
    wording,
  );
  const back = {
    href: `../${path}`,
    title: fill(wording.words.changesIn, { release: release.name }),
    number: undefined,
  };
  const histories = [...paths].map(([entry, own]) => ({
    ...historyPage(own, entry, timeline.historyOf(entry, release), wording),
    previous: back,
  }));
  return {
    pages: [overview, ...histories].map((page) => ({
      ...page,
      home: { href: `${page.root}index.html`, title, number: undefined },
    })),
    assets: [
      changesAsset(changes, previous?.name),
      dataAsset({ path: GONE_NAMES_PATH, value: goneNames(release, timeline) }),
    ],
  };
}
