import type { Address } from '../base/tree/nodes.js';
import { oneLine, singleSpaced } from '../base/tree/walk.js';
import { firstSentence } from '../link/descriptions.js';
import { isEntity, type Named } from '../link/targets.js';
import { toolGist } from '../link/tools.js';
import type { PlacedManual } from './manual-pipeline.js';

export interface EntitySummary extends Named {
  address: Address;
  signature: string;
  gist: string;
  isDeclaredInCode?: boolean;
}

/** All that the rest of the site needs of a manual. It is plain data, and holds on to nothing of the manual's tree. */
export interface ManualSummary {
  name: string;
  title: string;
  description: string | undefined;
  prefix: string;
  language: string;
  entities: EntitySummary[];
}

/** The text, cut after a word if it is longer than `length`. */
export function shortened(text: string, length: number): string {
  const flat = singleSpaced(text).trim();
  if (flat.length <= length) return flat;
  const end = flat.lastIndexOf(' ', length - 1);
  return `${end > 0 ? flat.slice(0, end) : Array.from(flat.slice(0, length)).slice(0, -1).join('')}…`;
}

/** Entities are listed for the indexes and links of a site with several manuals. */
export function summarize(
  { name, title, description, prefix, language, collected, code }: PlacedManual,
  listsEntities: boolean,
): ManualSummary {
  const entities = (listsEntities ? collected.targets.all.filter(isEntity) : []).map((target) => ({
    kind: target.kind,
    logic: target.logic,
    name: target.name,
    address: target.address,
    signature: oneLine(target.signature ?? []),
    gist: shortened(oneLine(firstSentence(target)), 240),
  }));
  const tools = (listsEntities ? code.tools.all : []).map((tool) => ({
    kind: tool.kind,
    logic: '',
    name: tool.name,
    address: tool.address,
    signature: tool.declaration.parameters ?? '',
    gist: shortened(toolGist(tool), 240),
    isDeclaredInCode: true,
  }));
  return { name, title, description, prefix, language, entities: [...entities, ...tools] };
}
