import { append } from '../base/source/multimap.js';
import type { OtherEntry } from '../link/code-links.js';
import { type Named, Targets } from '../link/targets.js';

/** A name that a manual does not define, and the entry that was found for it. */
export interface LookUp extends Named {
  answer: string;
}

function answerOf(entity: OtherEntry | undefined): string {
  return entity ? JSON.stringify(entity) : '';
}

/** A table that remembers what it was asked, so that one can tell later whether more knowledge changes a page. */
export class OtherEntities extends Targets<OtherEntry> {
  readonly #asked = new Map<string, LookUp[]>();

  constructor(entities: readonly OtherEntry[]) {
    super();
    for (const entity of entities) this.add(entity);
  }

  get lookUps(): LookUp[] {
    return [...this.#asked.values()].flat();
  }

  override find(kind: string, logic: string, name: string): OtherEntry | undefined {
    const found = this.#best(kind, logic, name);
    const earlier = this.#asked.get(name);
    if (!earlier?.some((lookUp) => lookUp.kind === kind && lookUp.logic === logic))
      append(this.#asked, name, { kind, logic, name, answer: answerOf(found) });
    return found;
  }

  /** The best documented entry that the mention can mean. Among equals, the logic decides and then the site's order. */
  #best(kind: string, logic: string, name: string): OtherEntry | undefined {
    const byLogic = super.find(kind, logic, name);
    if (!byLogic) return undefined;
    return this.named(byLogic.kind, name)
      .filter((entry) => !logic || !entry.logic || entry.logic === logic)
      .reduce((best, entry) => ((entry.standing ?? 0) > (best.standing ?? 0) ? entry : best), byLogic);
  }

  agreesWith(lookUps: readonly LookUp[]): boolean {
    return lookUps.every(
      ({ kind, logic, name, answer }) => answerOf(this.#best(kind, logic, name)) === answer,
    );
  }
}
