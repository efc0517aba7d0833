import { classed, element, percent, textNode } from './hast.js';
import type { Handlers } from './renderer.js';

export const DRAWING_HANDLERS = {
  image({ asset, width, height, path }, html) {
    const alt = path.replace(/^.*[/\\]|\.\w+$/g, '');
    if (asset === undefined) return classed('span', 'dangling', [textNode(alt)]);
    const style = width ? `width:${percent(width)}` : height ? `height:${height}px` : undefined;
    return element('img', { src: html.href({ page: asset }), alt, style, loading: 'lazy' });
  },
} satisfies Partial<Handlers>;
