import { append } from '../../base/source/multimap.js';
import type { Printed } from '../../base/tree/value.js';
import type { SessionOptions } from '../../read/isabelle/root-file.js';
import { CAPTURE_VERSION, type FormatVersion, type Stretch } from './captured-format.js';
import { shortDigestOf, unitsOf } from './fingerprint.js';
import type { Outline, Use } from './outline.js';

/** The options of a session that change how terms print. */
const PRINTING = /^(thy_output_|show_|names_|eta_contract$|goals_limit$|print_mode$)/;

/** A theory's formal text in the units of a format, and its antiquotations by how many units come before them. */
class FormalText {
  readonly places = new Map<number, Use[]>();
  readonly #units: string[];
  readonly #settings: string;

  constructor({ commands, uses }: Outline, options: SessionOptions, version: FormatVersion) {
    const byCommand = commands.map((command) => unitsOf(command, version));
    const before = [0];
    for (const units of byCommand) before.push((before.at(-1) ?? 0) + units.length);
    for (const use of uses.values()) append(this.places, before[use.after] ?? 0, use);
    this.#units = byCommand.flat();
    const printing = [...options].sort().filter(([name]) => PRINTING.test(name));
    this.#settings = printing.map(([name, value]) => `${name}=${value}\n`).join('');
  }

  /** The first stretch depends on the session's options too. */
  digest(start: number, end: number): string {
    return shortDigestOf((start === 0 ? this.#settings : '') + this.#units.slice(start, end).join(''));
  }
}

function byKey(uses: readonly Use[]): Map<string, Use[]> {
  const groups = new Map<string, Use[]>();
  for (const use of uses) append(groups, use.key, use);
  return groups;
}

/** An antiquotation from ML may count, so that equal ones at one place differ in value. Each then has its own key. */
const numberedKey = (key: string, index: number, twins: readonly Use[]): string =>
  `${key} (${index + 1} of ${twins.length})`;

/** The values, each under the stretch of formal text that ends where its antiquotation stands. */
export function stretchesOf(
  outline: Outline,
  options: SessionOptions,
  values: ReadonlyMap<Use, Printed>,
): Stretch[] {
  const formal = new FormalText(outline, options, CAPTURE_VERSION);
  const stretches: Stretch[] = [];
  let done = 0;
  for (const [place, uses] of [...formal.places].sort(([a], [b]) => a - b)) {
    const here = new Map<string, Printed>();
    for (const [key, twins] of byKey(uses)) {
      const agree = new Set(twins.flatMap((use) => values.get(use)?.text ?? [])).size === 1;
      for (const [index, use] of twins.entries()) {
        const value = values.get(use);
        if (value) here.set(agree ? key : numberedKey(key, index, twins), value);
      }
    }
    if (here.size === 0) continue;
    stretches.push({ length: place - done, digest: formal.digest(done, place), values: here });
    done = place;
  }
  return stretches;
}

/** The stretches that come before any change to the formal text, and their values. */
export function valuesInStretches(
  stretches: readonly Stretch[],
  outline: Outline,
  options: SessionOptions,
  version: FormatVersion,
): { holding: Stretch[]; values: Map<Use, Printed> } {
  const formal = new FormalText(outline, options, version);
  const holding: Stretch[] = [];
  const values = new Map<Use, Printed>();
  let done = 0;
  for (const stretch of stretches) {
    if (stretch.digest !== formal.digest(done, done + stretch.length)) break;
    done += stretch.length;
    holding.push(stretch);
    for (const [key, twins] of byKey(formal.places.get(done) ?? [])) {
      for (const [index, use] of twins.entries()) {
        const value = stretch.values.get(key) ?? stretch.values.get(numberedKey(key, index, twins));
        if (value) values.set(use, value);
      }
    }
  }
  return { holding, values };
}
