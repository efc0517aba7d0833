import type { Entity, Node } from '../../base/tree/nodes.js';
import { text } from '../../base/tree/walk.js';
import type { AntiquotationHandler, AntiquotationHandlers, Call } from './call.js';
import { inEachRole } from './entities.js';

interface MLKind {
  kind: string;
  /** The word before a declaration, and the one between its name and its type. */
  word: string;
  separator: string;
  /** What follows `ML` in the antiquotation's name, today and in earlier releases. */
  suffixes: readonly string[];
}

const ML_KINDS: readonly MLKind[] = [
  { kind: 'ML', word: '', separator: ':', suffixes: [''] },
  { kind: 'ML_infix', word: 'infix', separator: ':', suffixes: ['_infix', '_op'] },
  { kind: 'ML_type', word: 'type', separator: '=', suffixes: ['_type'] },
  { kind: 'ML_exception', word: 'exception', separator: 'of', suffixes: ['_exception', '_exn'] },
  { kind: 'ML_structure', word: 'structure', separator: ':', suffixes: ['_structure', '_struct'] },
  { kind: 'ML_functor', word: 'functor', separator: ':', suffixes: ['_functor'] },
];

/** Within one quoted argument, `op` or a type's parameters may stand before the name. */
const BEFORE_NAME = /^(?:op\s+|'\w+\s+(?=[\w.]+$)|\('[^()]*\)\s*(?=[\w.]+$))?/;

function entity(call: Call, kind: string, written: string, role: Entity['role']): Node[] {
  const before = BEFORE_NAME.exec(written)?.[0] ?? '';
  const name = written.slice(before.length);
  return [text(before), { type: 'entity', kind, logic: '', name, role, at: call.at, children: [text(name)] }];
}

function typeArguments(call: Call): string {
  const several = call.arguments.bracketed('(');
  if (several) return `(${call.written(several).text}) `;
  return call.arguments.peek()?.kind === 'variable' && call.arguments.peek(1) ? `${call.text().text} ` : '';
}

function use({ kind }: MLKind, role: Entity['role']): AntiquotationHandler {
  return (call) => {
    const before = typeArguments(call);
    call.emitVerbatim([text(before), ...entity(call, kind, call.soleText().text, role)]);
  };
}

/** `@{define_ML name: "type"}` */
function declaration({ kind, word, separator }: MLKind): AntiquotationHandler {
  return (call) => {
    const before = (word && `${word} `) + typeArguments(call);
    const name = call.text().text;
    const gap = separator === ':' && /[\w']$/.test(name) ? '' : ' ';
    const after = call.arguments.next() ? `${gap}${separator} ${call.text().text}` : '';
    call.emitVerbatim([text(before), ...entity(call, kind, name, 'definition'), text(after)]);
  };
}

export const ML: AntiquotationHandlers = {
  ML_text: (call) => call.emitVerbatim([text(call.soleText().text)]),
  ...Object.fromEntries(
    ML_KINDS.flatMap((kind) =>
      kind.suffixes.flatMap((suffix): [string, AntiquotationHandler][] => [
        ...inEachRole(`ML${suffix}`, (role) => use(kind, role)),
        [`define_ML${suffix}`, declaration(kind)],
        [`index_ML${suffix}`, declaration(kind)],
      ]),
    ),
  ),
};
