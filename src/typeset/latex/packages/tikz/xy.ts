import { text } from '../../../../base/tree/walk.js';
import type { Expander } from '../../../../read/tex/expander.js';
import { Cat, detokenize, isControl, splitTokens, type Token } from '../../../../read/tex/tokens.js';
import { paperOnly } from '../../paper-only.js';
import type { Typesetter } from '../../typesetter.js';
import { type Cell, planDiagram } from './diagram.js';
import { sourceByLines } from './plan.js';
import { readPicture } from './read.js';
import { readArrow, readTwoCell } from './xy-arrows.js';

/** What follows `*` in an entry such as `*++[o][F=]{a}`, as options of a node. */
function readFrame(tex: Expander): string {
  const options: string[] = [];
  let margin = 1;
  for (;;) {
    const modifier = tex.optionalString();
    if (modifier === 'o') options.push('circle');
    else if (modifier?.startsWith('F'))
      options.push(`draw${{ '=': ',double', '.': ',dotted' }[modifier.charAt(1)] ?? ''}`);
    else if (tex.accept('+')) margin += 1.5;
    else if (modifier === undefined) return `|[${[...options, `inner sep=${margin}pt`]}]|`;
  }
}

function readCell(tex: Expander): Cell {
  const frame = tex.accept('*') ? readFrame(tex) : '';
  const entry: Token[] = [];
  const arrows: Cell['arrows'] = [];
  for (let token = tex.input.next(); token; token = tex.input.next()) {
    const [, steps, half] =
      (token.cat === Cat.Control && /^(x|[udlr]+?)(upper|lower)?twocell$/.exec(token.text)) || [];
    if (isControl(token, 'ar')) arrows.push(readArrow(tex));
    else if (steps) arrows.push(...readTwoCell(tex, steps, half));
    else if (!isControl(token, 'par')) entry.push(token);
  }
  return { entry: [frame, entry], arrows };
}

/** Xy-pic's `\xymatrix`, which is redrawn with tikz-cd. */
export function xy(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('xymatrix', () => {
    const setup: Token[] = [];
    while (tex.peek() && tex.peek()?.cat !== Cat.BeginGroup) setup.push(tex.input.next() as Token);
    const body = tex.argument();
    const spacing = Array.from(
      detokenize(setup).matchAll(/@([RC]?)=\s*(-?[\d.]+[a-z]{2})/g),
      ([, which, length]) => (which ? `${which === 'R' ? 'row' : 'column'} sep=${length}` : `sep=${length}`),
    );
    const rows = splitTokens(body, (token) => isControl(token, '\\')).map((row) =>
      splitTokens(row, ({ cat }) => cat === Cat.Alignment).map((cell) =>
        tex.input.within(cell, () => readCell(tex)),
      ),
    );
    const options = ['sep=1.6em', 'cells={nodes={inner sep=3pt}}', ...spacing].join(',');
    planDiagram(doc, rows, options, `\\xymatrix${detokenize(setup)}{${sourceByLines(body)}}`);
  });
  // Around a matrix, `\xy/u10pt/` only moves it up or down in its line.
  tex.command('xy', (token) => {
    tex.optional('/', '/');
    const next = tex.nextSolid();
    tex.input.back(next);
    if (isControl(next, 'xymatrix')) return;
    const hint = 'Its source is shown. An SVG or PDF of it can be included instead';
    doc.diagnostics.unsupported('picture', 'Of Xy-pic only \\xymatrix is drawn', tex.at(token), hint);
    doc.out.embed({
      type: 'code',
      variant: 'verbatim',
      children: [text(sourceByLines(readPicture(doc, 'xy')))],
    });
  });
  paperOnly(
    tex,
    { names: 'xyoption', takes: ['required'] },
    { names: 'SelectTips', takes: ['required', 'required'] },
    { names: 'endxy UseAllTwocells UseTwocells UseHalfTwocells UseTips CompileMatrices' },
  );
}

/** Xy-pic is older than `\usepackage`, and often loaded by `\input xy`. */
export function xyByInput(doc: Typesetter): void {
  const { tex } = doc;
  const input = tex.meaning('input');
  tex.command('input', (token) => {
    const name = tex.input.lexer?.lookingAt(/ *(\{xy(pic)?\}|xy(pic)?(?=\s))/y);
    if (name) {
      tex.input.lexer?.skip(name.length);
      xy(doc);
    } else if (input.kind === 'command') input.run(token);
  });
}
