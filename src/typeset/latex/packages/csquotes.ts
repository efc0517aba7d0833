import { substituted } from '../../../read/tex/meaning.js';
import {
  activeName,
  braced,
  Cat,
  characters,
  control,
  isControl,
  type Token,
} from '../../../read/tex/tokens.js';
import { type Keys, reportOption } from '../declarations.js';
import { languageTag } from '../language-tags.js';
import type { Typesetter } from '../typesetter.js';

const FRENCH: readonly string[] = ['«\u00a0', '\u00a0»', '“', '”'];

/** The outer pair of marks and then the inner, by language tag, and by the variant that an option chooses. */
const MARKS: Readonly<Record<string, Iterable<string>>> = {
  en: '“”‘’',
  'en-GB': '‘’“”',
  'en-AU': '‘’“”',
  'en-NZ': '‘’“”',
  'en british': '‘’“”',
  de: '„“‚‘',
  'de-CH': '«»‹›',
  'de guillemets': '»«›‹',
  'de swiss': '«»‹›',
  fr: FRENCH,
  'fr guillemets': [...FRENCH.slice(0, 2), ...FRENCH.slice(0, 2)],
  es: '«»“”',
  'es mexican': '“”‘’',
  it: '«»“”',
  'it quotes': '“”‘’',
  pt: '«»“”',
  'pt-BR': '“”‘’',
  'pt brazilian': '“”‘’',
  nl: '„”‚’',
};

export const CSQUOTES_OPTIONS: Keys = {
  honoured: `style, autostyle, babel, threshold, english, german, french, spanish, italian, portuguese, austrian,
    thresholdtype=lines, thresholdtype=words`,
  paper: 'strict, maxlevel, debug, splitcomp, parthreshold, autopunct, csdisplay=false',
};

/** A site has no lines to count, so a quotation's length is judged by this many characters to a line. */
const LINE_LENGTH = 75;

/** A language's name or a declared style, with one of its variants. */
interface QuoteStyle {
  name: string;
  variant?: string | undefined;
}

/** When the marks follow babel's language. Unless an option says otherwise, they follow its main language. */
function autostyleOf(options: ReadonlyMap<string, string>): 'always' | 'once' | 'never' {
  const value = options.get('autostyle') ?? options.get('babel') ?? 'once';
  if (value === 'false') return 'never';
  return value.endsWith('once') ? 'once' : 'always';
}

/** Defines the commands that choose marks. It gives the marks for a language, or else for the present style. */
function quoteStyles(doc: Typesetter, options: ReadonlyMap<string, string>): (language?: string) => string[] {
  const { tex } = doc;
  const declared = new Map<string, string[]>();
  const aliases = new Map<string, QuoteStyle>();
  const following = autostyleOf(options);
  const given = options.get('style');
  const chosen = doc.scoped<QuoteStyle | undefined>(given ? { name: given } : undefined);
  const keyOf = ({ name, variant = '' }: QuoteStyle): string => `${name} ${variant}`;
  const readStyle = (): QuoteStyle => ({ variant: tex.optionalString(), name: tex.stringArgument() });

  function standardMarks(tag: string, variant: string | undefined): string[] {
    const [general = ''] = tag.split('-');
    const asked = variant ?? [...options].find(([name]) => languageTag(name) === general)?.[1];
    const marks = MARKS[`${general} ${asked}`] ?? MARKS[tag] ?? MARKS[general];
    if (!marks) doc.diagnostics.unsupported('language', `Quotations in ${tag} get English marks`, tex.at());
    return [...(marks ?? '“”‘’')];
  }

  tex.command('setquotestyle', () => {
    chosen.value = tex.star() ? undefined : readStyle();
  });
  tex.command('DeclareQuoteAlias', () => {
    const style = readStyle();
    aliases.set(tex.stringArgument(), style);
  });
  tex.command('DeclareQuoteStyle', () => {
    const style = readStyle();
    tex.optional();
    // Each mark may follow an optional argument, which holds a font, a kern or the mark of a further paragraph.
    const marks = Array.from({ length: 4 }, () => {
      tex.optional();
      return doc.plain(tex.argument());
    });
    declared.set(keyOf(style), marks);
  });

  return (language) => {
    const spoken =
      following === 'always' && tex.isDefined('languagename') ? doc.plain('languagename') : undefined;
    const asked = language ? { name: language } : (chosen.value ?? (spoken ? { name: spoken } : undefined));
    if (!asked)
      return standardMarks((following === 'never' ? undefined : doc.out.root.language) ?? 'en', undefined);
    const style = (asked.variant ? undefined : aliases.get(asked.name)) ?? asked;
    const tag = style.name === 'swiss' ? 'de-CH' : style.name === 'default' ? 'en' : languageTag(style.name);
    return declared.get(keyOf(style)) ?? standardMarks(tag ?? style.name, style.variant);
  };
}

/** Makes characters open and close quotations. */
function activeQuotes(doc: Typesetter, marksFor: () => string[]): void {
  const { tex, out } = doc;
  function activate(command: string, character: string, mark: () => string | undefined): void {
    if (!/^[ -~]$/.test(character)) {
      reportOption(tex, `\\${command}`, character);
      return;
    }
    tex.defineOne(activeName(character), { kind: 'command', run: () => out.text(mark() ?? '') });
    tex.input.push(substituted(tex.tokens('\\AtBeginDocument{\\csq@activate{#1}}'), [characters(character)]));
  }
  tex.command('csq@activate', () => tex.setCatcodes(tex.stringArgument(), Cat.Active));
  tex.command('MakeOuterQuote MakeInnerQuote', ({ text: command }) => {
    let count = 0;
    activate(
      command,
      tex.stringArgument(),
      () => marksFor()[(command === 'MakeInnerQuote' ? 2 : 0) + (count++ % 2)],
    );
  });
  tex.command('MakeAutoQuote', ({ text: command }) => {
    let depth = tex.star() ? 1 : 0;
    const [opener, closer] = [tex.stringArgument(), tex.stringArgument()];
    activate(command, opener, () => marksFor()[2 * (depth++ % 2)]);
    activate(command, closer, () => marksFor()[2 * (--depth % 2) + 1]);
  });
}

