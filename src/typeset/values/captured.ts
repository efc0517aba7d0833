import { createHash } from 'node:crypto';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { SourceTree } from '../../base/source/source-tree.js';
import type { Printed } from '../../base/tree/value.js';
import { singleSpaced } from '../../base/tree/walk.js';
import type { Command } from '../../read/isabelle/commands.js';
import type { Options } from '../../read/isabelle/root-file.js';
import { inImportOrder, type Theory } from '../../read/isabelle/theories.js';
import {
  CAPTURE_VERSION,
  type Captured,
  type CapturedTheory,
  parseCaptured,
  type Stretch,
} from './captured-format.js';
import type { Exact } from './from-output.js';
import type { Outline, Use } from './outline.js';

/** The options of a session that change how terms print. */
const PRINTING = /^(thy_output_|show_|names_|eta_contract$|goals_limit$|print_mode$)/;

function digestOf(commands: readonly Command[], options: Options = new Map()): string {
  const hash = createHash('sha256');
  for (const [name, value] of [...options].sort()) if (PRINTING.test(name)) hash.update(`${name}=${value}\n`);
  for (const { tokens } of commands)
    hash.update(`${tokens.map(({ text }) => singleSpaced(text)).join(' ')}\n`);
  return hash.digest('hex').slice(0, 12);
}

export function capturedName({ name, session }: Theory): string {
  return session ? `${session.name}.${name}` : name;
}

export function captureTheory(
  { commands }: Outline,
  options: Options,
  values: ReadonlyMap<Use, Printed>,
): CapturedTheory {
  const stretches: Stretch[] = [];
  let done = 0;
  for (const [{ after, key }, value] of [...values].sort(([a], [b]) => a.after - b.after)) {
    if (after > done || stretches.length === 0) {
      const digest = digestOf(commands.slice(done, after), done === 0 ? options : undefined);
      stretches.push({ commands: after - done, digest, values: new Map() });
    }
    stretches.at(-1)?.values.set(key, value);
    done = after;
  }
  return { digest: digestOf(commands), stretches };
}

/** Nothing if there is no such file, or after a diagnostic. */
export function readCaptured(
  path: string,
  files: SourceTree,
  diagnostics: Diagnostics,
  ifDamaged: 'error' | 'note' = 'error',
): Captured | undefined {
  const file = files.isFile(path) ? files.read(path, path) : undefined;
  try {
    const captured = file && parseCaptured(file.text);
    if (typeof captured !== 'number') return captured;
    const message = `These values are in format ${captured}, and this isadoc reads format ${CAPTURE_VERSION}`;
    diagnostics.error(
      'newer-values',
      message,
      path,
      'Update isadoc, or delete the file and run isadoc capture',
    );
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    diagnostics[ifDamaged](
      'bad-values',
      `Cannot read the captured values: ${error.message}`,
      path,
      'Run isadoc capture again',
    );
  }
  return undefined;
}

/** The captured values that come before any change to the formal text. */
export function fromCaptured(
  captured: Captured,
  theory: Theory,
  options: Options,
  outline: (theory: Theory) => Outline,
): Exact {
  const values = new Map<Use, Printed>();
  const changed = inImportOrder(theory.imports).find((ancestor) => {
    const digest = captured.get(capturedName(ancestor))?.digest;
    return digest !== undefined && digest !== digestOf(outline(ancestor).commands);
  });
  if (changed)
    return {
      values,
      gap: {
        code: 'stale-values',
        reason: `the imported theory ${changed.name} has changed since the values were captured`,
      },
    };

  const { commands, uses } = outline(theory);
  const byPlace = new Map<number, Map<string, Printed>>();
  let done = 0;
  for (const stretch of captured.get(capturedName(theory))?.stretches ?? []) {
    if (
      stretch.digest !==
      digestOf(commands.slice(done, done + stretch.commands), done === 0 ? options : undefined)
    )
      break;
    done += stretch.commands;
    byPlace.set(done, stretch.values);
  }
  for (const use of uses.values()) {
    const value = byPlace.get(use.after)?.get(use.key);
    if (value) values.set(use, value);
  }
  const used = new Set(values.values());
  const unused = [...byPlace.values()]
    .flatMap((place) => [...place.values()])
    .filter((value) => !used.has(value));
  return {
    values,
    orphans: new Set(unused.map(({ text }) => text)),
    gap: {
      code: 'stale-values',
      reason: 'the antiquotation or the formal text before it is not as it was when the values were captured',
    },
  };
}
