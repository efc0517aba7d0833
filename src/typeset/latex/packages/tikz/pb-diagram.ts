import type { Expander } from '../../../../read/tex/expander.js';
import { isControl, splitTokens } from '../../../../read/tex/tokens.js';
import type { Typesetter } from '../../typesetter.js';
import { type Arrow, type Cell, planDiagram } from './diagram.js';
import { sourceByLines } from './plan.js';
import { readPicture } from './read.js';

const STEPS: Readonly<Record<string, string>> = { n: 'u', s: 'd', e: 'r', w: 'l' };
const STYLES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '..': 'dotted',
    '-': 'dash',
    '=': 'equal',
    '!': 'phantom',
    '<': 'leftarrow',
    '<>': 'leftrightarrow',
  }),
);

function readSpan(tex: Expander): number {
  return Math.min(Math.max(1, Number(tex.optionalString()) || 1), 99);
}

/** What follows `\arrow`: `[span]{direction,label places,style}` and a label for each place. */
function readArrow(tex: Expander): Arrow {
  const span = readSpan(tex);
  const [compass = '', ...rest] = tex.stringArgument().split(/\s*,\s*/);
  const way = [...compass]
    .map((letter) => STEPS[letter] ?? '')
    .join('')
    .repeat(span);
  const leftSide = `${way.includes('r') ? 't' : way.includes('l') ? 'b' : ''}${way.includes('u') ? 'l' : way.includes('d') ? 'r' : ''}`;
  const options = rest.flatMap((option) =>
    /^[tblr]+$/.test(option)
      ? [...option].flatMap((side) => [',"', tex.argument(), leftSide.includes(side) ? '"' : `"'`])
      : `,${STYLES.get(option) ?? `diagram arrow ${option}`}`,
  );
  return { way, options };
}

function readRow(tex: Expander): Cell[] {
  const cells: Cell[] = [];
  for (let token = tex.nextSolid(); token; token = tex.nextSolid()) {
    if (isControl(token, 'node')) {
      for (let span = readSpan(tex); span > 1; span--) cells.push({ entry: [[]], arrows: [] });
      cells.push({ entry: [tex.argument()], arrows: [] });
    } else if (isControl(token, 'arrow')) cells.at(-1)?.arrows.push(readArrow(tex));
    else if (!isControl(token, 'par')) cells.at(-1)?.entry.push([token]);
  }
  return cells;
}

/** The `diagram` environment of pb-diagram, which is redrawn with tikz-cd. */
export function pbDiagram(doc: Typesetter): void {
  const { tex } = doc;
  doc.environment('diagram', () => {
    const body = readPicture(doc, 'diagram');
    const rows = splitTokens(body, (token) => isControl(token, '\\')).flatMap((row) =>
      tex.input.within(row, () => [...Array.from({ length: readSpan(tex) - 1 }, () => []), readRow(tex)]),
    );
    planDiagram(doc, rows, 'sep=large', `\\begin{diagram}${sourceByLines(body)}\\end{diagram}`);
  });
}
