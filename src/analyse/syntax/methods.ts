import { sameFor } from '../../base/source/same-for.js';
import type { NameKind } from '../../base/tree/declaration.js';
import { contentOf, outerTokens } from '../../read/isabelle/outer-lexer.js';
import type { ArgumentReader } from '../argument-reader.js';
import { readFact, readFacts } from './facts.js';
import { fixFor } from './variables.js';

type ArgumentKind = 'term' | 'nothing' | 'methods' | Extract<NameKind, 'fact' | 'type'>;

/** What a method's first arguments are, where they are not facts. */
const METHODS = new Map(
  Object.entries<ArgumentKind>({
    ...sameFor(
      `induct induction coinduct coinduction cases case_tac induct_tac nominal_induct binder_induction subgoal_tac
      thin_tac ind_cases relation`,
      'term',
    ),
    ...sameFor('rename_tac goal_cases rotate_tac tactic raw_tactic match rewrite approximation', 'nothing'),
    ...sameFor('solves all find_goal determ changed fails succeeds repeat_new timeit', 'methods'),
  }),
);

/** What follows a label such as `arbitrary:`, where that is not facts. */
const SECTIONS = new Map(
  Object.entries<ArgumentKind>({
    ...sameFor('arbitrary taking avoiding fixing set pred', 'term'),
    type: 'type',
  }),
);

/** Ends a method's arguments, even where several such signs have run together. */
const COMBINATOR = /^[,;|+?]+$/;

/** Words that may stand before a label, as in `simp add:` and `split del:`. */
const MODIFIER = /^(simp|split|cong|intro|elim|dest|iff)$/;
const MODIFIER_LABEL = /^(add|del|only|flip)$/;

/** Reads a label such as `intro!:` or `simp add:`, if one comes next, and gives its last word. */
function label(reader: ArgumentReader): string | undefined {
  const word = (ahead: number): string => reader.peek(ahead)?.text ?? '';
  if (reader.peek()?.kind !== 'word') return undefined;
  const words = MODIFIER.test(word(0)) && MODIFIER_LABEL.test(word(1)) ? 2 : 1;
  const length = /^[!?]$/.test(word(words)) ? words + 1 : words;
  if (word(length) !== ':') return undefined;
  const found = word(words - 1);
  reader.take(length + 1);
  return found;
}

/** `x = t and y = u in`, before the facts of `rule_tac` and its like. */
function instantiations(reader: ArgumentReader): void {
  while (reader.peek(1)?.text === '=') {
    reader.take(2);
    reader.term();
    reader.accept('and');
  }
  fixFor(reader);
  reader.accept('in');
}

/** Methods within a cartouche, as Eisbach's combinators take them. */
function embedded(reader: ArgumentReader): void {
  const token = reader.peek();
  if (token?.kind === 'cartouche') methodList(reader.part(outerTokens(contentOf(token))));
  else if (readMethod(reader)) return;
  reader.next();
}

function methodArguments(reader: ArgumentReader, method: string): void {
  let kind = METHODS.get(method) ?? 'fact';
  if (method === 'use') {
    readFacts(reader);
    reader.accept('in');
    kind = 'methods';
  }
  // Brackets right after the name hold options, as in `metis (no_types)` and `subst (asm) (2)`.
  while (
    kind !== 'methods' &&
    (reader.bracketed('(') || (reader.peek(1)?.kind === 'number' && reader.bracketed('[')))
  );
  if (kind === 'fact') instantiations(reader);
  while (reader.peek() && !COMBINATOR.test(reader.peek()?.text ?? '')) {
    const section = kind === 'nothing' ? undefined : label(reader);
    if (section !== undefined) kind = SECTIONS.get(section) ?? 'fact';
    else if (kind === 'methods') embedded(reader);
    else if (!readArgument(reader, kind) && !reader.bracketed('(') && !reader.bracketed('[')) reader.next();
  }
}

function readArgument(reader: ArgumentReader, kind: ArgumentKind): boolean {
  if (kind === 'type') return reader.type() !== undefined;
  if (kind === 'nothing') return false;
  // A library's method may take terms, and a quoted name of a fact has no blank in it.
  const isTerm =
    kind === 'term' || (reader.peek()?.kind === 'string' && /\s/.test(reader.peek()?.text ?? ''));
  return isTerm ? reader.term() !== undefined : readFact(reader);
}

function methodName(reader: ArgumentReader): string | undefined {
  const token = reader.peek();
  if (!token || !(token.text === '-' || (token.kind === 'word' && reader.seesAtom()))) return undefined;
  reader.next();
  reader.findings?.use('method', token.text, token.at.offset);
  return token.text;
}

/** Methods with their arguments, and the combinators between them. */
export function methodList(reader: ArgumentReader): void {
  while (reader.peek()) {
    const group = reader.inside('(');
    const name = group ? undefined : methodName(reader);
    if (group) methodList(group);
    else if (name !== undefined) methodArguments(reader, name);
    else if (!reader.bracketed('[')) reader.next();
  }
}

/** Reads a method's name or methods in brackets, with any `+`, `?` or `[1]` after it. Says whether there was one. */
export function readMethod(reader: ArgumentReader): boolean {
  const group = reader.inside('(');
  if (group) methodList(group);
  else if (methodName(reader) === undefined) return false;
  for (;;) {
    if (/^[+?]+$/.test(reader.peek()?.text ?? '')) reader.next();
    else if (!reader.bracketed('[')) return true;
  }
}
