import { constantMacro, simpleMacro } from '../../../../read/tex/meaning.js';
import { braced, characters, control, type Token } from '../../../../read/tex/tokens.js';
import { declaredKeyList, type Keys, reportOption } from '../../declarations.js';
import { addToHook } from '../../kernel/hooks.js';
import { paperOnly } from '../../paper-only.js';
import type { Typesetter } from '../../typesetter.js';
import { type ListingOptions, lastValue, literally } from './options.js';
import {
  environmentLines,
  fileLines,
  inlineText,
  placeBlock,
  placeInline,
  rawOptional,
  shortVerbatim,
} from './place.js';

/** Fonts, colours, frames and margins give way to the site's own look. */
const KEYS: Keys = {
  honoured: `language, style, caption, title, label, captionpos, name, print, firstline, lastline, linerange,
    consecutivenumbers, inputpath, gobble, autogobble, numbers, firstnumber, stepnumber, numberfirstline, numberblanklines,
    escapechar, escapeinside, escapebegin, escapeend, mathescape, texcl, literate, delim, moredelim, sensitive,
    *keywords, *comment, *string, numberbychapter`,
  paper: `*style, *color, *margin, *margins, *sep, *skip, *width, frame*, break*, prebreak, postbreak, show*, tab, tabsize,
    formfeed, columns, flexiblecolumns, keepspaces, fontadjust, float, floatplacement, boxpos, *emph, also*, *keywordsprefix,
    *directives, *texcs, *keywordcomment*, delete*, classoffset, tag, markfirstintag, usekeywordsintag, defaultdialect,
    extendedchars, inputencoding, upquote, multicols, fancyvrb, *fvcmdparams, emptylines, rangeprefix, rangesuffix,
    range*prefix, range*suffix, includerangemarker, nolol`,
};

export function listings(doc: Typesetter): void {
  const { tex } = doc;
  const settings = doc.scoped<ListingOptions>([]);
  const styles = new Map<string, ListingOptions>();
  const languages = new Map<string, ListingOptions>();
  const nameIn = (tokens: readonly Token[]): string =>
    tex
      .string(tokens)
      .replace(/^\[.*\]|[{}]/g, '')
      .trim()
      .toLowerCase();

  /** The options, with each style and language of the document's replaced by its definition. */
  function read(tokens: readonly Token[] = []): ListingOptions {
    return declaredKeyList(tex, tokens, { ...KEYS, owner: 'listings' }).flatMap(
      ([key, value]): ListingOptions => {
        if (key === 'linerange' && /[^\d\s,-]/.test(literally(value)))
          reportOption(tex, 'listings', `${key}=${literally(value)}`);
        const defined = key === 'style' ? styles : key === 'language' ? languages : undefined;
        return defined?.get(nameIn(value)) ?? [[key, value]];
      },
    );
  }

  const current = (): ListingOptions => [...settings.value, ...read(rawOptional(doc))];
  const placeEnvironment = (options: ListingOptions): void =>
    placeBlock(doc, environmentLines(doc), { options, counter: 'lstnumber' });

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

  doc.environment('lstlisting', () => placeEnvironment(current()));
  tex.command('lstinputlisting', () => {
    const options = [...settings.value, ...read(tex.optional())];
    const [folder, name] = [tex.string(lastValue(options, 'inputpath') ?? []), tex.argument()];
    tex.assign('lstname', constantMacro(characters(tex.string(name))), false);
    const nodes = fileLines(doc, folder ? `${folder}/${tex.string(name)}` : tex.string(name));
    if (nodes) placeBlock(doc, nodes, { options, counter: 'lstnumber' });
  });
  tex.command('lstinline', () => {
    const options = current();
    placeInline(doc, inlineText(doc), options);
  });
  shortVerbatim(doc, 'lstMakeShortInline', 'lstDeleteShortInline', () => {
    const own = read(tex.optional());
    return () => [...settings.value, ...own];
  });
  tex.command('lstalias', () => {
    const [alias, name] = [nameIn(tex.argument()), tex.argument()];
    languages.set(alias, languages.get(nameIn(name)) ?? [['language', name]]);
  });

  tex.command('lst@body', () => placeEnvironment(settings.value));
  tex.command('lstnewenvironment', () => {
    const name = tex.stringArgument();
    const [count, fallback] = [Number(tex.optionalString()) || 0, tex.optional()];
    tex.defineOne(`lst@begin ${name}`, simpleMacro([...tex.argument(), control('lst@body')], count));
    tex.defineOne(`end${name}`, simpleMacro(tex.argument()));
    tex.command(name, () => {
      const first = fallback ? braced(rawOptional(doc) ?? fallback) : [];
      tex.input.push([control(`lst@begin ${name}`), ...first]);
    });
  });

  doc.counters.create('lstnumber');
  doc.counters.create('lstlisting');
  const isByChapter = (): boolean =>
    tex.isDefined('thechapter') && !/^f/.test(literally(lastValue(settings.value, 'numberbychapter')));
  tex.command('lst@numbering', () => {
    if (isByChapter() && doc.counters.has('chapter')) doc.counters.resetWith('lstlisting', 'chapter');
    if (!isByChapter()) tex.macros({ 'lst@chapter': '' });
  });
  addToHook(doc, 'begindocument', [control('lst@numbering')]);
  tex.macros({
    'lst@chapter': doc.counters.has('chapter') ? '\\ifnum\\c@chapter>0 \\thechapter.\\fi' : '\\thechapter.',
    thelstlisting: '\\lst@chapter\\arabic{lstlisting}',
    lstlistingname: 'Listing',
    lstlistlistingname: 'Listings',
    lstlistingautorefname: '\\lstlistingname',
    lstnumberautorefname: 'line',
  });
  tex.command('lstlistoflistings', () =>
    doc.out.block({ type: 'listing', of: 'lstlisting', title: doc.plain('lstlistlistingname') }),
  );
  paperOnly(
    tex,
    { names: 'lstloadlanguages lstloadaspects lst@NewMode', takes: ['required'], losesNoWords: true },
    { names: 'lst@AddToHook lst@AddToHookExe', takes: ['required', 'required'] },
    { names: 'lst@Key', takes: ['required', 'required', 'optional', 'required'] },
  );
}
