import type { Diagnostics } from '../../base/source/diagnostics.js';
import { readCaptured } from '../values/captured.js';
import { formatCaptured } from '../values/captured-format.js';
import { ManualValues, type ValueSettings } from '../values/manual-values.js';
import type { ManualSource } from './discover.js';
import { loadManual } from './load.js';

export interface Capture {
  path: string;
  content: string;
  /** How many values it holds. */
  count: number;
}

/** The file of a manual's values from Isabelle's output. It writes nothing. */
export function captureManual(
  source: ManualSource,
  { isabelleOutput, library }: Pick<ValueSettings, 'isabelleOutput' | 'library'>,
  diagnostics: Diagnostics,
): Capture {
  const { capturedPath, files, forValues } = loadManual(source, diagnostics);
  // A damaged file is simply replaced, but one from a newer isadoc is not.
  const earlier = readCaptured(capturedPath, files, diagnostics, 'note');
  const captured = new ManualValues({ ...forValues, captured: earlier, isabelleOutput, library }).capture();
  const stretches = [...captured.values()].flatMap((theory) => theory.stretches);
  return {
    path: capturedPath,
    content: formatCaptured(captured),
    count: stretches.reduce((sum, { values }) => sum + values.size, 0),
  };
}
