import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { Printed } from '../../base/tree/value.js';
import type { Theory } from '../../read/isabelle/theories.js';
import { readCaptured } from '../values/captured.js';
import { CAPTURE_VERSION, type CapturedTheory, formatCaptured } from '../values/captured-format.js';
import type { Dependencies } from '../values/dependencies.js';
import type { ExactValues } from '../values/exact-values.js';
import { ManualValues } from '../values/manual-values.js';
import { stretchesOf } from '../values/stretches.js';
import type { ManualSource } from './discover.js';
import { loadManual } from './load.js';
import { type LibraryOption, ownSurroundings } from './surroundings.js';

export interface CaptureSettings {
  isabelleOutput: string;
  library?: readonly LibraryOption[] | undefined;
}

export interface Capture {
  path: string;
  content: string;
  /** How many values it holds. */
  count: number;
  /** How many of those are from the earlier file, and not from the output. */
  keptCount: number;
}

/** A theory's entry without values: what it takes to tell later whether it has changed. */
function entryOf(theory: Theory, { fingerprint, loadedDigest }: Dependencies): CapturedTheory {
  const { digests, loads } = fingerprint(theory);
  return {
    digest: digests[CAPTURE_VERSION],
    files: new Map(loads.map((file) => [file.name, loadedDigest(file)])),
    stretches: [],
  };
}

/** The file of a manual's values: those in Isabelle's output, and the earlier ones that still hold. It writes nothing. */
export function captureManual(
  source: ManualSource,
  { isabelleOutput, library }: CaptureSettings,
  diagnostics: Diagnostics,
): Capture {
  const { capturedPath: path, files, forValues } = loadManual(source, ownSurroundings(library), diagnostics);
  // A damaged file is simply replaced, but one from a newer isadoc is not.
  const earlier = readCaptured(path, files, diagnostics, 'note');
  const exact = new ManualValues({ ...forValues, captured: earlier, isabelleOutput }).exact as ExactValues;
  const { dependencies } = exact;

  const withValues = new Map<Theory, CapturedTheory>();
  let count = 0;
  let keptCount = 0;
  for (const [theory, options] of forValues.theories) {
    const { outline, values, outputDigest } = exact.take(theory, 'capture');
    if (values.size === 0) continue;
    const stretches = stretchesOf(outline, options, values);
    withValues.set(theory, { ...entryOf(theory, dependencies), output: outputDigest, stretches });
    const stored = stretches.flatMap((stretch) => [...stretch.values.values()]);
    const kept = new Set<Printed>([...values.values()].filter(({ origin }) => origin === 'captured'));
    count += stored.length;
    keptCount += stored.filter((value) => kept.has(value)).length;
  }

  const theories = new Map<string, CapturedTheory>();
  // Values that are kept still depend on the libraries that were at hand when they were captured.
  if (keptCount > 0 && earlier?.version === CAPTURE_VERSION)
    for (const [key, { digest, files: loaded }] of earlier.theories)
      theories.set(key, { digest, files: loaded, stretches: [] });
  for (const theory of dependencies.imports.closure(withValues.keys()))
    theories.set(dependencies.keyOf(theory), withValues.get(theory) ?? entryOf(theory, dependencies));
  return { path, content: formatCaptured(theories), count, keptCount };
}