/** Reads the source of a quotation and its final punctuation: `[source][.]`, or `[see][12]{key}[.]` for a citation. */
function readSource({ tex }: Typesetter, isCitation: boolean): { source: Token[]; punctuation: Token[] } {
  const [first, second] = [tex.optional(), tex.optional()];
  if (!isCitation)
    return {
      source: first?.length ? [control('mkcitation'), ...braced(first)] : [],
      punctuation: second ?? [],
    };
  const notes = [first, second].flatMap((note) =>
    note ? [...characters('['), ...braced(note), ...characters(']')] : [],
  );
  const source = [
    control('mkccitation'),
    ...braced([control('csq@cite'), ...notes, ...braced(tex.argument())]),
  ];
  return { source, punctuation: tex.optional() ?? [] };
}

/** The names of a command or an environment: plain, with a citation, and in a foreign language. */
const family = (kind: string): string =>
  ['', 'foreign', 'hyphen'].map((prefix) => `${prefix}${kind}quote ${prefix}${kind}cquote`).join(' ');

export function csquotes(doc: Typesetter, optionList: readonly string[]): void {
  const { tex, out } = doc;
  const options = new Map(
    optionList.map((option) => [option.split('=')[0] ?? '', option.split('=')[1] ?? '']),
  );
  const marksFor = quoteStyles(doc, options);
  const level = doc.scoped(0);
  const language = doc.scoped<string | undefined>(undefined);
  let threshold = Number(options.get('threshold') ?? 3);
  activeQuotes(doc, marksFor);

  /** Reads the language of a command that has one. Only the `foreign` commands take its marks. */
  function readLanguage(command: string): string | undefined {
    const name = /^(foreign|hyphen|hybrid)/.test(command) ? tex.stringArgument() : undefined;
    return command.startsWith('foreign') && autostyleOf(options) === 'always' ? name : undefined;
  }

  tex.command('enquote foreignquote hyphenquote', ({ text: command }) => {
    const depth = tex.star() ? 1 : level.value % 2;
    const own = readLanguage(command) ?? language.value;
    const [opener = '', closer = ''] = marksFor(own).slice(2 * depth);
    out.text(opener);
    doc.withArgument(() => {
      level.value = depth + 1;
      language.value = own;
      tex.scope.onLeave(() => tex.input.push(characters(closer)));
    });
  });

  function isLong(text: readonly Token[]): boolean {
    if (text.some((token) => isControl(token, 'par') || isControl(token, '\\'))) return true;
    const words = text.filter(({ cat }) => cat === Cat.Space).length + 1;
    return (options.get('thresholdtype') === 'words' ? words : text.length / LINE_LENGTH) > threshold;
  }

  tex.command(
    `${family('text')} ${family('block')} hybridblockquote hybridblockcquote`,
    ({ text: command }) => {
      const star = tex.star() ? characters('*') : [];
      const own = readLanguage(command);
      const { source, punctuation } = readSource(doc, command.endsWith('cquote'));
      const text = tex.argument();
      if (command.includes('block') && out.mode === 'blocks' && isLong(text)) {
        const display = tex.tokens('\\begin{\\csq@environment}#1\\end{\\csq@environment}');
        tex.input.push(substituted(display, [[...text, ...source, ...punctuation]]));
        return;
      }
      const quote = own
        ? [control('foreignquote'), ...star, ...braced(characters(own))]
        : [control('enquote'), ...star];
      tex.input.push([...quote, ...braced(text), ...source, ...punctuation]);
    },
  );

  const ending = doc.scoped<Token[]>([]);
  doc.environment(
    family('display'),
    (name) => {
      language.value = readLanguage(name);
      const { source, punctuation } = readSource(doc, name.endsWith('cquote'));
      ending.value = [control('unskip'), ...source, ...punctuation];
      tex.input.push(tex.tokens('\\csname\\csq@environment\\endcsname'));
    },
    () => doc.typeset(ending.value),
  );

  tex.command('SetBlockThreshold', () => {
    threshold = Number(tex.stringArgument());
  });
  tex.command('textelp', () => {
    const comesFirst = tex.star();
    const inserted = tex.argument();
    const template = inserted.length === 0 ? '[…]' : comesFirst ? '[#1] […]' : '[…] [#1]';
    tex.input.push(substituted(tex.tokens(template), [inserted]));
  });
  tex.macros({
    textins: '\\@ifstar\\mktextins\\mktextins',
    mktextins: '[#1]',
    'textdel#1': '[]',
    mkcitation: '\\ (#1)',
    mkccitation: '\\ #1',
    'csq@cite': '\\cite',
    'csq@environment': 'quote',
    SetCiteCommand: '\\def\\csq@cite{#1}',
    SetBlockEnvironment: '\\def\\csq@environment{#1}',
  });
}

export function quotmark(doc: Typesetter): void {
  csquotes(doc, []);
  doc.tex.macros({ tqt: '\\enquote' });
}
