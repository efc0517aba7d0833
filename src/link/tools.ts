import { isToolKind } from '../base/tree/declaration.js';
import { oneLine } from '../base/tree/walk.js';
import type { Collected } from './collected.js';
import type { CodeNames, ShownDeclaration } from './declarations.js';
import { type Named, Targets } from './targets.js';

/** A command, method or attribute that code declares, and that the manual has no entry for. */
export interface CodeTool extends Named, ShownDeclaration {}

/** Ties the tools that code declares to the manual's entries for them, and gives those that have none. */
export function linkTools({ targets, mentions }: Collected, { declarations }: CodeNames): Targets<CodeTool> {
  // A command's keyword in a header stands for it only as long as the code that gives it its meaning is not shown.
  for (const shown of [...declarations.values()]) {
    const { sameAs } = shown.declaration;
    if (sameAs !== undefined && declarations.has(sameAs)) declarations.set(sameAs, shown);
  }
  const tools = new Targets<CodeTool>();
  for (const shown of new Set(declarations.values())) {
    const { kind } = shown.declaration;
    if (!isToolKind(kind)) continue;
    const entry = targets.find(kind, '', shown.printedName);
    if (entry) entry.declaration ??= shown.declaration;
    else tools.add({ ...shown, kind, logic: '', name: shown.printedName });
  }
  for (const { entity } of mentions) {
    const entry =
      entity.role === 'definition' ? targets.exact(entity.kind, entity.logic, entity.name) : undefined;
    if (entry) entry.declaration ??= entity.declaration;
  }
  return tools;
}

/** What is said of a tool: its description string, and the first paragraph of the text that introduces it. */
export function toolGist({ declaration: { description }, introduction, name }: CodeTool): string {
  const paragraph = introduction.find((each) => oneLine([each]).includes(name)) ?? introduction[0];
  return [description, paragraph && oneLine([paragraph])].filter(Boolean).join(' — ');
}
