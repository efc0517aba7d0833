import { basename, extname } from 'node:path';
import { digestOf } from '../../base/cache-folder.js';
import type { Image, Size } from '../../base/tree/nodes.js';
import { isPostScript, statedPdfSize, type WebImage, webImage } from './image-formats.js';
import type { Asset, FigureSettings } from './settings.js';

/** Screen readers cannot pause within an alternative text. */
const ALT_LENGTH = 250;

function asAltText(words: string): string {
  const line = words.replace(/[\s\p{C}]+/gu, ' ').trim();
  return line.length > ALT_LENGTH ? `${line.slice(0, line.lastIndexOf(' ', ALT_LENGTH))} …` : line;
}

/** The sides of A4 and of Letter, in points. */
const SHEETS = [
  [597.5, 845],
  [614.3, 795],
] as const;

function isSheet({ width, height }: Size): boolean {
  const [short, long] = [Math.min(width, height), Math.max(width, height)];
  return SHEETS.some(([across, down]) => Math.abs(short - across) + Math.abs(long - down) < 4);
}

/** Whether the printed picture was cut from this drawing: it is much larger, and a sheet of paper or of another shape. */
function isUncropped(drawing: Size, printed: Size): boolean {
  const [across, down] = [drawing.width / printed.width, drawing.height / printed.height];
  return across * down > 1.5 && (isSheet(drawing) || Math.max(across / down, down / across) > 1.1);
}

async function bestImage(image: Image, bytes: Buffer, { files, cache }: FigureSettings): Promise<WebImage> {
  const found = await webImage(bytes, image.request.page ?? 1, cache);
  const original = image.original === undefined ? undefined : files.bytes(image.original, image.at);
  const printed = original && statedPdfSize(original);
  return original && printed && isUncropped(found, printed) ? webImage(original, 1, cache) : found;
}

/** Makes the image's file for the site, and points the image at it. */
export async function prepareImage(
  image: Image,
  caption: string | undefined,
  settings: FigureSettings,
): Promise<Asset | undefined> {
  const { prefix, files, diagnostics } = settings;
  const { path, at } = image;
  const bytes = image.isMissing ? undefined : files.bytes(path, at);
  if (!bytes) return undefined;
  if (isPostScript(bytes)) {
    const hint = 'Put an SVG, PDF or PNG of the same name beside it; epstopdf makes one';
    diagnostics.unsupported('image', `${basename(path)} is PostScript, which cannot be shown`, at, hint);
    return undefined;
  }
  try {
    const found = await bestImage(image, bytes, settings);
    const { content, extension, width, height, words, removed } = found;
    if (!(width > 0 && height > 0 && Number.isFinite(width * height))) throw new Error('it has no size');
    if (removed?.length) {
      const message = `Left out of ${basename(path)}, since it could run or load something: ${removed.join(', ')}`;
      diagnostics.warn('unsafe-image', message, at);
    }
    const stem = basename(path, extname(path));
    const name = `${stem.replace(/[^\w-]/g, '-')}-${digestOf(content).slice(0, 8)}.${extension}`;
    image.asset = { path: `${prefix}figures/${name}`, width, height };
    image.isLineArt = found.isLineArt;
    image.alt ??= asAltText(caption || words?.trim() || stem.replace(/[-_]/g, ' '));
    return { path: image.asset.path, content };
  } catch (error) {
    const reason = error instanceof RangeError || !(error instanceof Error) ? 'it is damaged' : error.message;
    diagnostics.warn('unreadable-image', `Cannot show ${basename(path)}: ${reason}`, at);
    return undefined;
  }
}
