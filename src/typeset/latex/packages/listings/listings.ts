import { simpleMacro } from '../../../../read/tex/meaning.js';
import {
  control,
  isCharacter,
  splitTokens,
  type Token,
  trimTokens,
  unbraced,
} from '../../../../read/tex/tokens.js';
import { ignore } from '../../ignore.js';
import type { Typesetter } from '../../typesetter.js';
import { literally, type Options } from './options.js';
import { placeEnvironment, placeFile, placeInline, rawOptional } from './place.js';

/** The package listings. Its options for fonts, frames and margins give way to the site's own look. */
export function listings(doc: Typesetter): void {
  const { tex } = doc;
  const settings = doc.scoped<Options>([]);
  const styles = new Map<string, Options>();
  const languages = new Map<string, Options>();
  const nameIn = (tokens: readonly Token[]): string =>
    tex
      .string(tokens)
      .replace(/^\[.*\]|[{}]/g, '')
      .trim()
      .toLowerCase();

  /** The options, with each style and language of the document's replaced by its definition. */
  function read(tokens: readonly Token[] = []): Options {
    return splitTokens(tokens, (token) => isCharacter(token, ',')).flatMap((entry): Options => {
      const [name = []] = splitTokens(entry, (token) => isCharacter(token, '='));
      const [key, value] = [literally(trimTokens(name)), unbraced(trimTokens(entry.slice(name.length + 1)))];
      const defined = key === 'style' ? styles : key === 'language' ? languages : undefined;
      return defined?.get(nameIn(value)) ?? [[key, value]];
    });
  }

  const current = (): Options => [...settings.value, ...read(rawOptional(doc))];

  tex.command('lstset', () => {
    settings.value = [...settings.value, ...read(tex.argument())];
  });
  tex.command('lstdefinestyle', () => void styles.set(nameIn(tex.argument()), read(tex.argument())));
  tex.command('lstdefinelanguage lst@definelanguage', () => {
    tex.optional();
    const name = tex.argument();
    const base = tex.optional() ? tex.argument() : undefined;
    const inherited = (base && languages.get(nameIn(base))) ?? [['language', base ?? name] as const];
    languages.set(nameIn(name), [...inherited, ...read(tex.argument())]);
    tex.optional();
  });

  doc.environment('lstlisting', () => placeEnvironment(doc, current()));
  tex.command('lstinputlisting', () => placeFile(doc, current()));
  tex.command('lstinline', () => placeInline(doc, current()));

  tex.command('lst@body', () => placeEnvironment(doc, settings.value));
  tex.command('lstnewenvironment', () => {
    const name = tex.stringArgument();
    const [count, fallback] = [Number(tex.optionalString()) || 0, tex.optional()];
    tex.defineOne(`lst@begin ${name}`, simpleMacro([...tex.argument(), control('lst@body')], count));
    tex.defineOne(`end${name}`, simpleMacro(tex.argument()));
    tex.command(name, () => {
      const first = fallback ? tex.tokens('{}').toSpliced(1, 0, ...(rawOptional(doc) ?? fallback)) : [];
      tex.input.push([control(`lst@begin ${name}`), ...first]);
    });
  });

  doc.counters.create('lstlisting');
  if (doc.counters.has('chapter')) doc.counters.numberWithin('lstlisting', 'chapter');
  tex.macros({ lstlistingname: 'Listing', lstlistlistingname: 'Listings' });
  tex.command('lstlistoflistings', () =>
    doc.out.block({ type: 'listing', of: 'lstlisting', title: doc.plain('lstlistlistingname') }),
  );
  ignore(tex, {
    m: 'lstloadlanguages lstloadaspects lst@NewMode',
    mm: 'lst@AddToHook lst@AddToHookExe',
    mmom: 'lst@Key',
  });
}
