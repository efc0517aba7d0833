import { control, type Token } from '../../../../read/tex/tokens.js';
import { bracketed, compose, readNext } from '../../compose.js';
import { declaredKeys, type Package } from '../../declarations.js';
import { withSpan } from '../../kernel/fonts.js';
import type { KeyEntry } from '../../key-styles.js';
import { commaList } from '../../key-values.js';
import type { Typesetter } from '../../typesetter.js';
import { boxKeys, boxParts, entriesFor, openColorBox } from './box.js';
import { defineBoxCounter } from './counters.js';
import { LIBRARIES } from './keys.js';
import { openListingBox } from './listings.js';
import { defineBoxedTheorem } from './theorems.js';

type Opener = (doc: Typesetter, keys: readonly Token[] | undefined, counter?: string) => void;

const openEnvironment: Opener = (doc, keys, counter) => openColorBox(doc, entriesFor(doc, keys), counter);
const openListing: Opener = (doc, keys, counter) => openListingBox(doc, entriesFor(doc, keys), counter);

function boxArgument(doc: Typesetter, entries: readonly KeyEntry[], counter?: string): void {
  readNext(doc.tex, '{', doc.tex.argument(), '\\tcb@endpart}');
  doc.withArgument(() => openColorBox(doc, entries, counter));
}

const openAroundArgument: Opener = (doc, keys, counter) => boxArgument(doc, entriesFor(doc, keys), counter);

/** A box around the next argument. It stays within the line unless it has a title or a number. */
const openFitted: Opener = (doc, keys, counter) => {
  const { tex } = doc;
  const entries = entriesFor(doc, keys);
  const settings = new Map(entries);
  if (settings.get('title')?.length || counter) {
    boxArgument(doc, entries, counter);
    return;
  }
  const content = tex.argument();
  const [font, before, after] = ['fontupper', 'before upper', 'after upper'].map((key) => settings.get(key));
  readNext(tex, '{', font, before, content, after, '}');
  withSpan(doc, 'frame');
};

/** The commands that define kinds of boxes, in LaTeX's manner and in that of xparse. */
const DEFINERS = [
  { plain: 'tcolorbox', xparse: 'TColorBox', open: openEnvironment },
  { plain: 'tcblisting', xparse: 'TCBListing', open: openListing },
  { plain: 'tcbox', xparse: 'TCBox', open: openFitted },
];

/** Gives a command that takes the keys of one kind of box, and opens it with its next number. */
function defineOpener(doc: Typesetter, name: string, numbering: readonly Token[], open: Opener): Token {
  const counter = defineBoxCounter(doc, name, numbering);
  const opener = control(`open box ${name}`);
  doc.tex.defineOne(opener.text, { kind: 'command', run: () => open(doc, doc.tex.argument(), counter) });
  return opener;
}

/** Reads `[numbering]{name}`, then the parameters, then `{keys}`, and has LaTeX's own commands define the box. */
function defineBox(doc: Typesetter, open: Opener, isXparse: boolean): void {
  const { tex } = doc;
  const isCommand = open === openFitted;
  const numbering = tex.optional() ?? [];
  const written = tex.argument();
  const name = isCommand ? (written[0]?.text ?? '') : tex.string(written);
  const parameters = isXparse
    ? compose(tex, '{', tex.argument(), '}')
    : compose(tex, bracketed(tex, tex.optional()), bracketed(tex, tex.optional()));
  const keys = tex.argument();
  const opener = defineOpener(doc, name, numbering, open);
  const definer = isXparse
    ? `\\DeclareDocument${isCommand ? 'Command' : 'Environment'}`
    : `\\new${isCommand ? 'command' : 'environment'}`;
  const ending = isCommand ? '' : '{\\tcb@endpart}';
  readNext(tex, definer, '{', written, '}', parameters, '{', [opener], '{', keys, '}}', ending);
}

