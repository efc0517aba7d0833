import type { Token } from '../../../../read/tex/tokens.js';
import { compose } from '../../compose.js';
import { reportOption } from '../../declarations.js';
import type { Typesetter } from '../../typesetter.js';
import { defineEntry, readFields } from './entries.js';

/** Such as `long-short`, `sc-short-long-desc` or `short`. */
const STYLE =
  /^(?:(?:long-(?:sp-|s[cm]-)?short|(?:s[cm]-)?short(?:-s[cm])?-long|short|long)(?:-s[cm])?)(?:-desc)?$/;

/** The forms of an acronym in one of the styles above, for the singular or the plural. */
function forms({ tex }: Typesetter, style: string, long: Token[], bare: Token[]): Record<string, Token[]> {
  const short = compose(tex, /\bsc\b/.test(style) ? '\\textsc{' : '\\acronymfont{', bare, '}');
  const [hasShort, hasLong] = [style.includes('short'), style.includes('long')];
  const startsLong = style.startsWith('long');
  const full = compose(tex, startsLong ? long : short, '\\ (', startsLong ? short : long, ')');
  const text = hasShort ? short : long;
  return { full, text, shownshort: short, first: hasShort && hasLong ? full : text };
}

/** `\newacronym` and `\newabbreviation`. The package glossaries-extra has other styles for them by default. */
export function acronyms(doc: Typesetter, isExtra: boolean): void {
  const { tex } = doc;
  const styles = new Map([
    ['acronym', isExtra ? 'short' : 'long-short'],
    ['abbreviation', 'long-short'],
  ]);

  tex.command('newacronym newabbreviation', ({ text: command }) => {
    const category = command === 'newacronym' ? 'acronym' : 'abbreviation';
    const given = readFields(doc, tex.optional());
    const [key, short, long] = [tex.stringArgument(), tex.argument(), tex.argument()];
    const style = styles.get(tex.string(given.get('category') ?? [])) ?? styles.get(category) ?? '';
    const shortplural = given.get('shortplural') ?? compose(tex, short, 's');
    const longplural = given.get('longplural') ?? compose(tex, long, 's');
    const one = forms(doc, style, long, short);
    const { text: plural, ...many } = forms(doc, style, longplural, shortplural);
    const isDescribed = style.endsWith('-desc');
    const derived = {
      ...{ short, long, shortplural, longplural, plural, ...one },
      ...Object.fromEntries(Object.entries(many).map(([field, value]) => [`${field}plural`, value])),
      name: isDescribed ? one.full : one.shownshort,
      sort: isDescribed && style.startsWith('long') ? long : short,
      description: long,
      type: tex.tokens(category === 'acronym' ? '\\acronymtype' : '\\glsxtrabbrvtype'),
    };
    const fields = Object.entries(derived).map(([field, value]): [string, Token[]] => [field, value ?? []]);
    defineEntry(doc, key, new Map([...fields, ...given]));
  });

  tex.command('setacronymstyle setabbreviationstyle', ({ text: command }) => {
    const category = tex.optionalString() ?? (command === 'setacronymstyle' ? 'acronym' : 'abbreviation');
    const style = tex.stringArgument();
    if (STYLE.test(style)) styles.set(category, style);
    else reportOption(tex, `\\${command}`, style);
  });
  tex.macros({ acronymfont: '#1' });
}
