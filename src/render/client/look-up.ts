import { fill, kindName } from '../../base/words/words.js';
import { namesDeclaration } from '../search/declared-names.js';
import { LISTED, type NameRecord } from '../search/format.js';
import { goneNames } from './gone-names.js';
import { addressOf } from './search-hit.js';
import type { SearchIndex } from './search-index.js';
import { WORDS } from './search-words.js';
import type { DataFiles } from './site-files.js';

const NO_ENTRY = -3;

/** An entry beats what only has its name. Of entries the best documented wins, and then the one without a logic. */
function merit({ kind, logic, qualifier, standing = 0 }: NameRecord): number {
  if ([LISTED, 'manual', 'section', 'index'].includes(kind)) return NO_ENTRY;
  if (qualifier !== undefined) return -2;
  return 2 * standing + (logic ? 0 : 1);
}

/** Leads from `find.html?kind=…&name=…` to the entry, wherever it now is. Failing that, it searches for the name. */
export async function lookUp(index: SearchIndex, files: DataFiles): Promise<void> {
  const parameters = new URLSearchParams(location.search);
  const name = parameters.get('name');
  if (!name) return;
  const allows = (key: string, value: string): boolean => (parameters.get(key) ?? value) === value;
  // A generated name, such as the fact `f_def`, is of another kind than the declaration that it leads to.
  const isMeant = (record: NameRecord): boolean =>
    record.name === name || (namesDeclaration(name, record) && name.endsWith(`.${record.name}`))
      ? allows('kind', record.kind)
      : namesDeclaration(name, record);
  const manuals = (await index.defining(name)).filter((manual) => allows('manual', manual.name));
  const [record] = (await Promise.all(manuals.map((manual) => index.names(manual))))
    .flat(2)
    .filter((each) => isMeant(each) && allows('logic', each.logic ?? ''))
    .sort((a, b) => merit(b) - merit(a));
  // A name that is only listed or indexed here is better explained by the last release that had its entry.
  if (!record || merit(record) === NO_ENTRY) {
    const gone = (await goneNames(name, files)).find(
      ({ kind, logic }) => allows('kind', kind) && allows('logic', logic),
    );
    if (gone) return location.replace(files.url(gone.href));
  }
  if (record) {
    const shown = record.kind === LISTED ? { highlight: name, context: record.context ?? name } : {};
    return location.replace(addressOf({ href: record.href, ...shown }, files));
  }
  const message = document.querySelector('main .message');
  const kind = kindName(parameters.get('kind') ?? 'entry', WORDS);
  if (message) message.textContent = fill(WORDS.noSuchName, { kind, name });
  const input = document.getElementById('search') as HTMLInputElement;
  input.value = name;
  input.focus();
}
