import type { Excerpt } from '../../base/source/source-file.js';
import type { Entity, Node } from '../../base/tree/nodes.js';
import { ENTITY_LOOKS, type EntityLook } from '../../read/isabelle/entity-kinds.js';
import { contentOf } from '../../read/isabelle/outer-lexer.js';
import { formalText } from '../code/formal-text.js';
import {
  type AntiquotationHandler,
  type AntiquotationHandlers,
  type Call,
  formal,
  verbatim,
} from './call.js';

/** `name`, `name_def` and `name_ref`, each with the handler for its role. */
export function inEachRole(
  name: string,
  handler: (role: Entity['role']) => AntiquotationHandler,
): [string, AntiquotationHandler][] {
  return [
    [name, handler('mention')],
    [`${name}_def`, handler('definition')],
    [`${name}_ref`, handler('reference')],
  ];
}

function shown(call: Call, look: EntityLook, written: Excerpt, name: string): Node {
  if (look === 'verbatim' || look === 'tool') return verbatim(look === 'tool' ? `isabelle ${name}` : name);
  const children = formalText(written, call.context);
  return formal(look === 'formal' ? children : [{ type: 'token', kind: look, children }]);
}

function entity(call: Call, kind: string, look: EntityLook, role: Entity['role']): void {
  const [logic] = call.arguments.bracketed('(') ?? [];
  const written = call.arguments.peek(1) ? call.written(call.arguments.rest(), contentOf) : call.text();
  const name = call.context.symbols.decode(written.text);
  call.emit({
    type: 'entity',
    kind,
    logic: logic ? contentOf(logic).text : '',
    name,
    role,
    at: call.at,
    declaration: call.names?.marks.get(written.text)?.refersTo,
    children: [shown(call, look, written, name)],
  });
}

/** `@{command_def (HOL) typedef}` and the like. */
export const ENTITIES: AntiquotationHandlers = Object.fromEntries(
  [...ENTITY_LOOKS].flatMap(([kind, look]) =>
    inEachRole(kind, (role) => (call) => entity(call, kind, look, role)),
  ),
);
