import { didYouMean } from '../../base/source/suggest.js';
import type { Stream } from '../../base/tree/stream.js';
import type { Antiquotation } from '../../read/isabelle/text-parts.js';
import { type AntiquotationContext, type AntiquotationHandler, Call } from './call.js';
import { CITATIONS } from './citations.js';
import { evaluateCustom } from './custom.js';
import { ENTITIES } from './entities.js';
import { LITERAL } from './literal.js';
import { LOGICAL } from './logical.js';
import { ML } from './ml.js';
import { PROSE } from './prose.js';
import { definedInML, showValue } from './prover-values.js';
import { RAILS } from './rails.js';
import { checkSplitName } from './slips.js';

const HANDLERS: ReadonlyMap<string, AntiquotationHandler> = new Map(
  Object.entries({ ...PROSE, ...LITERAL, ...CITATIONS, ...ENTITIES, ...ML, ...LOGICAL, ...RAILS }),
);

const OPTIONS =
  `display break cartouche quotes mode margin indent source source_cartouche goals_limit eta_contract
  show_types show_sorts show_structs show_question_marks show_abbrevs names_long names_short names_unique`.split(
    /\s+/,
  );

/** ML can add options, so only one that looks like a slip is reported. */
function checkOptionNames({ antiquotation, context, at }: Call): void {
  for (const name of antiquotation.options.keys()) {
    const hint = OPTIONS.includes(name) ? undefined : didYouMean(name, OPTIONS, 1);
    if (hint) context.diagnostics.warn('bad-antiquotation', `There is no option ${name}`, at, hint);
  }
}

/** Whether Isabelle works the antiquotation out in the logical context. One that we do not know may be such. */
export function needsProver(name: string): boolean {
  return (Object.hasOwn(LOGICAL, name) && name !== 'theory') || !HANDLERS.has(name);
}

/** Appends the antiquotation's value to the stream. */
export function evaluateAntiquotation(
  antiquotation: Antiquotation,
  context: AntiquotationContext,
  out: Stream,
): void {
  const call = new Call(antiquotation, context, out);
  const value = needsProver(antiquotation.name) ? context.values.get(antiquotation.at.offset) : undefined;
  const custom =
    Object.hasOwn(context.antiquotations, antiquotation.name) && context.antiquotations[antiquotation.name];
  const handler = HANDLERS.get(antiquotation.name);
  if (handler) checkOptionNames(call);
  checkSplitName(call, (name) => HANDLERS.has(name));
  if (custom) evaluateCustom(call, custom);
  else if (value) showValue(call, value);
  else if (handler) handler(call);
  else definedInML(call, HANDLERS.keys());
}
