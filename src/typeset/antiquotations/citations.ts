import { sameFor } from '../../base/source/same-for.js';
import { contentOf, outerTokens } from '../../read/isabelle/outer-lexer.js';
import { TokenCursor } from '../../read/isabelle/token-cursor.js';
import type { AntiquotationHandlers, Call } from './call.js';

/** `\<^cite>‹‹p. 3› in a and b using citep›`, and the older `@{cite ‹p. 3› a and b}`. */
function cite(call: Call): void {
  const [first, second] = call.antiquotation.arguments;
  const embedded = first?.kind === 'cartouche' && !second;
  const cursor = embedded ? new TokenCursor(outerTokens(contentOf(first))) : call.arguments;
  const hasNote =
    cursor.peek(1)?.text === 'in' || (!embedded && /cartouche|verbatim/.test(first?.kind ?? ''));
  const note = hasNote ? cursor.next() : undefined;
  if (note) cursor.accept('in');

  const keys: string[] = [];
  while (cursor.peek() && !cursor.sees('using')) {
    if (!cursor.accept('and')) keys.push(cursor.name() ?? cursor.next()?.text ?? '');
  }
  const macro = cursor.accept('using') ? cursor.name() : call.antiquotation.options.get('cite_macro');
  call.emitTex(`\\${macro ?? call.antiquotation.name}`);
  if (note) {
    call.emitTex('[{');
    call.context.writeText(contentOf(note), call.out);
    call.emitTex('}]');
  }
  call.emitTex(`{${keys.join(',')}}`);
}

export const CITATIONS: AntiquotationHandlers = sameFor('cite nocite citet citep', cite);
