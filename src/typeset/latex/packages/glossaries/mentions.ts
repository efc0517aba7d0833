import { withCapital } from '../../../../base/source/capital.js';
import type { Span } from '../../../../base/tree/nodes.js';
import { constantMacro, simpleMacro } from '../../../../read/tex/meaning.js';
import { characters, control, type Token } from '../../../../read/tex/tokens.js';
import { bracketed, compose, readNext } from '../../compose.js';
import { declaredKeys } from '../../declarations.js';
import { whenRead } from '../../held-nodes.js';
import { commaList } from '../../key-values.js';
import type { Typesetter } from '../../typesetter.js';
import { capitalised, formatName, type GlossaryEntry, glossariesOf, readEntry } from './entries.js';

const ROMAN = ['i', 'ii', 'iii', 'iv', 'v', 'vi'];

/** Fields by the ending of the commands that print them: `\glsdesc`, `\glsentrydesc`. */
const FIELDS: Readonly<Record<string, string>> = {
  ...{ text: 'text', first: 'first', plural: 'plural', firstplural: 'firstplural', name: 'name' },
  ...{ symbol: 'symbol', symbolplural: 'symbolplural', desc: 'description', descplural: 'descriptionplural' },
  ...Object.fromEntries(ROMAN.map((numeral, index) => [`user${numeral}`, `user${index + 1}`])),
};

/** The same for acronyms: `\acrlongpl`, `\glsentrylongpl`. */
const ACRONYM_FIELDS: Readonly<Record<string, string>> = {
  ...{ short: 'shownshort', long: 'long', full: 'full' },
  ...{ shortpl: 'shownshortplural', longpl: 'longplural', fullpl: 'fullplural' },
};

const SHORTCUTS: Readonly<Record<string, string>> = {
  ...{ ac: 'gls', acp: 'glspl', acs: 'acrshort', acsp: 'acrshortpl' },
  ...{ acl: 'acrlong', aclp: 'acrlongpl', acf: 'acrfull', acfp: 'acrfullpl' },
};

const LINK_KEYS = {
  owner: 'a glossary link',
  paper: 'hyper, format, counter, local, wrgloss, hyperoutside',
};

/** A command's three spellings, which print its text as it is, with a capital, and in capitals. */
const spellings = (name: string): string =>
  `${name} ${withCapital(name)} ${name.slice(0, 3).toUpperCase()}${name.slice(3)}`;

function cased({ tex }: Typesetter, command: string, tokens: readonly Token[]): Token[] {
  if (/^[A-Z]{3}/.test(command)) return compose(tex, '\\MakeUppercase{', tokens, '}');
  return /^[A-Z]/.test(command) ? capitalised(tex, tokens) : [...tokens];
}

function record(doc: Typesetter, entry: GlossaryEntry): void {
  entry.isListed = true;
  doc.state(glossariesOf).places.mark(entry.key);
}

function mention(doc: Typesetter, entry: GlossaryEntry, tokens: readonly Token[]): void {
  record(doc, entry);
  // In a formula the text is part of that formula, and cannot be a link.
  if (doc.inMath) {
    readNext(doc.tex, '{', tokens, '}');
    return;
  }
  const holder: Span = { type: 'span', role: 'box', children: [] };
  const isWithinLink = doc.out.closest(
    ({ type }) => type === 'heading' || type === 'reference' || type === 'link',
  );
  if (!isWithinLink) entry.mentions.push(holder);
  readNext(doc.tex, '{\\glstextformat{', tokens, '}}');
  doc.withArgument(() => doc.openInline(holder));
}

