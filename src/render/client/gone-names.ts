import { GONE_NAMES_PATH, type GoneName } from '../search/release-format.js';
import type { DataFiles } from './site-files.js';

/** What earlier releases had by this name, the latest first. Each `href` starts at the root of the present release. */
export async function goneNames(wanted: string, files: DataFiles): Promise<GoneName[]> {
  if (!document.querySelector('.release-switch')) return [];
  const gone = await files.load<GoneName[]>(GONE_NAMES_PATH).catch(() => []);
  // The oldest manuals index a name with hyphens for its underscores.
  return gone
    .filter(({ name, isDeclaration }) => name === wanted || name.replace(/(?<=\w)-/g, '_') === wanted || (isDeclaration && name.endsWith(`.${wanted}`)))
    .sort((a, b) => Number(a.isDeclaration) - Number(b.isDeclaration))
    .map((each) => ({ ...each, href: `../${each.release}/${each.href}` }));
}
