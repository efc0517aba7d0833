import { append } from '../base/source/multimap.js';
import { type Named, Targets } from '../link/targets.js';
import type { LinkedEntity } from './linked-sites.js';
import type { ManualSummary } from './summary.js';

/** A name that a manual does not define, and where it was linked to. */
export interface LookUp extends Named {
  answer: string;
}

function answerOf(entity: LinkedEntity | undefined): string {
  return entity ? `${entity.address.site} ${entity.address.page} ${entity.address.id}` : '';
}

/** The entities of all manuals, then of linked sites. Where two define the same, the earlier one is found. */
export function knownEntities(
  summaries: readonly ManualSummary[],
  linked: readonly LinkedEntity[],
): LinkedEntity[] {
  const table = new Targets<LinkedEntity>();
  for (const { entities } of summaries)
    for (const { kind, logic, name, address } of entities) table.add({ kind, logic, name, address });
  return [...table.all, ...linked.filter(({ kind, logic, name }) => !table.find(kind, logic, name))];
}

/** A table that remembers what it was asked, so that one can tell later whether more knowledge changes a page. */
export class OtherEntities extends Targets<LinkedEntity> {
  readonly #asked = new Map<string, LookUp[]>();

  constructor(entities: readonly LinkedEntity[]) {
    super();
    for (const entity of entities) this.add(entity);
  }

  get lookUps(): LookUp[] {
    return [...this.#asked.values()].flat();
  }

  override find(kind: string, logic: string, name: string): LinkedEntity | undefined {
    const found = super.find(kind, logic, name);
    const earlier = this.#asked.get(name);
    if (!earlier?.some((lookUp) => lookUp.kind === kind && lookUp.logic === logic))
      append(this.#asked, name, { kind, logic, name, answer: answerOf(found) });
    return found;
  }

  agreesWith(lookUps: readonly LookUp[]): boolean {
    return lookUps.every(
      ({ kind, logic, name, answer }) => answerOf(super.find(kind, logic, name)) === answer,
    );
  }
}
