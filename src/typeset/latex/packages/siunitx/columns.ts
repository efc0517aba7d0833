import type { Space } from '../../../../base/tree/nodes.js';
import type { Expander } from '../../../../read/tex/expander.js';
import { Cat, control, isCharacter, nesting, type Token } from '../../../../read/tex/tokens.js';
import { compose, readNext } from '../../compose.js';
import { holding } from '../../held-nodes.js';
import { currentAlignment } from '../../kernel/alignment.js';
import { columnTypeName, KEEP_SPACE } from '../../kernel/columns.js';
import type { Typesetter } from '../../typesetter.js';
import { adjusted, NUMBER_SIGNS, parseNumber, printNumber } from './numbers.js';
import type { SiunitxSettings } from './settings.js';

/** In em. */
const DIGIT_WIDTH = 0.5;
const POINT_WIDTH = 0.25;

const CELL_ENDS = new Set(['\\', 'tabularnewline', 'end', 'endtabular', 'multicolumn']);

/** Takes what is left of the present cell. */
function readCell(tex: Expander): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  for (let token = tex.input.next(); token; token = tex.input.next()) {
    const isEnd = token.cat === Cat.Alignment || (token.cat === Cat.Control && CELL_ENDS.has(token.text));
    if (depth + nesting(token) < 0 || (depth === 0 && isEnd)) {
      tex.input.back(token);
      break;
    }
    depth += nesting(token);
    tokens.push(token);
  }
  return tokens;
}

/** Where the cell's number starts and ends. What stands in braces, brackets or dollars is text. */
function findNumber(tex: Expander, cell: readonly Token[]): [start: number, end: number] | undefined {
  const isNumeric = (token: Token): boolean => {
    if (token.cat !== Cat.Control) return /^[\d.,+\-<>=()edED ]$/.test(token.text);
    const meaning = tex.meaningOf(token);
    const isConstant = meaning.kind === 'macro' && meaning.parameters.length === 0;
    return token.text in NUMBER_SIGNS || (isConstant && parseNumber(tex, [token]) !== undefined);
  };
  let [depth, inFormula] = [0, false];
  for (const [start, token] of cell.entries()) {
    depth += nesting(token) + Number(isCharacter(token, '[')) - Number(isCharacter(token, ']'));
    if (token.cat === Cat.MathShift) inFormula = !inFormula;
    if (depth > 0 || inFormula || token.cat === Cat.Space || !isNumeric(token)) continue;
    const length = cell.slice(start).findIndex((other) => !isNumeric(other));
    const end = length < 0 ? cell.length : start + length;
    if (parseNumber(tex, cell.slice(start, end))) return [start, end];
  }
  return undefined;
}

/** `table-auto-round` rounds to the places of `table-format=3.1`. */
function withAutomaticRounding(tex: Expander, settings: SiunitxSettings): SiunitxSettings {
  if (!settings.isOn('table-auto-round')) return settings;
  const [, places = 0] = /\.(\d+)/.exec(settings.text('table-format')) ?? [];
  return settings.with(tex.tokens(`round-mode=places,round-precision=${places}`));
}

/** The column type `S`, whose numbers are printed as by `\num` and line up at their decimal markers. */
export function numberColumns(doc: Typesetter, settingsInForce: () => SiunitxSettings): void {
  const { tex } = doc;
  let columnCount = 0;

  function defineColumn(keys: readonly Token[] | undefined): Token {
    const name = `number column ${++columnCount}`;
    /** The cells are flush right, so each is padded up to the widest fraction. */
    const pads: { space: Space; fractionWidth: number }[] = [];
    let widest = 0;

    function pad(places: number): Space {
      const fractionWidth = places > 0 ? POINT_WIDTH + places * DIGIT_WIDTH : 0;
      if (fractionWidth > widest) {
        widest = fractionWidth;
        for (const earlier of pads) earlier.space.width = widest - earlier.fractionWidth;
      }
      const space: Space = { type: 'space', width: widest - fractionWidth };
      pads.push({ space, fractionWidth });
      return space;
    }

    function beginCell(): void {
      const cell = readCell(tex);
      const [start, end] = findNumber(tex, cell) ?? [0, 0];
      const number = parseNumber(tex, cell.slice(start, end));
      const settings = withAutomaticRounding(tex, settingsInForce().with(keys));
      if (!number || !settings.isOn('parse-numbers')) {
        const alignment = doc.state(currentAlignment).value;
        if (alignment) alignment.cell.align = 'center';
        tex.input.push(cell);
        return;
      }
      const shown = adjusted(number, settings);
      const space = pad(shown.mantissa?.fraction.length ?? 0);
      const after = compose(tex, cell.slice(end), '\\unskip', [holding(doc, space), KEEP_SPACE]);
      readNext(tex, cell.slice(0, start), printNumber(tex, shown, settings), after);
    }

    tex.defineOne(name, { kind: 'command', run: beginCell });
    return control(name);
  }

  tex.defineOne(columnTypeName('S'), {
    kind: 'expandable',
    expand: () => readNext(tex, '>{', [defineColumn(tex.optional())], '}r'),
  });
}