/** `\NewTotalTCBox[numbering]{\name}{parameters}{keys}{content}` defines a command that is a whole box. */
function defineTotalBox(doc: Typesetter, isFitted: boolean): void {
  const { tex } = doc;
  const [numbering = [], name, parameters] = [tex.optional(), tex.argument(), tex.argument()];
  const [keys, content] = [tex.argument(), tex.argument()];
  const opener = defineOpener(
    doc,
    name[0]?.text ?? '',
    numbering,
    isFitted ? openFitted : openAroundArgument,
  );
  readNext(
    tex,
    '\\DeclareDocumentCommand{',
    name,
    '}{',
    parameters,
    '}{',
    [opener],
    '{',
    keys,
    '}{',
    content,
    '}}',
  );
}

/** Boxes that stand in rows on paper stand one below the other. In `tcbitemize`, each lasts until the next. */
function rasters(doc: Typesetter): void {
  const { tex, groups } = doc;
  const { styles, defaults } = doc.state(boxKeys);
  doc.environment('tcbraster tcbitemize', () => {
    defaults.value = [...defaults.value, ...styles.read(tex.optional())];
  });
  tex.command('tcbitem', () => {
    groups.beginNext('tcbitem');
    openEnvironment(doc, tex.optional());
  });
}

/** `\tcolorboxenvironment{name}{keys}` puts a box around an environment that exists. */
function surroundEnvironment({ tex }: Typesetter): void {
  const [name, keys] = [tex.stringArgument(), tex.argument()];
  const unboxed = control(`unboxed ${name}`);
  tex.defineOne(unboxed.text, tex.meaning(name));
  tex.command(name, () => readNext(tex, '\\tcolorbox', bracketed(tex, keys), [unboxed]));
}

function useLibraries({ tex }: Typesetter, libraries: readonly string[]): void {
  if (libraries.includes('minted')) readNext(tex, '\\RequirePackage{minted}');
  if (libraries.some((name) => /^(all|most|minted|listings)/.test(name)))
    readNext(tex, '\\RequirePackage{listings}');
}

function setup(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  const { styles, defaults } = doc.state(boxKeys);
  boxParts(doc);
  tex.command('tcbset', () => {
    defaults.value = [...defaults.value, ...styles.read(tex.argument())];
  });
  doc.environment('tcb@box', () => openEnvironment(doc, tex.optional()));
  tex.command('tcblisting', () => openListing(doc, tex.argument()));
  tex.command('tcbox', () => openFitted(doc, tex.optional()));
  tex.command('tcboxmath tcbhighmath', () => {
    styles.read(tex.optional());
    readNext(tex, '\\ensuremath{\\boxed{', tex.argument(), '}}');
  });
  tex.macros({
    tcolorbox: '\\tcb@box',
    endtcolorbox: '\\tcb@endpart\\endtcb@box',
    endtcblisting: '\\tcb@endpart',
    tcbsetforeverylayer: '\\tcbset',
  });
  rasters(doc);

  for (const { plain, xparse, open } of DEFINERS) {
    tex.command(`new${plain} renew${plain}`, () => defineBox(doc, open, false));
    tex.command(`New${xparse} Renew${xparse} Declare${xparse}`, () => defineBox(doc, open, true));
  }
  tex.command('newtcbtheorem renewtcbtheorem NewTcbTheorem RenewTcbTheorem DeclareTcbTheorem', () =>
    defineBoxedTheorem(doc),
  );
  for (const verb of ['New', 'Renew', 'Declare']) {
    tex.command(`${verb}TotalTCBox`, () => defineTotalBox(doc, true));
    tex.command(`${verb}TotalTColorBox`, () => defineTotalBox(doc, false));
  }
  tex.command('tcolorboxenvironment', () => surroundEnvironment(doc));
  tex.command('tcbuselibrary', () => {
    const libraries = tex.argument();
    declaredKeys(tex, libraries, { ...LIBRARIES, owner: '\\tcbuselibrary' });
    useLibraries(doc, commaList(tex.string(libraries)));
  });
  useLibraries(doc, options);
  readNext(tex, '\\RequirePackage{pgf,verbatim,environ,etoolbox}');
}

export const tcolorbox: Package = { setup, options: LIBRARIES };
