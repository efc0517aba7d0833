import { constantMacro } from '../../read/tex/meaning.js';
import { characters, control } from '../../read/tex/tokens.js';
import { captionsIn, referenceNamesIn } from './captions.js';
import { addToHook } from './kernel/hooks.js';
import { datedMacro, longDate } from './today.js';
import type { Typesetter } from './typesetter.js';

/** Gives a document that names no language the captions and the date of the site's, except those that it sets itself. */
export function siteLanguage(doc: Typesetter): void {
  const { tex, out, host } = doc;
  const { language } = host;
  if (language === undefined) return;
  tex.command('@sitelanguage', () => {
    if (out.root.language !== undefined) return;
    if (tex.meaning('today') === tex.meaning('kernel@today'))
      tex.assign(
        'today',
        datedMacro(() => longDate(host.date(), language)),
        true,
      );
    for (const { macro, text, english } of [...captionsIn(language), ...referenceNamesIn(language)]) {
      if (tex.isDefined(macro) && doc.plain(macro) === english)
        tex.assign(macro, constantMacro(characters(text)), true);
    }
  });
  addToHook(doc, 'begindocument', [control('@sitelanguage')]);
}
