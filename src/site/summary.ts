import type { Address } from '../base/tree/nodes.js';
import { oneLine } from '../base/tree/walk.js';
import { firstSentence } from '../link/descriptions.js';
import { STANDING, standingOf } from '../link/standing.js';
import { isEntity, type Named, numbered, type Occurrence } from '../link/targets.js';
import { toolGist } from '../link/tools.js';
import type { Session } from '../read/isabelle/root-file.js';
import type { PlacedManual } from './manual-pipeline.js';
import { type ManualProfile, profileOf } from './manual-profile.js';
import { shortened } from './shortened.js';

export interface EntitySummary extends Named {
  address: Address;
  signature: string;
  gist: string;
  standing: number;
  /** The number of its section, with a section sign. */
  section: string;
  isDeclaredInCode?: boolean;
}

/** All that the rest of the site needs of a manual. It is plain data, and holds on to nothing of the manual's tree. */
export interface ManualSummary {
  name: string;
  title: string;
  prefix: string;
  language: string;
  /** These two are for the pages of a site with several manuals. A single manual has neither. */
  profile: ManualProfile | undefined;
  entities: EntitySummary[];
}

function sectionNumber({ section }: Occurrence): string {
  const number = numbered(section)?.heading.number;
  return number ? `§${number}` : '';
}

export function summarize(
  manual: PlacedManual,
  session: Session | undefined,
  isOneOfMany: boolean,
): ManualSummary {
  const { name, title, prefix, language, collected, code } = manual;
  const entities = (isOneOfMany ? collected.targets.all.filter(isEntity) : []).map((target) => ({
    kind: target.kind,
    logic: target.logic,
    name: target.name,
    address: target.address,
    signature: oneLine(target.signature ?? []),
    gist: shortened(oneLine(firstSentence(target)), 240),
    standing: standingOf(target),
    section: sectionNumber(target),
  }));
  const tools = (isOneOfMany ? code.tools.all : []).map((tool) => ({
    kind: tool.kind,
    logic: '',
    name: tool.name,
    address: tool.address,
    signature: tool.declaration.parameters ?? '',
    gist: shortened(toolGist(tool), 240),
    standing: STANDING.code,
    section: sectionNumber(tool),
    isDeclaredInCode: true,
  }));
  return {
    name,
    title,
    prefix,
    language,
    profile: isOneOfMany ? profileOf(manual, session) : undefined,
    entities: [...entities, ...tools],
  };
}
