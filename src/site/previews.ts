import { Diagnostics } from '../base/source/diagnostics.js';
import { append } from '../base/source/multimap.js';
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

type Preview = [id: string, pieces: readonly Piece[]];

/** The previews of what can be linked to, by the paths of their pages. */
function previewsByPage({ collected, code, prefix }: PlacedManual, users: Users): Map<string, Preview[]> {
  const byPage = new Map<string, Preview[]>();
  function add({ page, id }: Address, pieces: readonly Piece[]): void {
    if (id !== undefined) append(byPage, page, [id, pieces]);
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
  return byPage;
}

function rendered(previews: readonly Preview[], html: Renderer): Previews {
  const pieces: string[] = [];
  const positions = new Map<Piece[0], number>();
  function positionOf([key, render]: Piece): number {
    const position = positions.get(key) ?? pieces.push(toHtml(render(html))) - 1;
    positions.set(key, position);
    return position;
  }
  return { pieces, ids: previews.map(([id, own]) => [id, own.map(positionOf)]) };
}

/** A file for each page, made only when it is taken, since all would fill much memory. Its links start at that page. */
export function* previewFiles(
  manual: PlacedManual,
  shared: RenderContext,
  users: Users,
): Generator<DataFile> {
  // The pages report whatever is wrong with these nodes.
  const context = { ...shared, diagnostics: new Diagnostics() };
  const byPage = previewsByPage(manual, users);
  for (const { path } of [...manual.pages, ...manual.filePages]) {
    const html = new Renderer(context, path);
    html.isCopy = true;
    yield { path: DATA_PATHS.previews(path), value: rendered(byPage.get(path) ?? [], html) };
  }
}
