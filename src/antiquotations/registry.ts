import type { Antiquotation } from '../isabelle/text-parts.js';
import type { Stream } from '../tree/stream.js';
import { type AntiquotationContext, Call, type Handler } from './call.js';
import { CITATIONS } from './citations.js';
import { ENTITIES } from './entities.js';
import { LITERAL } from './literal.js';
import { LOGICAL, placeholder } from './logical.js';
import { ML } from './ml.js';
import { PROSE } from './prose.js';
import { RAILS } from './rails.js';

const HANDLERS: ReadonlyMap<string, Handler> = new Map(
  Object.entries({ ...PROSE, ...LITERAL, ...CITATIONS, ...ENTITIES, ...ML, ...LOGICAL, ...RAILS }),
);

/** Appends the antiquotation's value to the stream. */
export function evaluateAntiquotation(
  antiquotation: Antiquotation,
  context: AntiquotationContext,
  out: Stream,
): void {
  const handler = HANDLERS.get(antiquotation.name);
  if (!handler) {
    const message = `@{${antiquotation.name}} is not one of Isabelle's own, so it is taken to be defined in ML`;
    context.diagnostics.once('note', 'unknown-antiquotation', message, antiquotation.at);
  }
  (handler ?? placeholder)(new Call(antiquotation, context, out));
}
