import { Stream } from '../../../../base/tree/stream.js';
import { readNext } from '../../compose.js';
import { whenRead } from '../../held-nodes.js';
import { inputStream } from '../../kernel/files.js';
import { placeVerbatim, rawEnvironment } from '../../kernel/verbatim.js';
import type { KeyEntry } from '../../key-styles.js';
import type { Typesetter } from '../../typesetter.js';
import { openColorBox } from './box.js';

/** Opens a box that shows the rest of the environment as a listing, as what it prints, or as both. */
export function openListingBox(doc: Typesetter, entries: readonly KeyEntry[], counter?: string): void {
  const { tex } = doc;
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
  const listing = whenRead(doc, () => placeVerbatim(doc, source.nodes));
  const text = whenRead(doc, () => inputStream(doc, Stream.of(source), source.at));
  const [upper, lower] = layout.startsWith('text') ? [text, listing] : [listing, text];
  readNext(tex, [upper], ...(layout === 'text only' ? [] : ['\\tcblower', [lower]]));
  openColorBox(doc, layout.includes('side') ? [...entries, ['sidebyside', []]] : entries, counter);
}