/** The commands that print an entry's fields in the text. */
export function mentions(doc: Typesetter, hasShortcuts: boolean, isExtra: boolean): void {
  const { tex } = doc;
  const { entries } = doc.state(glossariesOf);

  /** Defines commands that take `*[keys]{entry}`. `textOf` reads what follows, and gives the text to link. */
  function linking(names: string, textOf: (entry: GlossaryEntry, command: string) => Token[]): void {
    tex.command(names, ({ text: command }) => {
      if (!tex.star()) tex.accept('+');
      declaredKeys(tex, tex.optional(), LINK_KEYS);
      const { key, entry } = readEntry(doc);
      if (entry) mention(doc, entry, textOf(entry, command));
      else tex.input.push(characters(key));
    });
  }

  const fieldOf = (entry: GlossaryEntry, command: string, field: string): Token[] =>
    cased(doc, command, compose(tex, entry.fields.get(field), tex.optional()));

  /** The text of a use, in the format that the document may have defined. The entry counts as used after it. */
  function formatted(entry: GlossaryEntry, command: string): Token[] {
    const isPlural = command.endsWith('pl');
    const custom = command.endsWith('disp') ? cased(doc, command, tex.argument()) : undefined;
    const insert = custom ? undefined : tex.optional();
    const [first, later] = isPlural ? ['firstplural', 'plural'] : ['first', 'text'];
    const textOf = (field: string): Token[] =>
      custom ?? cased(doc, command, compose(tex, entry.fields.get(field), insert));
    // Without glossaries-extra, an acronym has a format of its own, and only that one knows its long form.
    const hasOwnFormat = entry.fields.has('short') && !isExtra;
    const letterCase = /^[A-Z]{3}/.test(command) ? 3 : /^[A-Z]/.test(command) ? 2 : 1;
    const known = {
      glslabel: characters(entry.key),
      glstype: characters(entry.type),
      glsinsert: insert,
      glscustomtext: custom,
      glsgenentryfmt: textOf(entry.isUsed || hasOwnFormat ? later : first),
      glsgenacfmt: textOf(entry.isUsed ? later : first),
    };
    const define = whenRead(doc, () => {
      for (const [name, tokens = []] of Object.entries(known)) tex.overrule(name, constantMacro(tokens));
      tex.overrule('glsifplural', simpleMacro(tex.tokens(isPlural ? '#1' : '#2'), 2));
      tex.overrule('glscapscase', simpleMacro(tex.tokens(`#${letterCase}`), 3));
    });
    const own = formatName(entry.type);
    const markAsUsed = whenRead(doc, () => Object.assign(entry, { isUsed: true }));
    const usual = hasOwnFormat ? 'glsgenacfmt' : 'glsentryfmt';
    return [define, control(tex.isDefined(own) ? own : usual), markAsUsed];
  }

  function plain(names: string, field: string): void {
    tex.expandable(names, ({ text: command }) => {
      const { key, entry } = readEntry(doc);
      tex.input.push(entry ? cased(doc, command, entry.fields.get(field) ?? []) : characters(key));
    });
  }

  linking(`${spellings('gls')} ${spellings('glspl')} glsdisp Glsdisp`, formatted);
  linking('glslink Glslink', (_, command) => cased(doc, command, tex.argument()));
  tex.command('defglsentryfmt', () => {
    tex.defineOne(formatName(tex.optionalString() ?? 'main'), constantMacro(tex.argument()));
  });
  for (const [ending, field] of Object.entries(FIELDS)) {
    linking(spellings(`gls${ending}`), (entry, command) => fieldOf(entry, command, field));
    plain(`glsentry${ending} Glsentry${ending} glsfmt${ending} Glsfmt${ending}`, field);
  }
  for (const [ending, field] of Object.entries(ACRONYM_FIELDS)) {
    linking(`${spellings(`acr${ending}`)} ${spellings(`glsxtr${ending}`)}`, (entry, command) =>
      fieldOf(entry, command, field),
    );
    plain(`glsentry${ending} Glsentry${ending} glsfmt${ending} Glsfmt${ending}`, field);
  }
  if (hasShortcuts)
    for (const [short, name] of Object.entries(SHORTCUTS))
      tex.macros({ [short]: `\\${name}`, [withCapital(short)]: `\\${withCapital(name)}` });

  tex.command('glsadd', () => {
    declaredKeys(tex, tex.optional(), LINK_KEYS);
    const { entry } = readEntry(doc);
    if (entry) record(doc, entry);
  });
  const ofTypes = (types: readonly string[]): GlossaryEntry[] =>
    [...entries.values()].filter(({ type }) => types.length === 0 || types.includes(type));
  tex.command('glsaddall glsaddallunused', ({ text: command }) => {
    const types = commaList(tex.optionalString()?.replace(/^types\s*=|[{}]/g, ''));
    for (const entry of ofTypes(types)) {
      if (command === 'glsaddall') record(doc, entry);
      entry.isListed = true;
    }
  });
  tex.command('glsreset glsunset glslocalreset glslocalunset', ({ text: command }) => {
    const { entry } = readEntry(doc);
    if (!entry) return;
    const { isUsed } = entry;
    if (command.includes('local')) tex.scope.onLeave(() => Object.assign(entry, { isUsed }));
    entry.isUsed = command.endsWith('unset');
  });
  tex.command('glsresetall glsunsetall', ({ text: command }) => {
    for (const entry of ofTypes(commaList(tex.optionalString()))) entry.isUsed = command === 'glsunsetall';
  });
  tex.expandable('ifglsused', () => tex.choose(readEntry(doc).entry?.isUsed ?? false));
  tex.expandable('ifglsentryexists', () => tex.choose(entries.has(tex.stringArgument())));
  for (const [ending, field] of Object.entries({
    desc: 'description',
    symbol: 'symbol',
    long: 'long',
    parent: 'parent',
  }))
    tex.expandable(`ifglshas${ending}`, () =>
      tex.choose(Boolean(readEntry(doc).entry?.fields.get(field)?.length)),
    );
  tex.command('glssee', () => {
    const [tag, { entry }, others] = [tex.optional(), readEntry(doc), tex.argument()];
    entry?.fields.set('see', compose(tex, bracketed(tex, tag), others));
    if (entry) entry.isListed = true;
  });
  tex.command('glshyperlink', () => {
    const [text, key] = [tex.optional(), tex.argument()];
    readNext(tex, '\\glslink{', key, '}{', text ?? compose(tex, '\\glsentrytext{', key, '}'), '}');
  });
  tex.macros({ glstextformat: '#1', glsentryfmt: '\\glsgenentryfmt' });
}
