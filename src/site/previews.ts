import { Diagnostics } from '../base/source/diagnostics.js';
import { isToolKind } from '../base/tree/declaration.js';
import type { Address } from '../base/tree/nodes.js';
import { isEntity } from '../link/targets.js';
import { unwrapped } from '../render/html/blocks.js';
import { declarationCode, declarationHead, usedByFold } from '../render/html/declaration-previews.js';
import type { Content } from '../render/html/hast.js';
import { previewHead, previewSection, previewText } from '../render/html/previews.js';
import { type RenderContext, Renderer } from '../render/html/renderer.js';
import { DATA_PATHS, type Previews } from '../render/search/format.js';
import type { DataFile } from './data-file.js';
import type { PlacedManual } from './manual-pipeline.js';
import { toHtml } from './stringify.js';
import type { Users } from './used-by.js';

/** A part of a preview. Those with the same key are rendered and stored once. */
type Piece = [key: object | number, render: (html: Renderer) => Content[]];

interface PagePreviews extends Previews {
  html: Renderer;
  positions: Map<Piece[0], number>;
}

/** A file for each page, with the previews of what can be linked to on it. Their links start at that page. */
export function previewFiles(
  { pages, filePages, collected, code, prefix }: PlacedManual,
  shared: RenderContext,
  users: Users,
): DataFile[] {
  // The pages report whatever is wrong with these nodes.
  const context = { ...shared, diagnostics: new Diagnostics() };
  const files = new Map<string, PagePreviews>();
  for (const { path } of [...pages, ...filePages]) {
    const html = new Renderer(context, path);
    html.isCopy = true;
    files.set(path, { html, pieces: [], ids: [], positions: new Map() });
  }

  function add({ page, id }: Address, pieces: readonly Piece[]): void {
    const file = files.get(page);
    if (!file || id === undefined) return;
    for (const [key, render] of pieces) {
      if (!file.positions.has(key)) file.positions.set(key, file.pieces.push(toHtml(render(file.html))) - 1);
    }
    file.ids.push([id, pieces.map(([key]) => file.positions.get(key) ?? 0)]);
  }

  for (const target of collected.targets.all) {
    const { address, section, syntax, descriptions } = target;
    if (isEntity(target)) {
      add(address, [
        [target, (html) => previewHead(target, html)],
        ...syntax.map((rail): Piece => [rail, (html) => html.all([rail])]),
        ...descriptions.map((about): Piece => [about.node, (html) => previewText(about, html)]),
      ]);
    } else if (target.kind === 'label' && section && target.number === section.heading.number) {
      if (/chapter|section|part/.test(target.counter ?? ''))
        add(address, [[section, (html) => previewSection(section, html)]]);
    }
  }
  for (const shown of new Set(code.declarations.values())) {
    const { address, command, declaration } = shown;
    if (declaration.kind === 'file') continue;
    const pieces: Piece[] = [[shown, (html) => declarationHead(shown, html)]];
    // The code of a tool may be hundreds of lines of ML.
    if (command && (!isToolKind(declaration.kind) || declaration.command === 'method'))
      pieces.push([command, (html) => declarationCode(shown, html)]);
    const count = users.countAt(address);
    if (!isToolKind(declaration.kind)) pieces.push([count, (html) => usedByFold(count, prefix !== '', html)]);
    add(address, pieces);
  }
  for (const [rail, { address }] of collected.rules) add(address, [[rail, (html) => html.all([rail])]]);
  for (const { item, page } of collected.bibliography)
    add({ page, id: item.id }, [[item, (html) => unwrapped(item.children, html)]]);
  return Array.from(files, ([path, { pieces, ids }]) => ({
    path: DATA_PATHS.previews(path),
    value: { pieces, ids },
  }));
}
