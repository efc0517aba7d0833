import { append } from '../../base/source/multimap.js';
import type { Excerpt } from '../../base/source/source-file.js';
import type { Findings } from '../findings.js';
import { type Binding, bindersIn } from './binders.js';
import { type TermToken, termTokens } from './term-tokens.js';

const KEYWORDS = new Set(['if', 'then', 'else', 'case', 'of', 'let', 'in', 'do']);
/** Notation whose argument in brackets is a type. */
const TAKES_TYPE = new Set([
  'TYPE',
  'TYPEREP',
  'CARD',
  'DIM',
  'LENGTH',
  'CHAR',
  'OFCLASS',
  'SORT_CONSTRAINT',
]);
const TYPE_SIGN = /^(?:[([{*+_^]|::|=>|~=>|\\<(?:Rightarrow|times|rightharpoonup|rightarrow)>|\\<\^sub>.*)$/;

function goesOnType({ kind, text }: TermToken): boolean {
  return kind === 'sign' ? TYPE_SIGN.test(text) : !KEYWORDS.has(text);
}

/** For each token, whether it is part of a type constraint. */
function typeTokens(tokens: readonly TermToken[]): boolean[] {
  const inType = tokens.map(() => false);
  for (let index = 0; index < tokens.length; index++) {
    const { text } = tokens[index] as TermToken;
    let end = index;
    if (text === '::') {
      for (let token = tokens[end]; token && goesOnType(token); token = tokens[end]) end = token.last + 1;
      inType.fill(true, index, end);
    } else if (TAKES_TYPE.has(text) && tokens[index + 1]?.text === '(') {
      end = (tokens[index + 1] as TermToken).last + 1;
      inType.fill(true, index + 1, end);
    }
    index = Math.max(index, end - 1);
  }
  return inType;
}

/** Marks the names of a type. Those after a type variable's `::` are classes. */
function markTypeToken(tokens: readonly TermToken[], index: number, findings: Findings): void {
  const { kind, text, start } = tokens[index] as TermToken;
  if (kind === 'typeVariable') findings.mark(start, text, 'type');
  if (kind !== 'name') return;
  let before = index - 1;
  while (tokens[before]?.text === ',' && tokens[before - 1]?.kind === 'name') before -= 2;
  if (tokens[before]?.text === '{') before--;
  else before = index - 1;
  const constrained = tokens[before - 1];
  const isSort =
    tokens[before]?.text === '::' && (constrained?.kind === 'typeVariable' || constrained?.text === '_');
  findings.use(isSort ? 'class' : 'type', text, start);
}

export function markType(source: Excerpt, findings: Findings): void {
  const tokens = termTokens(source);
  for (const index of tokens.keys()) markTypeToken(tokens, index, findings);
}

export function markSort(source: Excerpt, findings: Findings): void {
  for (const { kind, text, start } of termTokens(source))
    if (kind === 'name') findings.use('class', text, start);
}

/** Looks for the second word of a notation after its first argument, which is taken to be one token or bracket. */
function startsNotation(tokens: readonly TermToken[], index: number, findings: Findings): boolean {
  const argument = tokens[index + 1];
  const second = argument && tokens[argument.last + 1];
  return second?.kind === 'name' && findings.isNotation((tokens[index] as TermToken).text, second.text);
}

export function markTerm(source: Excerpt, findings: Findings, onComment?: (body: Excerpt) => void): void {
  const tokens = termTokens(source, onComment);
  const inType = typeTokens(tokens);
  const { bindings, signs } = bindersIn(tokens, inType);
  const byName = new Map<string, Binding[]>();
  for (const binding of bindings) append(byName, binding.name, binding);

  const isBound = (name: string, index: number): boolean =>
    byName
      .get(name)
      ?.some(
        ({ from, to, yieldsToConstant }) =>
          from <= index && index < to && !(yieldsToConstant && findings.mayBeConstant(name)),
      ) ?? false;

  for (let index = 0; index < tokens.length; index++) {
    const { kind, text, start } = tokens[index] as TermToken;
    if (inType[index]) markTypeToken(tokens, index, findings);
    else if (signs.has(index)) findings.mark(start, text, 'binder');
    else if (kind !== 'name') continue;
    else if (KEYWORDS.has(text)) findings.mark(start, text, 'keyword');
    else if (isBound(text, index)) findings.mark(start, text, 'bound');
    else if (!startsNotation(tokens, index, findings)) findings.use('const', text, start);
  }
}
