import { Stream } from '../../../../base/tree/stream.js';
import { readNext } from '../../compose.js';
import { inputStream } from '../../kernel/files.js';
import { placeVerbatim, rawEnvironment } from '../../kernel/verbatim.js';
import type { KeyEntry } from '../../key-styles.js';
import type { Typesetter } from '../../typesetter.js';
import { openColorBox } from './box.js';

/** Opens a box that shows the rest of the environment as a listing, as what it prints, or as both. */
export function openListingBox(doc: Typesetter, entries: readonly KeyEntry[], counter?: string): void {
  const { tex } = doc;
  tex.input.returnPeeked();
  const layout =
    entries.findLast(([key]) => /^(listing|text) (only|and|side)/.test(key))?.[0] ?? 'listing and text';
  if (layout === 'listing only') {
    const settings = new Map(entries);
    const language = settings.get('minted language');
    if (language && tex.isDefined('minted'))
      readNext(tex, '\\minted[', settings.get('minted options'), ']{', language, '}');
    else readNext(tex, '\\lstlisting[', settings.get('listing options'), ']');
    openColorBox(doc, entries, counter);
    return;
  }
  const source = rawEnvironment(doc);
  tex.command('tcb@listing', () => placeVerbatim(doc, source.nodes));
  tex.command('tcb@text', () => inputStream(doc, Stream.of(source), source.at));
  const parts = layout.split(' ').filter((word) => word === 'listing' || word === 'text');
  readNext(tex, parts.map((part) => `\\tcb@${part}`).join('\\tcblower'));
  openColorBox(doc, layout.includes('side') ? [...entries, ['sidebyside', []]] : entries, counter);
}
