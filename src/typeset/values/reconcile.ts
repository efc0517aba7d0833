import type { Printed } from '../../base/tree/value.js';
import type { KeptValues } from './captured.js';
import type { OutputValues } from './from-output.js';
import type { Use } from './outline.js';

/**
 * Whether a value in Isabelle's output is really that of the antiquotation. The output knows only places, so after an
 * edit it may offer the value of what stood there before. The captured file knows antiquotations, and can show that.
 */
export function isBorneOut(use: Use, found: Printed, output: OutputValues, kept: KeptValues): boolean {
  const own = kept.values.get(use);
  if (own?.text === found.text) return true;
  const isOutputCaptured = output.digest === kept.outputDigest;
  // One output cannot give one antiquotation two values, so antiquotations have changed places.
  if (own && isOutputCaptured) return false;
  if (output.isCurrent) return true;
  // All that this output had to say is in the captured file, where it has gone stale.
  if (isOutputCaptured) return false;
  if (own) return !output.isTheoryEdited && !kept.texts.has(found.text);
  // Format 1 does not say which output it is from, so a stale value that comes again is taken for the same.
  const mayBeStaleValue = kept.isStale && kept.outputDigest === undefined;
  return !(mayBeStaleValue ? kept.texts : kept.orphans).has(found.text);
}
