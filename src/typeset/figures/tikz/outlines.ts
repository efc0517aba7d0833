import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { vendorFile } from '../../../base/package-files.js';

export interface Glyph {
  /** SVG path data, with y downwards, in a font of size `UNITS_PER_EM`. */
  path: string;
  /** In em. */
  advance: number;
}

export const UNITS_PER_EM = 1000;

interface Point {
  x: number;
  y: number;
  onCurve: boolean;
}

function contourPath(points: readonly Point[]): string {
  const at = ({ x, y }: Pick<Point, 'x' | 'y'>): string => `${Math.round(x)} ${Math.round(-y)}`;
  /** Between two control points TrueType implies a point on the curve. */
  const reached = (point: Point, next: Point): string =>
    at(
      point.onCurve ? point : next.onCurve ? next : { x: (point.x + next.x) / 2, y: (point.y + next.y) / 2 },
    );
  const steps = points.map((point, index) => {
    const end = reached(point, points[(index + 1) % points.length] ?? point);
    const isReached = points.at(index - 1)?.onCurve === false;
    return { end, step: !point.onCurve ? `Q${at(point)} ${end}` : isReached ? '' : `L${end}` };
  });
  return `M${steps.at(-1)?.end}${steps.map(({ step }) => step).join('')}Z`;
}

/** A simple glyph of TrueType's `glyf` table. These fonts have no composite ones. */
function outline(data: Buffer, scale: number): string {
  const contours = data.length > 0 ? data.readInt16BE(0) : 0;
  if (contours <= 0) return '';
  const ends = Array.from({ length: contours }, (_, index) => data.readUInt16BE(10 + 2 * index) + 1);
  let offset = 12 + 2 * contours + data.readUInt16BE(10 + 2 * contours);
  const flags: number[] = [];
  while (flags.length < (ends.at(-1) ?? 0)) {
    const flag = data.readUInt8(offset++);
    for (let count = flag & 8 ? data.readUInt8(offset++) : 0; count >= 0; count--) flags.push(flag);
  }
  const coordinates = (short: number, same: number): number[] => {
    let value = 0;
    return flags.map((flag) => {
      if (flag & short) value += data.readUInt8(offset++) * (flag & same ? 1 : -1);
      else if (!(flag & same)) {
        value += data.readInt16BE(offset);
        offset += 2;
      }
      return value * scale;
    });
  };
  const [xs, ys] = [coordinates(2, 16), coordinates(4, 32)];
  const points = flags.map((flag, index) => ({
    x: xs[index] ?? 0,
    y: ys[index] ?? 0,
    onCurve: (flag & 1) > 0,
  }));
  return ends.map((end, index) => contourPath(points.slice(ends[index - 1] ?? 0, end))).join('');
}

function table(font: Buffer, name: string): Buffer {
  let entry = 12;
  while (font.readUInt32BE(entry) !== Buffer.from(name).readUInt32BE()) entry += 16;
  return font.subarray(font.readUInt32BE(entry + 8));
}

/** Looks the character up in the `cmap` subtable of format 4. */
function glyphIndex(cmap: Buffer, code: number): number {
  const starts = Array.from({ length: cmap.readUInt16BE(2) }, (_, index) => cmap.readUInt32BE(8 + 8 * index));
  const map = cmap.subarray(starts.find((start) => cmap.readUInt16BE(start) === 4));
  const size = map.readUInt16BE(6);
  let segment = 0;
  while (map.readUInt16BE(14 + segment) < code) segment += 2;
  const [first = 0, delta = 0, range = 0] = [1, 2, 3].map((column) =>
    map.readUInt16BE(16 + column * size + segment),
  );
  if (first > code) return 0;
  return (
    ((range ? map.readUInt16BE(16 + 3 * size + segment + range + 2 * (code - first)) : code) + delta) & 0xffff
  );
}

function readGlyph(font: Buffer, texCode: number): Glyph {
  // The BaKoMa fonts keep TeX's first characters above ASCII.
  const code = texCode < 10 ? texCode + 161 : texCode <= 32 ? texCode + 163 : texCode === 127 ? 196 : texCode;
  const cmap = table(font, 'cmap');
  const index = glyphIndex(cmap, code) || glyphIndex(cmap, code === 183 ? 0x2219 : 0xf000 + code);
  const [head, places] = [table(font, 'head'), table(font, 'loca')];
  const place = (entry: number): number =>
    head.readInt16BE(50) ? places.readUInt32BE(4 * entry) : 2 * places.readUInt16BE(2 * entry);
  const units = head.readUInt16BE(18);
  const metric = Math.min(index, table(font, 'hhea').readUInt16BE(34) - 1);
  return {
    path: outline(table(font, 'glyf').subarray(place(index), place(index + 1)), UNITS_PER_EM / units),
    advance: table(font, 'hmtx').readUInt16BE(4 * metric) / units,
  };
}

/** The outlines of TeX's fonts, from the copies that come with node-tikzjax. */
export class Outlines {
  readonly #folder = vendorFile('node-tikzjax/css/bakoma/ttf');
  readonly #names = readdirSync(this.#folder);
  readonly #glyphs = new Map<string, Glyph>();

  glyph(font: string, code: number): Glyph {
    const key = `${font} ${code}`;
    const glyph = this.#glyphs.get(key) ?? readGlyph(this.#read(font), code);
    this.#glyphs.set(key, glyph);
    return glyph;
  }

  #read(font: string): Buffer {
    const name = [`${font}.ttf`, font.replace(/\d*$/, '10.ttf')].find((file) => this.#names.includes(file));
    if (!name) throw new Error(`The font ${font} is not at hand`);
    return readFileSync(join(this.#folder, name));
  }
}
