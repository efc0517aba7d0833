import type { Token } from '../../../../read/tex/tokens.js';
import { ignore } from '../../ignore.js';
import { openFloat } from '../../kernel/floats.js';
import { keyValues } from '../../key-values.js';
import type { Typesetter } from '../../typesetter.js';
import { isOn, type Options } from './options.js';
import { placeEnvironment, placeFile, placeInline } from './place.js';

/** The package minted, whose common options are those of listings. */
export function minted(doc: Typesetter): void {
  const { tex } = doc;
  const settings = doc.scoped<Options>([]);
  // In minted, `label` is a title, and `mathescape` holds within comments only.
  const read = (tokens: Token[] | undefined): Options =>
    [...keyValues(tex, tokens)]
      .filter(([key]) => key !== 'mathescape')
      .map(([key, value]) => [key === 'label' ? 'title' : key, value]);

  function current(): Options {
    const options: Options = [...settings.value, ...read(tex.optional()), ['language', tex.argument()]];
    return isOn(options, 'linenos') ? [...options, ['numbers', tex.tokens('left')]] : options;
  }

  doc.environment('minted', () => placeEnvironment(doc, current()));
  tex.command('inputminted', () => placeFile(doc, current()));
  tex.command('mintinline mint', () => placeInline(doc, current()));
  tex.command('setminted', () => {
    tex.optional();
    settings.value = [...settings.value, ...read(tex.argument())];
  });
  doc.counters.create('listing');
  doc.environment('listing', () => {
    tex.optional();
    openFloat(doc, 'listing');
  });
  tex.macros({ listingname: 'Listing' });
  ignore(tex, { om: 'usemintedstyle setmintedinline' });
}
