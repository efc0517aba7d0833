import type { Figure, Image, Node, Root } from '../../base/tree/nodes.js';
import { findAll, oneLine, walk } from '../../base/tree/walk.js';
import { highlightProgram } from './highlight.js';
import { prepareImage } from './image-files.js';
import type { Asset, FigureSettings } from './settings.js';

/** The caption of each image that has a figure to itself. */
function captionsOf(figures: readonly Figure[]): Map<Image, string> {
  const captions = new Map<Image, string>();
  for (const { children } of figures) {
    const [image, ...others] = findAll(children, 'image');
    const [caption] = findAll(children, 'caption');
    if (image && caption && others.length === 0) captions.set(image, oneLine(caption.children));
  }
  return captions;
}

export function needsPreparing({ type }: Node): boolean {
  return type === 'drawing' || type === 'program' || type === 'image';
}

/** Draws what the typesetter only planned, highlights listings, and gives the files that the images need. */
export async function prepareFigures(root: Root, settings: FigureSettings): Promise<Asset[]> {
  const planned: Node[] = [];
  const figures: Figure[] = [];
  walk(root.children, (node) => {
    if (node.type === 'figure') figures.push(node);
    else if (needsPreparing(node)) planned.push(node);
  });
  const sketches = planned.filter((node) => node.type === 'drawing');
  if (sketches.some(({ plan }) => plan?.kind === 'tex'))
    await (await import('./tikz/draw.js')).drawWithTex(sketches, settings);
  if (sketches.some(({ plan }) => plan?.kind === 'graph'))
    (await import('./import-graph.js')).drawGraphs(sketches, root);
  for (const program of planned.filter((node) => node.type === 'program')) await highlightProgram(program);

  const assets = new Map<string, Asset>();
  const images = planned.filter((node) => node.type === 'image');
  const captions = captionsOf(figures);
  for (const image of images) {
    const asset = await prepareImage(image, captions.get(image), settings);
    if (asset) assets.set(asset.path, asset);
  }
  return [...assets.values()];
}
