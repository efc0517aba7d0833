import type { Panel } from '../../base/tree/nodes.js';
import { type Content, element } from './hast.js';
import type { Renderer } from './renderer.js';

/** The document's colours are only hues to the style sheet, which keeps the text readable in both themes. */
export function panel({ frame, ground, isSideBySide, children }: Panel, html: Renderer): Content {
  const colors = [frame && `--frame:${frame}`, ground && `--ground:${ground}`].filter(Boolean);
  const className = ['panel', ...(isSideBySide ? ['side-by-side'] : [])];
  return element('div', { className, style: colors.join(';') || undefined }, html.all(children));
}
