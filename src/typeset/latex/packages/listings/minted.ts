import { characters, type Token } from '../../../../read/tex/tokens.js';
import { declaredKeyList, joinKeys, type Package } from '../../declarations.js';
import { paperOnly } from '../../paper-only.js';
import type { Typesetter } from '../../typesetter.js';
import { FANCYVRB_KEYS, fancySettings, placeFancy } from '../fancyvrb.js';
import { newFloat } from '../floats.js';
import type { ListingOptions } from './options.js';
import { environmentLines, fileLines, inlineText, placeInline, rawOptional } from './place.js';

const KEYS = joinKeys(FANCYVRB_KEYS, {
  honoured: 'autogobble, escapeinside, texcl, texcomments',
  paper: 'style, *encoding, python3, funcnamehighlighting, startinline, strip*, ignorelexererrors',
});

/** The package minted, which hands its options on to fancyvrb. */
function setup(doc: Typesetter, packageOptions: readonly string[]): void {
  const { tex } = doc;
  /** What `\setminted` and `\setmintedinline` gave, by command and language. */
  const settings = doc.scoped<Readonly<Record<string, ListingOptions>>>({});
  // Here `mathescape` holds within comments only.
  const read = (tokens: Token[] | undefined): ListingOptions =>
    declaredKeyList(tex, tokens, { ...KEYS, owner: 'minted' }).map(([key, value]) => [
      key === 'mathescape' ? 'commentmath' : key,
      value,
    ]);

  function optionsFor(language: string, own: ListingOptions, commands: readonly string[]): ListingOptions {
    const preset = commands
      .flatMap((command) => [`${command} `, `${command} ${language}`])
      .flatMap((key) => settings.value[key] ?? []);
    return [...doc.state(fancySettings).value, ...preset, ...own, ['language', characters(language)]];
  }
  const inBlock = (language: string, own: ListingOptions): ListingOptions =>
    optionsFor(language, own, ['setminted']);

  /** What each command does with a language and its options. */
  const actions = {
    minted: (language: string, own: ListingOptions): void =>
      placeFancy(doc, environmentLines(doc), inBlock(language, own)),
    mint: (language: string, own: ListingOptions): void =>
      placeFancy(doc, inlineText(doc), inBlock(language, own)),
    mintinline: (language: string, own: ListingOptions): void =>
      placeInline(doc, inlineText(doc), optionsFor(language, own, ['setminted', 'setmintedinline'])),
    inputminted(language: string, own: ListingOptions): void {
      const nodes = fileLines(doc, tex.stringArgument());
      if (nodes) placeFancy(doc, nodes, inBlock(language, own));
    },
  };
  const withLanguage = (act: (language: string, own: ListingOptions) => void) => (): void => {
    const own = read(tex.optional());
    act(tex.stringArgument(), own);
  };
  doc.environment('minted', withLanguage(actions.minted));
  for (const name of ['mint', 'mintinline', 'inputminted'] as const)
    tex.command(name, withLanguage(actions[name]));

  /** Reads `[name]{language}{options}`. The name is the language with an ending, unless it is given. */
  function readShortcut(ending: string): { name: string; language: string; preset: ListingOptions } {
    const [given, language] = [tex.optionalString(), tex.stringArgument()];
    return { name: given?.replace(/^\\/, '') || language + ending, language, preset: read(tex.argument()) };
  }
  tex.command('newminted', () => {
    const { name, language, preset } = readShortcut('code');
    doc.environment(name, () => actions.minted(language, [...preset, ...read(rawOptional(doc))]));
    doc.environment(`${name}*`, () => actions.minted(language, [...preset, ...read(tex.argument())]));
  });
  const shortcuts = [
    ['newmint', '', actions.mint],
    ['newmintinline', 'inline', actions.mintinline],
    ['newmintedfile', 'file', actions.inputminted],
  ] as const;
  for (const [command, ending, act] of shortcuts) {
    tex.command(command, () => {
      const { name, language, preset } = readShortcut(ending);
      tex.command(name, () => act(language, [...preset, ...read(rawOptional(doc))]));
    });
  }
  tex.command('setminted setmintedinline', ({ text: command }) => {
    const key = `${command} ${tex.optionalString() ?? ''}`;
    settings.value = { ...settings.value, [key]: [...(settings.value[key] ?? []), ...read(tex.argument())] };
  });

  newFloat(
    doc,
    'listing',
    '\\listingscaption',
    packageOptions.find((option) => option === 'chapter' || option === 'section'),
  );
  tex.macros({
    listingscaption: 'Listing',
    listoflistingscaption: 'List of Listings',
    listoflistings: '\\listof{listing}{\\listoflistingscaption}',
  });
  paperOnly(tex, { names: 'usemintedstyle', takes: ['optional', 'required'] });
  tex.input.push(tex.tokens('\\RequirePackage{fancyvrb,float}'));
}

export const minted: Package = {
  setup,
  options: { honoured: 'chapter, section', paper: '*cache*, outputdir, draft, final, kpsewhich, newfloat' },
};
