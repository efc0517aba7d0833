import type { Location } from '../../../base/source/source-file.js';

/** The options of `\documentclass`, which also reach every package that knows them. */
class ClassOptions {
  readonly given: string[] = [];
  /** The options of a built-in class that neither it nor a package has taken so far. */
  readonly untaken = new Map<string, { owner: string; at: Location }>();

  /** Gives a package the options that it knows. */
  take(isKnown: (option: string) => boolean): string[] {
    const taken = this.given.filter(isKnown);
    for (const option of taken) this.untaken.delete(option);
    return taken;
  }
}

export const classOptions = (): ClassOptions => new ClassOptions();
