import type { Division, Panel } from '../../../base/tree/nodes.js';
import type { Token } from '../../../read/tex/tokens.js';
import type { Typesetter } from '../typesetter.js';

/** Opens the panel, which lasts until the present group ends. Its content goes into panes. */
export function openPanel(doc: Typesetter, panel: Panel): void {
  doc.grid.value = undefined;
  doc.openBlock(panel);
}

/** Adds a title to the panel, or one between its panes. */
export function addBanner(doc: Typesetter, panel: Panel, title: readonly Token[]): void {
  endPane(doc, panel);
  panel.children.push(
    doc.fill<Division>({ type: 'division', role: 'banner', children: [] }, 'blocks', title),
  );
}

/** Ends the panel's pane, if it has one, and begins the next. */
export function beginPane(doc: Typesetter, panel: Panel): void {
  endPane(doc, panel);
  const pane: Division = { type: 'division', role: 'pane', children: [] };
  panel.children.push(pane);
  doc.out.enter(pane, 'blocks');
}

export function endPane(doc: Typesetter, panel: Panel): void {
  const last = panel.children.at(-1);
  if (last?.type === 'division') doc.out.leave(last);
}
