import { fill, kindName } from '../../base/words/words.js';
import type { Searcher } from './searcher.js';
import type { DataFiles } from './site-files.js';
import { WORDS } from './words.js';

/** Leads from `find.html?kind=…&name=…` to the entry, wherever it now is. Failing that, it searches for the name. */
export async function lookUp(searcher: Searcher, files: DataFiles): Promise<void> {
  const parameters = new URLSearchParams(location.search);
  const name = parameters.get('name');
  if (!name) return;
  const allows = (key: string, value: string): boolean => (parameters.get(key) ?? value) === value;
  for (const manual of await searcher.defining(name)) {
    const found = (allows('manual', manual.name) ? await searcher.names(manual) : []).filter(
      (record) => record.name === name && allows('kind', record.kind) && allows('logic', record.logic ?? ''),
    );
    const record = found.find(({ logic }) => !logic) ?? found[0];
    if (record) return location.replace(files.url(record.href));
  }
  const message = document.querySelector('main .message');
  const kind = kindName(parameters.get('kind') ?? 'entry', WORDS);
  if (message) message.textContent = fill(WORDS.noSuchName, { kind, name });
  const input = document.getElementById('search') as HTMLInputElement;
  input.value = name;
  input.focus();
}
