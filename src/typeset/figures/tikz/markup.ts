import { rounded, shape } from '../../../base/tree/drawing.js';
import type { Sketch } from '../../../base/tree/nodes.js';
import { toXml } from '../xml.js';
import { type DviItem, readDvi } from './dvi.js';
import { unicodeOf } from './encodings.js';
import { type Outlines, UNITS_PER_EM } from './outlines.js';

type Character = Extract<DviItem, { kind: 'character' }>;

/** The colour of a special such as `rgb 1 0 0`. */
function hexColor(specification: string): string {
  const [model, ...rest] = specification.trim().split(/\s+/);
  const values = rest.map(Number);
  const [first = 0, , , key = 0] = values;
  const rgb =
    model === 'rgb'
      ? values
      : model === 'cmyk'
        ? values.slice(0, 3).map((value) => 1 - Math.min(1, value + key))
        : [first, first, first];
  return `#${Buffer.from(rgb.map((value) => Math.round(value * 255))).toString('hex')}`;
}

/** Characters that follow one another in one line, as text of the same extent. */
function textOver(run: readonly Character[], outlines: Outlines): string {
  const [first] = run;
  if (!first) return '';
  let [words, accent, end] = ['', '', first.x];
  for (const { font, code, x, size } of run) {
    const letter = unicodeOf(font, code);
    if (x - end > 0.15 * size) words += ' ';
    end = x + outlines.glyph(font, code).advance * size;
    // TeX sets an accent before its letter, Unicode after.
    if (/\p{M}/u.test(letter)) accent = letter;
    else [words, accent] = [words + letter + accent, ''];
  }
  if (!words.trim() || end <= first.x) return '';
  const place = { x: first.x, y: first.y, 'font-size': first.size, textLength: end - first.x };
  return toXml(shape('text', { ...place, lengthAdjust: 'spacingAndGlyphs' }, [`${words.normalize()} `]));
}

/**
 * The SVG that PGF's specials spell, with TeX's characters and rules in it. The document can write specials too, so none
 * of it is to be trusted. A label's place is a `g` with the attribute `label`.
 */
export function markupOf(
  dvi: Buffer,
  outlines: Outlines,
): Pick<Sketch, 'view' | 'depth'> & { markup: string } {
  const glyphs = new Map<string, string>();
  const colors: string[] = [];
  let box: Pick<Sketch, 'view' | 'depth'> | undefined;
  let markup = '';
  let run: Character[] = [];
  const ink = (): Record<string, string> => ({ fill: colors.at(-1) ?? '#000' });

  function endRun(): void {
    if (run.length === 0) return;
    const uses = run.map(({ font, code, x, y, size }) => {
      const id = `${font}-${code}`;
      glyphs.set(id, toXml(shape('path', { id, d: outlines.glyph(font, code).path })));
      const transform = `translate(${rounded(x)} ${rounded(y)})scale(${rounded(size)}e-${Math.log10(UNITS_PER_EM)})`;
      return shape('use', { href: `#${id}`, transform });
    });
    markup += toXml(shape('g', { ...ink(), stroke: 'none' }, uses)) + textOver(run, outlines);
    run = [];
  }

  function special(text: string, x: number, y: number): void {
    const [name, ...values] = text.split(' ');
    if (name === 'color' && values[0] === 'push') colors.push(hexColor(values.slice(1).join(' ')));
    else if (name === 'color' && values[0] === 'pop') colors.pop();
    else if (name === 'isadoc:box') {
      const [width = 0, height = 0, depth = 0] = values.map((value) => Number.parseFloat(value) || 0);
      box = { view: { x, y: y - height, width, height: height + depth }, depth };
    } else if (name === 'isadoc:label')
      markup += toXml(shape('g', { label: values[0] ?? '', x, y, size: values[1] ?? '', ...ink() }));
    else if (name === 'dvisvgm:raw') {
      markup += text
        .slice(name.length + 1)
        .replace(/<svg beginpicture>|<\/svg endpicture>|\{\?nl\}/g, '')
        // PGF's driver turns strokes off around text, and so for the nodes of a matrix too.
        .replace('<g stroke="none"', '<g')
        .replaceAll('{?x}', String(rounded(x)))
        .replaceAll('{?y}', String(rounded(y)));
    }
  }

  for (const mark of readDvi(dvi, (font, code) => outlines.glyph(font, code).advance)) {
    const { x, y } = mark;
    const last = run.at(-1);
    if (mark.kind !== 'character' || (last && Math.abs(y - last.y) > 0.6 * last.size)) endRun();
    if (mark.kind === 'special') special(mark.text, x, y);
    else if (box && mark.kind === 'character') run.push(mark);
    else if (box && mark.kind === 'rule') {
      const { width, height } = mark;
      markup += toXml(shape('rect', { x, y: y - height, width, height, stroke: 'none', ...ink() }));
    }
  }
  endRun();
  if (!box) throw new Error('TeX drew nothing');
  return { ...box, markup: `<g><defs>${[...glyphs.values()].join('')}</defs>${markup}</g>` };
}
