import { UniqueNames } from '../link/ids.js';
import { DEVICE_NAMES, RESERVED_NAMES } from '../link/pages.js';

/** The folder of each manual, with its slash. They differ by more than letter case, which some disks ignore. */
export function manualFolders(names: readonly string[]): string[] {
  if (names.length === 1) return [''];
  const taken = new UniqueNames(['assets', ...RESERVED_NAMES.filter((name) => !name.startsWith('index'))]);
  return names.map((name) => {
    const [beforeDot = ''] = name.toLowerCase().split('.');
    const allowed = DEVICE_NAMES.includes(beforeDot) ? name.replace('.', '-') : name;
    const safe = allowed.replace(/^\.|\.(?=(?:html|json|xml|js)?$)|[^\p{L}\p{N}_.+-]/gu, '-') || '-';
    const lower = safe.toLowerCase();
    return `${safe}${taken.take(lower).slice(lower.length)}/`;
  });
}
