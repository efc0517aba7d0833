import { type Token, unbraced } from '../../../read/tex/tokens.js';
import { compose, readNext } from '../compose.js';
import { joinKeys, type Keys, type Package } from '../declarations.js';
import { whenRead } from '../held-nodes.js';
import { openBox } from '../kernel/boxes.js';
import { openDivision } from '../kernel/displays.js';
import { openFloat } from '../kernel/floats.js';
import { leaveMath } from '../kernel/fonts.js';
import { useBoxFootnotes } from '../kernel/footnotes.js';
import { type KeyEntry, KeyStyles } from '../key-styles.js';
import { dropArguments } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

/** The page's own style sheet keeps what is wide within the column, so sizes only shape paper. */
const SIZES: Keys = {
  paper: `max *, min *, valign, raise, margin*, padding*, vspace*, set *, lap, rlap, llap, keepaspectratio, bgcolor*,
    rndcorners, pagecenter, inner, outer, noindent`,
};

/** An image takes these itself. */
const IMAGE_KEYS = ['width', 'height', 'totalheight', 'scale', 'angle', 'keepaspectratio'];
const CUTTING_KEYS = ['trim', 'viewport', 'clip', 'page', 'alt'];

const FRAMES = /^(c|rnd)?(frame|fbox)$/;

const BOX_KEYS = joinKeys(SIZES, {
  honoured: `frame, fbox, cframe, cfbox, rndframe, rndfbox, center, left, right, minipage, varwidth, stack, tabular, array,
    caption, label, figure, float, nofloat, precode, color, fgcolor`,
  paper: `${IMAGE_KEYS.join()}, rotate, reflect, scale*, origin`,
});

const ALIGNMENTS = { center: 'center', left: 'flushleft', right: 'flushright' } as const;

/** What the keys put before and after the content. */
function surroundings({ tex }: Typesetter, settings: ReadonlyMap<string, Token[]>): [Token[], Token[]] {
  const command = (name: string, value: Token[] | undefined): Token[] =>
    value ? compose(tex, name, '{', value, '}') : [];
  const before = compose(
    tex,
    command('\\color', settings.get('color') ?? settings.get('fgcolor')),
    settings.get('precode'),
  );
  for (const name of ['tabular', 'array']) {
    const columns = settings.get(name);
    const dollar = name === 'array' ? '$' : '';
    if (columns)
      return [
        compose(tex, before, `${dollar}\\begin{${name}}{`, columns, '}'),
        compose(tex, `\\end{${name}}${dollar}`),
      ];
  }
  return [before, []];
}

/** Opens a float if the keys ask for one, and gives its caption and label. */
function floatCaption(doc: Typesetter, settings: ReadonlyMap<string, Token[]>): Token[] {
  const { tex } = doc;
  const kind = settings.has('figure')
    ? 'figure'
    : tex.string(settings.get('float') ?? settings.get('nofloat') ?? []);
  if (kind) openFloat(doc, kind);
  return ['caption', 'label'].flatMap((key) => {
    const value = settings.get(key);
    return value ? compose(tex, `\\${key}{`, value, '}') : [];
  });
}

/** Opens what the keys ask for, and gives the tokens that close it. */
function openAdjusted(doc: Typesetter, entries: readonly KeyEntry[]): Token[] {
  const { tex } = doc;
  const settings = new Map(entries);
  const [before, after] = surroundings(doc, settings);
  const caption = floatCaption(doc, settings);
  doc.groups.begin('inner', 'adjusted');
  leaveMath(doc);
  doc.grid.value = undefined;
  const isBlock = doc.out.mode === 'blocks';
  for (const [key, role] of Object.entries(ALIGNMENTS))
    if (settings.has(key) && isBlock) openDivision(doc, role);
  if (entries.some(([key]) => FRAMES.test(key)))
    doc.openInline({ type: 'span', role: 'frame', children: [] });
  const width = settings.get('minipage');
  if (width || settings.has('varwidth') || settings.has('stack'))
    openBox(doc, undefined, width && tex.input.within(width, () => readWidth(doc)));
  if (width || settings.has('varwidth')) useBoxFootnotes(doc);
  readNext(tex, before, '\\ignorespaces');
  return compose(tex, after, [whenRead(doc, () => doc.groups.endInner('adjusted'))], caption);
}

/** `minipage=5cm` or `minipage=[t]{5cm}` */
function readWidth({ tex }: Typesetter): Token[] {
  while (tex.optional());
  return unbraced(tex.input.rest());
}

function setup(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  const owner = 'the package adjustbox';
  const boxKeys = new KeyStyles(tex, { ...BOX_KEYS, owner });
  const imageKeys = new KeyStyles(tex, { ...joinKeys(BOX_KEYS, { honoured: CUTTING_KEYS.join() }), owner });
  const closing = doc.scoped<Token[]>([]);
  const begin = (entries: readonly KeyEntry[]): void => {
    closing.value = openAdjusted(doc, entries);
  };

  function adjust(entries: readonly KeyEntry[], content: readonly Token[]): void {
    readNext(tex, '{', content, '\\endadjustbox}');
    doc.withArgument(() => begin(entries));
  }

  function addImage(keys: readonly Token[] | undefined): void {
    const entries = imageKeys.read(keys);
    const own = entries
      .filter(([key]) => IMAGE_KEYS.includes(key) || CUTTING_KEYS.includes(key))
      .flatMap(([key, value]) =>
        compose(tex, key, value.length > 0 ? compose(tex, '={', value, '}') : '', ','),
      );
    adjust(entries, compose(tex, '\\adjust@image[', own, ']{', tex.argument(), '}'));
  }

  // One name is both a command and an environment.
  tex.command('adjustbox', () => {
    const { kind, name } = doc.groups.innermost ?? {};
    const isEnvironment = kind === 'environment' && name === 'adjustbox';
    const entries = boxKeys.read(tex.argument());
    if (isEnvironment) begin(entries);
    else adjust(entries, tex.argument());
  });
  tex.command('endadjustbox', () => readNext(tex, '\\unskip', closing.value));
  tex.defineOne('adjust@image', tex.meaning('includegraphics'));
  tex.command('adjustimage', () => addImage(tex.argument()));
  const imageCommands = options.some((option) => /^export$/i.test(option)) ? 'includegraphics' : '';
  tex.command(`adjincludegraphics ${imageCommands}`, () => {
    tex.star();
    addImage(tex.optional());
  });

  const resizing = { 'maxsizebox minsizebox': 2, 'marginbox lapbox': 1 };
  for (const [names, count] of Object.entries(resizing)) {
    tex.command(names, ({ text: command }) => {
      dropArguments(tex, command, ['star', 'optional', ...Array<'required'>(count).fill('required')]);
      readNext(tex, '\\mbox');
    });
  }
  tex.command('stackbox', () => {
    dropArguments(tex, 'stackbox', ['optional', 'optional']);
    readNext(tex, '\\shortstack');
  });
  readNext(tex, '\\RequirePackage{varwidth}');
}

export const adjustbox: Package = {
  setup,
  options: { honoured: 'export, Export', paper: 'pgf, PGF, calc, patch, minimal' },
};

/** A minipage that is no wider than its content needs. */
export function varwidth(doc: Typesetter): void {
  const { tex } = doc;
  doc.environment('varwidth', () => {
    const position = tex.optionalString();
    dropArguments(tex, 'varwidth', ['optional', 'optional', 'required']);
    openBox(doc, position);
    useBoxFootnotes(doc);
  });
  tex.macros({ narrowragged: '' });
}
