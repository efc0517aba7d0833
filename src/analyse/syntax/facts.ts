import type { ArgumentReader } from '../argument-reader.js';
import { fixFor } from './variables.js';

/** Attributes whose arguments are facts, and those whose arguments are terms. */
const TAKES_FACTS = new Set(
  `OF THEN COMP RS unfolded folded simplified transferred untransferred Transfer.transferred to_pred to_set FCOMP
  transfer_rule_of case_product`.split(/\s+/),
);
const TAKES_TERMS = new Set(['of', 'where']);

/** `of a _ b`, `where x = t and 'a = nat`, each with an optional `for`. */
function instantiation(reader: ArgumentReader): void {
  while (reader.peek()) {
    if (reader.peek(1)?.text === '=') {
      const isType = /^"?\??'/.test(reader.next()?.text ?? '');
      reader.next();
      if (isType) reader.type();
    } else if (reader.sees('for')) fixFor(reader);
    else if (!reader.term()) reader.next();
  }
}

function attribute(reader: ArgumentReader): void {
  const head = reader.peek();
  if (head?.kind !== 'word') return;
  reader.next();
  reader.findings?.use('attribute', head.text, head.at.offset);
  if (TAKES_TERMS.has(head.text)) instantiation(reader);
  else if (TAKES_FACTS.has(head.text)) {
    // `THEN [2] rule` names a premise, and `simplified (no_asm)` a mode.
    if (reader.peek(1)?.kind === 'number') reader.bracketed('[');
    reader.bracketed('(');
    readFacts(reader);
  } else if (head.text === 'code' && (reader.accept('drop') || reader.accept('abort'))) {
    reader.accept(':');
    while (reader.term());
  }
}

/** Reads `[simp, OF a b]`, if it comes next. */
export function readAttributes(reader: ArgumentReader): void {
  const list = reader.inside('[');
  if (!list || !reader.findings) return;
  // `[[…]]` has attributes for the context.
  if (list.sees('[')) return readAttributes(list);
  for (const tokens of list.split(',')) attribute(list.part(tokens));
}

/** Reads one reference to facts, such as `foo(2)[OF bar]` or `‹x = y›`. Says whether there was one. */
export function readFact(reader: ArgumentReader): boolean {
  const kind = reader.peek()?.kind;
  if (kind === 'cartouche' || kind === 'backquoted') reader.term();
  else if (!reader.sees('[') && !reader.use('fact')) return false;
  if (reader.sees('(') && reader.peek(1)?.kind === 'number') reader.bracketed('(');
  readAttributes(reader);
  return true;
}

export function readFacts(reader: ArgumentReader): void {
  while (readFact(reader));
}

/** For a command that is not understood: brackets in it still hold attributes. */
export function readOnlyAttributes(reader: ArgumentReader): void {
  while (reader.peek()) {
    if (reader.sees('[')) readAttributes(reader);
    else reader.next();
  }
}
