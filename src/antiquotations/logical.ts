import { formalText } from '../isabelle/formal-text.js';
import { contentOf } from '../isabelle/outer-lexer.js';
import { text } from '../tree/walk.js';
import { type Call, each, type Handlers } from './call.js';

function asksForSource(call: Call): boolean {
  return call.flag('source') || call.flag('source_cartouche');
}

/** Marks where a value belongs that only the prover knows, and shows what was asked for. */
export function placeholder(call: Call): void {
  const { name, arguments: tokens } = call.antiquotation;
  const asked = call.written(tokens, contentOf);
  const children = formalText({ ...asked, text: asked.text.replace(/\s+/g, ' ') }, call.context);
  call.emitFormal([{ type: 'proverValue', origin: 'placeholder', antiquotation: name, children }]);
}

/** Terms, types and names print as written, unless a style such as `(lhs)` picks a part of them. */
function asWritten(call: Call): void {
  const { arguments: tokens, name } = call.antiquotation;
  if (call.arguments.sees('(') && !asksForSource(call)) return placeholder(call);
  const shown = name === 'lemma' ? tokens.slice(0, 1) : tokens;
  const source = call.laidOut(call.written(shown, contentOf));
  const [opener, closer] = delimiters(call);
  call.emitFormal([text(opener), ...formalText(source, call.context), text(closer)]);
}

function delimiters(call: Call): readonly [string, string] {
  const keepsCartouche = call.flag('source_cartouche') && call.arguments.peek()?.kind === 'cartouche';
  if (keepsCartouche || call.flag('cartouche')) return ['‹', '›'];
  return call.flag('quotes') ? ['"', '"'] : ['', ''];
}

function computed(call: Call): void {
  if (asksForSource(call)) call.emitFormalText(call.written(call.antiquotation.arguments, contentOf));
  else placeholder(call);
}

/** Antiquotations that Isabelle evaluates in the logical context. */
export const LOGICAL: Handlers = {
  ...each('term prop typ const type class locale bundle theory lemma', asWritten),
  ...each('thm prf full_prf term_type typeof abbrev value datatype codatatype const_typ', computed),
  ...each('goals subgoals named_thms code_stmts code_thms class_spec thm_style term_style', placeholder),
};
