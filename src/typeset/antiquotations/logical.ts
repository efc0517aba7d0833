import { sameFor } from '../../base/source/same-for.js';
import type { Node } from '../../base/tree/nodes.js';
import { text } from '../../base/tree/walk.js';
import { contentOf, type OuterToken } from '../../read/isabelle/outer-lexer.js';
import type { SessionOptions } from '../../read/isabelle/root-file.js';
import type { Antiquotation } from '../../read/isabelle/text-parts.js';
import { type AntiquotationHandler, type AntiquotationHandlers, type Call, isSet } from './call.js';
import { asked, missing } from './prover-values.js';

/** Isabelle reads these arrows in ASCII, but prints them as symbols. */
const ARROWS: ReadonlyMap<string, string> = new Map([
  ['==>', '\\<Longrightarrow>'],
  ['-->', '\\<longrightarrow>'],
  ['=>', '\\<Rightarrow>'],
  ['\\<Longrightarrow>', '\\<Longrightarrow>'],
  ['\\<longrightarrow>', '\\<longrightarrow>'],
  ['\\<Rightarrow>', '\\<Rightarrow>'],
]);

/** A term or type with the blanks and arrows that Isabelle is sure to print. String literals stay as they are. */
function tidied(term: string): string {
  if (/''|\\<open>/.test(term)) return term.trim();
  return term
    .replace(/\\<\^?\w+>|[-=<>|~+*]+/g, (sign) => (ARROWS.has(sign) ? ` ${ARROWS.get(sign)} ` : sign))
    .replace(/\s+/g, ' ')
    .replace(/\( (\\<\w+>) \)/g, '($1)')
    .trim();
}

/** Whether the antiquotation prints its arguments instead of their value. */
export function showsSource(antiquotation: Antiquotation, session: SessionOptions): boolean {
  return ['source', 'source_cartouche'].some((name) => isSet(name, antiquotation, session));
}

/** With the option `source`, Isabelle prints the arguments, and strings keep their quotes. */
function showSource(call: Call): void {
  const { name, arguments: tokens } = call.antiquotation;
  const content = (token: OuterToken): OuterToken =>
    token.kind === 'cartouche' && !call.flag('source_cartouche') ? { ...token, ...contentOf(token) } : token;
  call.emitFormalText(call.written(name === 'lemma' ? tokens.slice(0, 1) : tokens, content));
}

function placeholder(call: Call): void {
  call.emitFormal([missing(call.antiquotation.name, asked(call))]);
}

/** Terms, types and names print as written, unless a style such as `(lhs)` picks a part of them. */
function showArgument(call: Call): void {
  if (call.arguments.sees('(')) return placeholder(call);
  // A lemma's proof follows its statement.
  const source = call.antiquotation.name === 'lemma' ? call.text() : call.soleText();
  const keepsLines = call.flag('display') && source.text.includes('\n');
  const term = call.linked(keepsLines ? source : { ...source, text: tidied(source.text) });
  const [opener, closer] = call.flag('cartouche') ? '‹›' : call.flag('quotes') ? '""' : '';
  call.emitFormal([text(opener ?? ''), ...term, text(closer ?? '')]);
}

/** For a value that starts with its argument, as `foo :: type` does: only the rest is missing. */
const startingWithArgument =
  (sign: string, rest: string): AntiquotationHandler =>
  (call) => {
    if (call.arguments.sees('(')) return placeholder(call);
    const { name } = call.antiquotation;
    const keyword: Node[] =
      sign === '=' ? [{ type: 'token', kind: 'command', children: [text(name)] }, text(' ')] : [];
    call.emitFormal([...keyword, ...asked(call), text(` ${sign} `), missing(rest)]);
  };

/** For a value that says something of a term. The term is the author's own text, so it stands beside the mark. */
const aboutArgument =
  (what: string): AntiquotationHandler =>
  (call) =>
    call.emitFormal([missing(what), text(' '), ...asked(call)]);

const unlessSource =
  (handler: AntiquotationHandler): AntiquotationHandler =>
  (call) =>
    showsSource(call.antiquotation, call.context.options) ? showSource(call) : handler(call);

/** Antiquotations that Isabelle evaluates in the logical context, as they print when no value is at hand. */
export const LOGICAL: AntiquotationHandlers = {
  ...sameFor('term prop typ const type class locale bundle theory lemma', unlessSource(showArgument)),
  ...sameFor('term_type const_typ', unlessSource(startingWithArgument('::', 'type'))),
  ...sameFor('datatype codatatype', unlessSource(startingWithArgument('=', 'constructors'))),
  abbrev: unlessSource(startingWithArgument('≡', 'expansion')),
  typeof: unlessSource(aboutArgument('type of')),
  value: unlessSource(aboutArgument('value of')),
  ...sameFor('thm prf full_prf', unlessSource(placeholder)),
  ...sameFor('goals subgoals named_thms code_stmts code_thms class_spec thm_style term_style', placeholder),
};
