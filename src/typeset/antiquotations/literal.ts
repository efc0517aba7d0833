import { sameFor } from '../../base/source/same-for.js';
import { text } from '../../base/tree/walk.js';
import { contentOf } from '../../read/isabelle/outer-lexer.js';
import { highlightFragment } from '../code/highlight.js';
import { type AntiquotationHandlers, type Call, formal, verbatim } from './call.js';

/** The table of all standard symbols, two to a row. */
function showSymbols(call: Call): void {
  const { symbols } = call.context;
  call.emitTex('\\begin{tabular}{ll@{\\qquad}ll}');
  for (const [index, name] of symbols.printed.entries()) {
    call.emit(verbatim(`\\<${name}>`));
    call.emitTex('&');
    call.emit(
      formal([{ type: 'pendingSymbol', name, glyph: symbols.glyph(name), children: [], at: call.at }]),
    );
    call.emitTex(index % 2 === 0 ? '&' : '\\\\');
  }
  call.emitTex('\\end{tabular}');
}

/** `@{scala_method (in Class) name (arguments)}` prints `Class.name`; a type keeps its parameters. */
function scalaName(call: Call): void {
  const [, ...owner] = call.arguments.bracketed('(') ?? [];
  const name = call.text().text;
  const parameters = call.antiquotation.name === 'scala_type' ? call.written(call.arguments.rest()).text : '';
  call.emit(
    verbatim((owner.length > 0 ? `${call.written(owner, contentOf).text}.` : '') + name + parameters),
  );
}

/** Antiquotations that print their argument. */
export const LITERAL: AntiquotationHandlers = {
  ...sameFor('text cartouche', (call) => call.emitFormalText(call.soleText())),
  theory_text: (call) => call.emitFormal(highlightFragment(call.laidOut(call.soleText()), call.context)),
  ...sameFor(
    'verbatim bash_function session path file file_unchecked dir doc scala scala_function scala_thread',
    (call) => call.emitVerbatim([text(call.soleText().text)]),
  ),
  ...sameFor('scala_type scala_object scala_method', scalaName),
  show_symbols: showSymbols,
};
