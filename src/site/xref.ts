import type { Declaration } from '../base/tree/nodes.js';
import { oneLine } from '../base/tree/walk.js';
import { encodePath, rootHref } from '../render/html/addresses.js';
import type { Asset } from '../typeset/figures/settings.js';
import type { XrefManual, XrefTarget } from './data.js';
import { declarationFilePath } from './declaration-file.js';
import { printedIndexPaths } from './index-pages.js';
import type { PlacedManual } from './manual-pipeline.js';
import { shortened } from './shortened.js';

export const XREF_VERSION = 1;

/** In characters. The file is meant to stay small. */
const INTRODUCTION_LENGTH = 300;

function toolDetails({ description, parameters }: Partial<Declaration> = {}): Partial<XrefTarget> {
  return { ...(description && { description }), ...(parameters && { parameters }) };
}

export function xrefManual(manual: PlacedManual): XrefManual {
  const { name, title, pages, collected, code, analysis, prefix } = manual;
  const entries = collected.targets.all.map((target): XrefTarget => {
    const { kind, logic, number, address, declaration, declaredAt } = target;
    return {
      kind,
      ...(logic && { logic }),
      name: target.name,
      ...(number !== undefined && { number }),
      href: rootHref(address),
      ...(declaredAt &&
        !declaredAt.site && { declaration: rootHref(declaredAt), ...toolDetails(declaration) }),
    };
  });
  const tools = code.tools.all.map(
    ({ kind, name: toolName, address, declaration, introduction }): XrefTarget => ({
      kind,
      name: toolName,
      href: rootHref(address),
      declaredInCode: true,
      ...toolDetails(declaration),
      ...(introduction.length > 0 && { introduction: shortened(oneLine(introduction), INTRODUCTION_LENGTH) }),
    }),
  );
  const declarations = {
    file: declarationFilePath(prefix),
    theories: analysis.names.map(({ origin }) => origin.name),
  };
  return {
    name,
    title,
    pages: [...pages.map(({ path }) => path), ...printedIndexPaths(manual)].map(encodePath),
    targets: [...entries, ...tools],
    ...(code.declarations.size > 0 && { declarations }),
  };
}

export function xrefAsset(manuals: readonly XrefManual[]): Asset {
  return { path: 'xref.json', content: `${JSON.stringify({ version: XREF_VERSION, manuals })}\n` };
}
