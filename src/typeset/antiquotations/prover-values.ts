import type { ExactValue, Node, Statement, Value } from '../../base/tree/nodes.js';
import { singleSpaced, text } from '../../base/tree/walk.js';
import { contentOf } from '../../read/isabelle/outer-lexer.js';
import { TokenCursor } from '../../read/isabelle/token-cursor.js';
import { formalText } from '../code/formal-text.js';
import { markedText } from '../code/marked-text.js';
import { type Call, formal } from './call.js';
import { hintForUnknownName } from './slips.js';

/** The languages of the code generator, by the names that highlighters have for them. */
const LANGUAGES: ReadonlyMap<string, string> = new Map([
  ['SML', 'sml'],
  ['Eval', 'sml'],
  ['OCaml', 'ocaml'],
  ['Haskell', 'haskell'],
  ['Scala', 'scala'],
]);

function formalNodes(call: Call, source: string): Node[] {
  const printed = { text: call.context.symbols.encodeText(source), at: call.at };
  // A theorem's name may also be that of a variable or a constant in its statement.
  return call.antiquotation.name === 'thm' ? formalText(printed, call.context) : call.linked(printed);
}

/** What Isabelle prints for one fact is, as a whole, a link to that fact. */
function asQuote(call: Call, children: Node[]): Node[] {
  const cursor = new TokenCursor(call.antiquotation.name === 'thm' ? call.antiquotation.arguments : []);
  cursor.bracketed('(');
  const declaration = call.names?.marks.get(cursor.name() ?? '')?.refersTo;
  cursor.bracketed('(');
  cursor.bracketed('[');
  return declaration && !cursor.peek() ? [{ type: 'nameUse', declaration, children }] : children;
}

/** Several lines within a paragraph, where ordinary blanks would not indent. */
function lines(source: string, content: (line: string) => Node[]): Node[] {
  return source.split('\n').flatMap((line, index): Node[] => {
    const indented = line.replace(/^ +/, (blanks) => '\u00a0'.repeat(blanks.length));
    return index > 0 ? [{ type: 'lineBreak' }, ...content(indented)] : content(line);
  });
}

function showExact(call: Call, { origin, form, text: source, marks = [] }: ExactValue): void {
  const value = (children: Node[]): Node[] => [{ type: 'proverValue', origin, children }];
  if (form === 'inline') {
    const format = (part: string): Node[] => lines(part, (line) => formalNodes(call, line));
    call.emit(formal(value(asQuote(call, markedText(source, marks, format)))));
  } else if (form === 'display')
    call.emit({
      type: 'codeBlock',
      variant: 'formal',
      children: [
        ...value([]),
        ...asQuote(
          call,
          markedText(source, marks, (part) => formalNodes(call, part)),
        ),
      ],
    });
  else if (form === 'typewriter')
    call.emit({ type: 'code', variant: 'verbatim', children: value(lines(source, (line) => [text(line)])) });
  else if (form === 'listing') {
    const language = LANGUAGES.get(call.antiquotation.arguments.at(-2)?.text ?? '');
    const syntax = { language, keywords: [], ignoresCase: false, delimiters: [] };
    call.emit({
      type: 'codeBlock',
      variant: 'verbatim',
      ...(language && { language }),
      children: [...value([]), { type: 'program', syntax, children: [text(source)] }],
    });
  } else {
    call.emit({ type: 'proverValue', origin, children: [] });
    call.emitTex(source);
  }
}

function showStatements(call: Call, statements: readonly Statement[]): void {
  const isDisplay = call.flag('display');
  const children = statements.flatMap((statement, index): Node[] => {
    const content = formalNodes(call, isDisplay ? statement.text : singleSpaced(statement.text));
    const link: Node = { type: 'nameUse', declaration: statement.declaration, children: content };
    return index === 0 ? [link] : [isDisplay ? text('\n') : { type: 'lineBreak' }, link];
  });
  const about = [...new Set(statements.map(({ declaration }) => declaration.origin.name))].join(', ');
  call.emitFormal([{ type: 'proverValue', origin: 'source', about, children }]);
}

export function showValue(call: Call, value: Value): void {
  if (value.origin === 'source') showStatements(call, value.statements);
  else showExact(call, value);
}

/** The arguments on one line. */
export function asked(call: Call): Node[] {
  const source = call.written(call.antiquotation.arguments, contentOf);
  return call.linked({ ...source, text: singleSpaced(source.text) });
}

/** Marks where a value belongs that only the prover knows. */
export function missing(about: string, children: Node[] = []): Node {
  return { type: 'proverValue', origin: 'placeholder', about, children };
}

/** What ML makes of the arguments is missing. They are the author's own text, so they stand beside the mark. */
export function definedInML(call: Call, known: Iterable<string>): void {
  const { name, arguments: tokens } = call.antiquotation;
  const message = `@{${name}} is not one of Isabelle's own, so it is taken to be defined in ML`;
  const hint = hintForUnknownName(name, known);
  call.context.diagnostics.once(hint ? 'warning' : 'note', 'unknown-antiquotation', message, call.at, hint);
  call.emitFormal([missing(name), ...(tokens.length > 0 ? [text(' '), ...asked(call)] : [])]);
}
