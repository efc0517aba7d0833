import { constantMacro } from '../../read/tex/meaning.js';
import { characters, control } from '../../read/tex/tokens.js';
import { captionsIn, referenceNamesIn } from './captions.js';
import { addToHook } from './kernel/hooks.js';
import type { Typesetter } from './typesetter.js';

/** Gives a document that names no language the captions and the date of the site's, except those that it sets itself. */
export function siteLanguage(doc: Typesetter): void {
  const { tex, out, host } = doc;
  const { language } = host;
  if (language === undefined) return;
  const dateIn = (locale: string): string =>
    host.date.toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' });
  tex.command('@sitelanguage', () => {
    if (out.root.language !== undefined) return;
    const today = { macro: 'today', text: dateIn(language), english: dateIn('en-US') };
    for (const { macro, text, english } of [...captionsIn(language), ...referenceNamesIn(language), today]) {
      if (tex.isDefined(macro) && doc.plain(macro) === english)
        tex.assign(macro, constantMacro(characters(text)), true);
    }
  });
  addToHook(doc, 'begindocument', [control('@sitelanguage')]);
}
