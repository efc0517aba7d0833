import { createHash } from 'node:crypto';
import { basename, extname } from 'node:path';
import type { Diagnostics } from '../source/diagnostics.js';
import type { SourceTree } from '../source/source-tree.js';
import type { Root } from '../tree/nodes.js';
import { findAll } from '../tree/walk.js';

/** A file of the site that is not a page. */
export interface Asset {
  /** From the site's root. */
  path: string;
  content: string | Buffer;
}

export interface FigureSettings {
  /** The manual's folder in the site. */
  prefix: string;
  files: SourceTree;
  diagnostics: Diagnostics;
  cache: string | undefined;
}

const WEB_FORMATS = new Set(['.svg', '.png', '.jpg', '.jpeg', '.gif', '.webp']);

/** Makes the files that the manual's images need, in the folder `prefix`, and points the images at them. */
export async function prepareFigures(
  root: Root,
  { prefix, files, diagnostics }: FigureSettings,
): Promise<Asset[]> {
  const assets = new Map<string, Asset>();
  for (const image of findAll(root.children, 'image')) {
    const format = extname(image.path).toLowerCase();
    if (!WEB_FORMATS.has(format))
      diagnostics.unsupported(
        'image',
        `Cannot show a ${format} image`,
        image.at,
        'Put an SVG or PNG of it beside it',
      );
    const content = WEB_FORMATS.has(format) ? files.bytes(image.path, image.at) : undefined;
    if (!content) continue;
    const digest = createHash('sha256').update(content).digest('hex').slice(0, 8);
    image.asset = `${prefix}figures/${basename(image.path, extname(image.path)).replace(/[^\w-]/g, '-')}-${digest}${format}`;
    assets.set(image.asset, { path: image.asset, content });
  }
  return [...assets.values()];
}
