import { Cat, isCharacter, isControl, type Token } from '../../../read/tex/tokens.js';
import { leaveMath, withSpan } from '../kernel/fonts.js';
import { dropArguments, paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

type Rgb = readonly number[];

const BASE_COLORS = `black 000000 white ffffff red ff0000 green 00ff00 blue 0000ff cyan 00ffff magenta ff00ff yellow ffff00
  gray 808080 darkgray 404040 lightgray bfbfbf brown bf8040 lime bfff00 olive 808000 orange ff8000 pink ffbfbf purple bf0040
  teal 008080 violet 800080`;

function fromHex(hex: string): Rgb {
  return [0, 2, 4].map((start) => Number.parseInt(hex.slice(start, start + 2), 16) / 255);
}

function inModel(model: string, specification: string): Rgb | undefined {
  const values = specification.split(/[\s,]+/).map(Number);
  const [first = 0, , , key = 0] = values;
  const models: Record<string, Rgb> = {
    rgb: values,
    RGB: values.map((value) => value / 255),
    HTML: fromHex(specification),
    gray: [first, first, first],
    cmyk: values.slice(0, 3).map((value) => 1 - Math.min(1, value + key)),
  };
  const rgb = models[model];
  return rgb?.length === 3 && rgb.every((value) => value >= 0 && value <= 1) ? rgb : undefined;
}

const isWhite = (rgb: Rgb): boolean => rgb.every((value) => value > 0.95);

function asCss(rgb: Rgb | undefined): string | undefined {
  // Black and white stand for the page's own colours, which a dark theme swaps.
  if (!rgb || rgb.every((value) => value < 0.05) || isWhite(rgb)) return undefined;
  return `#${rgb
    .map((value) =>
      Math.round(value * 255)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}

/** The document's colours, with red, green and blue from 0 to 1. */
export const namedColors = (): Map<string, Rgb> =>
  new Map(
    Array.from(BASE_COLORS.matchAll(/(\w+) (\w+)/g), ([, name = '', hex = '']) => [name, fromHex(hex)]),
  );

/** `red!30!blue` */
function mix(named: ReadonlyMap<string, Rgb>, expression: string): Rgb | undefined {
  const [first = '', ...rest] = expression.split('!');
  let rgb = named.get(first);
  for (let index = 0; rgb && index < rest.length; index += 2) {
    const share = Math.min(1, Number(rest[index]) / 100 || 0);
    const other = named.get(rest[index + 1] ?? 'white');
    rgb = other && rgb.map((value, channel) => value * share + (other[channel] ?? 0) * (1 - share));
  }
  return rgb;
}

/** The colour as `#rrggbb`, or nothing if it is unknown or stands for one of the page's own. */
export function colorNamed(doc: Typesetter, expression: string): string | undefined {
  return asCss(mix(doc.state(namedColors), expression));
}

/** The packages color and xcolor. A colour that is not known leaves the text as it is. */
export function color(doc: Typesetter): void {
  const { tex } = doc;
  const named = doc.state(namedColors);

  function readRgb(): Rgb | undefined {
    const model = tex.optionalString();
    const specification = tex.stringArgument();
    return model ? inModel(model, specification) : mix(named, specification);
  }

  /** `{\color{white}NOSPAM}\kern-…` is text that nobody sees, with what follows printed over it. */
  function skipOverprinted(): void {
    const ahead: Token[] = [];
    const take = (): Token | undefined => {
      const token = tex.input.next();
      if (token) ahead.push(token);
      return token;
    };
    let end = take();
    while (end?.cat === Cat.Letter) end = take();
    const isOverprinted = end?.cat === Cat.EndGroup && isControl(take(), 'kern') && isCharacter(take(), '-');
    tex.input.push(isOverprinted ? ahead.slice(-3) : ahead);
  }

  tex.command('definecolor providecolor colorlet', ({ text: command }) => {
    tex.optional();
    const name = tex.stringArgument();
    const rgb =
      command === 'colorlet'
        ? mix(named, tex.stringArgument())
        : inModel(tex.stringArgument(), tex.stringArgument());
    if (rgb) named.set(name, rgb);
  });
  tex.command('color', () => {
    const rgb = readRgb();
    if (rgb && isWhite(rgb)) skipOverprinted();
    const value = asCss(rgb);
    if (!doc.inMath) doc.changeFont({ color: value });
    else if (value) doc.out.math(`\\color{${value}}`, '');
  });
  tex.command('textcolor', () => {
    const value = asCss(readRgb());
    if (doc.inMath) doc.out.math(value ? `\\textcolor{${value}}` : '', '');
    else doc.withArgument(() => doc.changeFont({ color: value }));
  });
  tex.command('colorbox', () => {
    dropArguments(tex, 'colorbox', ['optional', 'required']);
    doc.withArgument(() => leaveMath(doc));
  });
  tex.command('fcolorbox', () => {
    dropArguments(tex, 'fcolorbox', ['optional', 'required', 'optional', 'required']);
    withSpan(doc, 'frame');
  });
  paperOnly(
    tex,
    { names: 'pagecolor cellcolor arrayrulecolor', takes: ['optional', 'required'] },
    { names: 'rowcolor columncolor', takes: ['optional', 'required', 'optional', 'optional'] },
    { names: 'normalcolor' },
    { names: 'rowcolors', takes: ['star', 'optional', 'required', 'required', 'required'] },
  );
}
