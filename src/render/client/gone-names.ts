import { fill } from '../../base/words/words.js';
import { isWholeName } from '../search/rank.js';
import { GONE_NAMES_PATH, type GoneName } from '../search/release-format.js';
import { WORDS } from './search-words.js';
import type { Results } from './searcher.js';
import type { DataFiles } from './site-files.js';

/** What earlier releases had by this name, the latest first. Each `href` starts at the root of the present release. */
export async function goneNames(wanted: string, files: DataFiles): Promise<GoneName[]> {
  if (!document.querySelector('.release-switch')) return [];
  const gone = await files.load<GoneName[]>(GONE_NAMES_PATH).catch(() => []);
  // The oldest manuals index a name with hyphens for its underscores.
  return gone
    .filter(
      ({ name, isDeclaration }) =>
        name === wanted ||
        name.replace(/(?<=\w)-/g, '_') === wanted ||
        (isDeclaration && name.endsWith(`.${wanted}`)),
    )
    .sort((a, b) => Number(a.isDeclaration) - Number(b.isDeclaration))
    .map((each) => ({ ...each, href: `../${each.release}/${each.href}` }));
}

/** The results, with the names that only earlier releases have after those that this one has. */
export async function withGoneNames(results: Results, typed: string, files: DataFiles): Promise<Results> {
  const gone = (await goneNames(typed.trim(), files)).map(({ kind, logic, name, release, href }) => {
    const excerpt = fill(WORDS.lastInRelease, { release });
    return { kind, logic, title: name, href, place: release, excerpt, manual: '', score: 0 };
  });
  if (gone.length === 0) return results;
  // The name is spelt right, so it needs no correction.
  const { correction, ...rest } = results;
  const hits = correction ? [] : results.hits;
  return {
    ...rest,
    hits: [...hits.filter(isWholeName), ...gone, ...hits.filter((hit) => !isWholeName(hit))],
  };
}
