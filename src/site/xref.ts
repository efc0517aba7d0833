import { encodePath, rootHref } from '../render/html/addresses.js';
import type { Asset } from '../typeset/figures/settings.js';
import type { XrefManual } from './data.js';
import type { PlacedManual } from './manual-pages.js';

export const XREF_VERSION = 1;

export function xrefManual({ name, title, pages, collected }: PlacedManual): XrefManual {
  const targets = collected.targets.all.map(({ kind, logic, name: targetName, number, address }) => ({
    kind,
    ...(logic && { logic }),
    name: targetName,
    ...(number !== undefined && { number }),
    href: rootHref(address),
  }));
  return { name, title, pages: pages.map((page) => encodePath(page.path)), targets };
}

export function xrefAsset(manuals: readonly XrefManual[]): Asset {
  return { path: 'xref.json', content: `${JSON.stringify({ version: XREF_VERSION, manuals })}\n` };
}
