import type { Expander } from '../../../../read/tex/expander.js';
import { Cat, detokenize, isControl, type Token } from '../../../../read/tex/tokens.js';
import type { Arrow, Pieces } from './diagram.js';

const STYLES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{
      '': 'phantom',
      '->': 'rightarrow',
      '>': 'rightarrow',
      '-': 'dash',
      '<-': 'leftarrow',
      '<->': 'leftrightarrow',
    },
    ...{
      '=': 'equal',
      '=>': 'Rightarrow',
      '<=': 'Leftarrow',
      '<=>': 'Leftrightarrow',
      '|->': 'mapsto',
      '>->': 'tail',
    },
    ...{ '.': 'dash,dotted', '..': 'dash,dotted', '.>': 'dotted', '..>': 'dotted', '<.': 'leftarrow,dotted' },
    ...{ '--': 'dash,dashed', '-->': 'dashed', '<--': 'leftarrow,dashed', '->>': 'two heads' },
    ...{ '^{(}->': 'hook', '_{(}->': "hook'" },
  }),
);

const ANGLES = ['r', 'ur', 'u', 'ul', 'l', 'dl', 'd', 'dr'];
const MIDDLE = '$(\\tikztostart)!.5!(\\tikztotarget)$';
/** The unit, in points, in which two-cells are bent and nudged. */
const DASH = 5;

function angleOf(direction: string): number {
  return 45 * ANGLES.findIndex((name) => name === direction || name === [...direction].reverse().join(''));
}

/** Bends the arrow so that its middle moves by `length`: to its left (`^`), its right (`_`), or in a direction. */
function bend(side: string, length: string): string {
  const control = /[_^]/.test(side)
    ? `$(${MIDDLE})!1.33*${length}!${side === '^' ? 90 : -90}:(\\tikztotarget)$`
    : `$(${MIDDLE})+(${angleOf(side)}:1.33*${length})$`;
  return `,to path={(\\tikztostart)..controls(${control})..(\\tikztotarget)\\tikztonodes}`;
}

function between(tex: Expander, opener: string, closer: string): string | undefined {
  const tokens = tex.optional(opener, closer);
  return tokens && detokenize(tokens).replaceAll(' ', '');
}

/** What follows `@`. A form that is not known becomes a key that TeX reports. */
function modifier(tex: Expander): string {
  const curve = between(tex, '/', '/');
  if (curve !== undefined) {
    const [, side = '^', length] = /^([_^]|[udlr]+)?(.*)$/.exec(curve) ?? [];
    return bend(side, length || '6pt');
  }
  const [leaves, enters = ''] = between(tex, '(', ')')?.split(',') ?? [];
  if (leaves) return `,out=${angleOf(leaves)},in=${angleOf(enters)},distance=2.5em`;
  const shift = between(tex, '<', '>');
  if (shift) return `,shift left=${shift}`;
  const style = detokenize(tex.argument()).replaceAll(' ', '');
  return `,${STYLES.get(style) ?? `xy arrow {${style}}`}`;
}

/** What follows `^`, `_` or `|`: a place along the arrow, then the label. */
function label(tex: Expander, side: string): Pieces {
  let place = 0.5;
  for (;;) {
    if (tex.accept('<')) place = tex.accept('>') ? 0.5 : 0.15;
    else if (tex.accept('>')) place = 0.85;
    else if (!tex.accept('-')) break;
  }
  const options = `pos=${between(tex, '(', ')') ?? place}${side === '_' ? ',swap' : side === '|' ? ',description' : ''}`;
  return [',"', tex.argument(), `"{${options}}`];
}

function nextOf(tex: Expander, characters: string): string | undefined {
  return [...characters].find((character) => tex.accept(character));
}

/** What follows `\ar`. */
export function readArrow(tex: Expander): Arrow {
  const arrow: Arrow = { way: '', options: [] };
  for (let mark = nextOf(tex, '@[^_|'); mark; mark = nextOf(tex, '@[^_|')) {
    if (mark === '@') arrow.options.push(modifier(tex));
    else if (mark === '[') arrow.way = detokenize(tex.delimited(tex.tokens(']')));
    else arrow.options.push(...label(tex, mark));
  }
  return arrow;
}

/** The double arrow across a two-cell, `aside` points to the left of the way, and its label. */
function doubleArrow(tex: Expander, tokens: readonly Token[], aside: number): Pieces {
  const [mark, nudge, words] = tex.input.within(tokens, () => {
    const first = isControl(tex.peek(), 'omit') ? tex.input.next()?.text : nextOf(tex, '^_=');
    const amount = Number(between(tex, '<', '>')) || 0;
    return [first, amount, tex.input.rest()] as const;
  });
  const place = `($(${MIDDLE})!${aside - nudge * DASH}pt!90:(\\tikztotarget)$)`;
  const glyph = mark === '^' ? '\\Uparrow' : mark === '=' ? '\\Vert' : '\\Downarrow';
  const across = `\\pgfextra{\\pgfmathanglebetweenpoints{\\pgfpointanchor{\\tikztostart}{center}}{\\pgfpointanchor{\\tikztotarget}{center}}\\xdef\\xyturn{\\pgfmathresult}}`;
  const arrow = mark === 'omit' ? '' : `${across}node[rotate=\\xyturn]{$${glyph}$}`;
  return [`,phantom,to path={${place}${arrow}node[${arrow && 'right=3pt'}]{$\\scriptstyle`, words, '$}}'];
}

/** What follows `\rtwocell`, `\xuppertwocell` and their like. */
export function readTwoCell(tex: Expander, steps: string, half: string | undefined): Arrow[] {
  const way = steps === 'x' ? (between(tex, '[', ']') ?? '') : steps;
  if (steps === 'x') tex.argument();
  const sides = half === 'upper' ? ['^'] : half === 'lower' ? ['_'] : ['^', '_'];
  const labels = new Map<string, Pieces>();
  let height = 3 * DASH;
  for (;;) {
    const mark = nextOf(tex, '^_');
    const amount = mark ? undefined : between(tex, '<', '>');
    if (mark) labels.set(mark, [',"', withoutNudge(tex.argument()), `"${mark === '_' ? "'" : ''}`]);
    else if (amount) height = (Math.abs(Number(amount)) * DASH) / 2 || 0;
    else if (isControl(tex.peek(), 'omit') && tex.input.next()) sides.length = 0;
    else break;
  }
  const first = tex.nextSolid();
  tex.input.back(first);
  const content = first?.cat === Cat.BeginGroup ? tex.argument() : [];
  const aside = sides.length === 1 ? (half === 'upper' ? height : -height) / 2 : 0;
  return [
    ...sides.map((side) => ({ way, options: [bend(side, `${height}pt`), ...(labels.get(side) ?? [])] })),
    { way, options: doubleArrow(tex, content, aside) },
  ];
}

function withoutNudge(tokens: Token[]): Token[] {
  return tokens[0]?.text === '<' ? tokens.slice(tokens.findIndex(({ text }) => text === '>') + 1) : tokens;
}
