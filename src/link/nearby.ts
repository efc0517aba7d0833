import { append } from '../base/source/multimap.js';
import type { Entity } from '../base/tree/nodes.js';
import type { Collected } from './collected.js';
import { looseName } from './spelled-names.js';
import type { Section, Target, Targets } from './targets.js';

/** Finds entities by what a section, or one around it, defines. There, a bare name is enough. */
export class Nearby {
  readonly #targets: Targets;
  readonly #defined = new Map<Section | undefined, Map<string, Target[]>>();

  constructor({ targets, definitions }: Collected) {
    this.#targets = targets;
    for (const { target, section } of definitions) {
      const names = this.#defined.get(section) ?? new Map<string, Target[]>();
      this.#defined.set(section, names);
      append(names, looseName(target.name), target);
    }
  }

  /** The entities of this name, those of the innermost section first. */
  named(name: string, section: Section | undefined): Target[] {
    const key = looseName(name);
    const found = this.#defined.get(section)?.get(key)?.slice() ?? [];
    for (let outer = section?.parent; outer; outer = outer.parent)
      for (const target of this.#defined.get(outer)?.get(key) ?? []) found.push(target);
    return found;
  }

  has(target: Target, section: Section | undefined): boolean {
    return this.named(target.name, section).includes(target);
  }

  /** What an entity in this section means. */
  meaning({ kind, logic, name }: Entity, section: Section | undefined): Target | undefined {
    const near = this.named(name, section).filter((target) => target.kind === kind && target.name === name);
    return (
      near.find((target) => target.logic === logic) ??
      (logic ? undefined : near[0]) ??
      this.#targets.find(kind, logic, name)
    );
  }
}
