import type { CacheOption } from '../../base/cache-option.js';
import { decode } from '../../base/source/decode.js';
import type { Size } from '../../base/tree/nodes.js';
import { cached } from './cache.js';
import { safeShape } from './safe-svg.js';
import { parseXml, toXml } from './xml.js';

/** An image that browsers show, with its natural size in points. */
export interface WebImage extends Size {
  extension: string;
  content: Buffer | string;
  /** The words in it, where they are known. */
  words?: string | undefined;
  removed?: string[];
  /** Whether it is a vector drawing with no photograph or other bitmap in it. */
  isLineArt?: boolean;
}

const INCH = 72.27;
const UNITS: Readonly<Record<string, number>> = { '': 96, px: 96, pt: 72, pc: 6, in: 1, cm: 2.54, mm: 25.4 };

/** Without a stated resolution pdfTeX takes 72 dots an inch. */
function bitmap(extension: string, content: Buffer, width: number, height: number, dots = 0): WebImage {
  const point = INCH / (dots > 1 ? dots : 72);
  return { extension, content, width: width * point, height: height * point };
}

function png(bytes: Buffer): WebImage {
  const density = bytes.subarray(0, bytes.indexOf('IDAT')).indexOf('pHYs');
  const dots =
    density > 0 && bytes[density + 12] === 1 ? Math.round(bytes.readUInt32BE(density + 4) * 0.0254) : 0;
  return bitmap('png', bytes, bytes.readUInt32BE(16), bytes.readUInt32BE(20), dots);
}

function jpeg(bytes: Buffer): WebImage {
  const unit = bytes.toString('latin1', 6, 10) === 'JFIF' ? [0, 1, 2.54][bytes[13] ?? 0] : 0;
  let offset = 2;
  const isFrame = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
  while (!isFrame(bytes.readUInt8(offset + 1)))
    offset += bytes[offset + 1] === 0xff ? 1 : 2 + bytes.readUInt16BE(offset + 2);
  const dots = bytes.readUInt16BE(14) * (unit ?? 0);
  return bitmap('jpg', bytes, bytes.readUInt16BE(offset + 7), bytes.readUInt16BE(offset + 5), dots);
}

/** Each of its three layouts has the size in another place. */
function webp(bytes: Buffer): WebImage {
  const layout = bytes.toString('latin1', 12, 16);
  if (layout === 'VP8X')
    return bitmap('webp', bytes, bytes.readUIntLE(24, 3) + 1, bytes.readUIntLE(27, 3) + 1);
  if (layout === 'VP8 ')
    return bitmap('webp', bytes, bytes.readUInt16LE(26) & 0x3fff, bytes.readUInt16LE(28) & 0x3fff);
  if (layout !== 'VP8L') throw new Error('it is damaged');
  const size = bytes.readUInt32LE(21);
  return bitmap('webp', bytes, (size & 0x3fff) + 1, ((size >>> 14) & 0x3fff) + 1);
}

function svg(bytes: Buffer): WebImage {
  const removed = new Set<string>();
  const written = parseXml(decode(bytes).text).find(({ tag }) => tag === 'svg');
  const root = written && safeShape(written, 'file', removed);
  if (!root) throw new Error('it is no PNG, JPEG, GIF, WebP, SVG or PDF file');
  const { attributes } = root;
  const [, , across = 300, down = 150] =
    attributes.viewBox
      ?.trim()
      .split(/[\s,]+/)
      .map(Number) ?? [];
  const inches = (length = ''): number => {
    const [, number, unit = ''] = /^([\d.]+)([a-z]*)$/.exec(length.trim()) ?? [];
    return Number(number) / (UNITS[unit] ?? Number.NaN);
  };
  const width = inches(attributes.width) || (inches(attributes.height) * across) / down || across / 96;
  const height = inches(attributes.height) || (width * down) / across;
  // Without a view box it would be cut off where it should shrink.
  attributes.viewBox ??= `0 0 ${width * 96} ${height * 96}`;
  attributes.xmlns = 'http://www.w3.org/2000/svg';
  const title = root.children.find((child) => typeof child !== 'string' && child.tag === 'title');
  const words =
    typeof title === 'object'
      ? title.children.filter((part) => typeof part === 'string').join('')
      : undefined;
  const size = { width: width * INCH, height: height * INCH };
  const content = toXml(root);
  const isLineArt = !content.includes('<image');
  return { extension: 'svg', content, ...size, words, removed: [...removed], isLineArt };
}

async function pdf(bytes: Buffer, page: number, cache: CacheOption): Promise<WebImage> {
  const made = await cached(cache, ['pdf', String(page), bytes], async () => {
    const { renderPdf } = await import('./pdf.js');
    return renderPdf(bytes, page);
  });
  // A PDF never packs the dictionary of a stream, so that of an image can be read as it is.
  const isLineArt = !/\/Subtype\s*\/Image\b/.test(bytes.toString('latin1'));
  return { ...made, extension: 'png', content: Buffer.from(made.content, 'base64'), isLineArt };
}

/** The size of a PDF's first page, where it can be seen without unpacking the file. */
export function statedPdfSize(bytes: Buffer): Size | undefined {
  const text = bytes.toString('latin1');
  const box = /\/CropBox\s*\[([^\]]{1,200})\]/.exec(text) ?? /\/MediaBox\s*\[([^\]]{1,200})\]/.exec(text);
  const [left = 0, bottom = 0, right = 0, top = 0] = box?.[1]?.trim().split(/\s+/).map(Number) ?? [];
  const size = { width: ((right - left) * INCH) / 72, height: ((top - bottom) * INCH) / 72 };
  return size.width > 0 && size.height > 0 ? size : undefined;
}

export function isPostScript(bytes: Buffer): boolean {
  return /^(%!|\xc5\xd0\xd3\xc6)/.test(bytes.toString('latin1', 0, 4));
}

/** Goes by the content, since names mislead. Throws for a file that is damaged. */
export async function webImage(bytes: Buffer, page: number, cache: CacheOption): Promise<WebImage> {
  const start = bytes.toString('latin1', 0, 16);
  if (start.startsWith('\x89PNG')) return png(bytes);
  if (start.startsWith('\xff\xd8')) return jpeg(bytes);
  if (start.startsWith('RIFF') && start.startsWith('WEBP', 8)) return webp(bytes);
  if (start.startsWith('GIF8')) return bitmap('gif', bytes, bytes.readUInt16LE(6), bytes.readUInt16LE(8));
  return start.includes('%PDF') ? pdf(bytes, page, cache) : svg(bytes);
}
