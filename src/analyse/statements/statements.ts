import type { Command } from '../../read/isabelle/commands.js';
import { contentOf, isDelimited, type OuterToken } from '../../read/isabelle/outer-lexer.js';
import { TokenCursor } from '../../read/isabelle/token-cursor.js';
import { areDisjoint } from './equations.js';

// `@{thm}` prints a statement from the sources only where that is sure to be the theorem. So this file gives up on
// whatever it does not fully understand, where the analyses in ../commands read on to find what names they can.

export interface StatedFact {
  name: string;
  propositions: readonly string[];
}

/** `name [attributes]: "A" "B"` */
interface StatedClause {
  name: string | undefined;
  propositions: string[];
  /** Whether the attributes leave the statement as it is. */
  isPlain: boolean;
}

const HARMLESS_ATTRIBUTE =
  /^(simp|intro|elim|dest|iff|cong|split|trans|sym|mono|induct|coinduct|cases|case_names|case_conclusion|consumes|no_atp|arith|presburger|measurable|code|code_unfold|code_post|code_abbrev|nitpick_\w+|\w+_(simps?|intros|elims|cong|rules?))$/;

function splitAt(tokens: readonly OuterToken[], ...separators: string[]): OuterToken[][] {
  const groups: OuterToken[][] = [[]];
  for (const token of tokens) {
    if (separators.includes(token.text)) groups.push([]);
    else groups.at(-1)?.push(token);
  }
  return groups;
}

/** The content, with its later lines indented as they are against the first. */
function proposition(token: OuterToken): string {
  const { text, at } = contentOf(token);
  const [first = '', ...rest] = text.trim().split('\n');
  if (rest.length === 0) return first;
  const indents = rest.filter((line) => line.trim()).map((line) => line.length - line.trimStart().length);
  const margin = indents.reduce((a, b) => Math.min(a, b), at.file.point(at.offset).column - 1);
  return [first, ...rest.map((line) => line.slice(margin))].join('\n');
}

function statedClause(tokens: readonly OuterToken[]): StatedClause | undefined {
  const cursor = new TokenCursor(tokens);
  const name = [':', '['].includes(cursor.peek(1)?.text ?? '') ? cursor.name() : undefined;
  const attributes = cursor.bracketed('[');
  if ((name || attributes) && !cursor.accept(':')) return undefined;
  const propositions: string[] = [];
  let hasPatterns = false;
  for (let token = cursor.next(); token; token = cursor.next()) {
    if (!isDelimited(token) && token.kind !== 'word') return undefined;
    propositions.push(proposition(token));
    hasPatterns = cursor.bracketed('(') !== undefined || hasPatterns;
  }
  // `(is "?lhs = _")` defines abbreviations, which the theorem does not have.
  if (propositions.length === 0 || (hasPatterns && propositions.some((each) => /\?\w/.test(each))))
    return undefined;
  const isPlain = splitAt(attributes ?? [], ',').every(
    ([head]) => !head || HARMLESS_ATTRIBUTE.test(head.text),
  );
  return { name, propositions, isPlain };
}

/** All the clauses, or nothing if one is not understood. */
function statedClauses(tokens: readonly OuterToken[], ...separators: string[]): StatedClause[] | undefined {
  const clauses = splitAt(tokens, ...separators).map(statedClause);
  return clauses.every((clause) => clause !== undefined) ? clauses : undefined;
}

function named(name: string | undefined, clauses: readonly StatedClause[]): StatedFact[] {
  const isPlain = clauses.every((clause) => clause.isPlain);
  return name && isPlain ? [{ name, propositions: clauses.flatMap((clause) => clause.propositions) }] : [];
}

function implication(premises: readonly string[], conclusion: string): string {
  const [only = ''] = premises;
  if (premises.length > 1)
    return `\\<lbrakk>${premises.join('; ')}\\<rbrakk> \\<Longrightarrow> ${conclusion}`;
  const premise = /==>|!!|\\<(Longrightarrow|And)>/.test(only) ? `(${only})` : only;
  return premise ? `${premise} \\<Longrightarrow> ${conclusion}` : conclusion;
}

/** The parts of a statement whose effect on the theorem only the prover knows. */
const OPAQUE_ELEMENTS = ['defines', 'obtains', 'notes', 'includes', 'constrains', 'when'];
const ELEMENTS = ['fixes', 'assumes', 'shows', 'if', 'for', ...OPAQUE_ELEMENTS];

function theorem(tokens: readonly OuterToken[]): StatedFact[] {
  const keywords = ['', ...tokens.map(({ text }) => text).filter((text) => ELEMENTS.includes(text))];
  if (keywords.some((keyword) => OPAQUE_ELEMENTS.includes(keyword))) return [];
  const sections = splitAt(tokens, ...ELEMENTS);
  const section = (...names: string[]): OuterToken[][] =>
    sections.filter((_, index) => names.includes(keywords[index] ?? ''));
  const assumed = section('assumes', 'if').map((each) => statedClauses(each, 'and'));
  const [head = [], shown] = section('', 'shows');
  const goals = statedClauses(shown ?? head, 'and');
  if (!goals || assumed.includes(undefined)) return [];
  const premises = assumed.flatMap((clauses) => clauses ?? []).flatMap((clause) => clause.propositions);
  if (premises.length > 0 && goals.some((goal) => goal.propositions.some((each) => /\?\w/.test(each))))
    return [];
  for (const goal of goals) goal.propositions = goal.propositions.map((each) => implication(premises, each));
  const own = goals.flatMap((goal) => named(goal.name, [goal]));
  if (!shown || head.length === 0) return own;
  // The head of a long statement reads like a clause without its propositions.
  const title = statedClause([...head, { ...(head[0] as OuterToken), kind: 'word', text: '_' }]);
  return title?.isPlain ? [...own, ...named(title.name, goals)] : [];
}

function specification(command: string, tokens: readonly OuterToken[]): StatedFact[] {
  const [head = [], body = command === 'definition' ? head : []] = splitAt(tokens, 'where');
  const [rules = []] = splitAt(body, 'monos');
  if (rules.some(({ text }) => text === 'if' || text === 'for')) return [];
  const clauses = statedClauses(rules, '|', 'and') ?? [];
  const own = clauses.flatMap((clause) => named(clause.name, [clause]));
  const [first] = clauses;
  if (!first || command === 'axiomatization') return own;
  const equation = first.propositions[0] ?? '';
  // Without a declaration, only `c x y = …` says for certain what is defined.
  const constant =
    body === head
      ? /^([A-Za-z][\w']*)[\w' ]*(=|\\<equiv>|\\<longleftrightarrow>)/.exec(equation)?.[1]
      : head[0] && contentOf(head[0]).text;
  if (command === 'definition') return first.name || !constant ? own : named(`${constant}_def`, clauses);
  const isInductive = command.includes('inductive');
  // `fun` splits patterns that overlap, so its theorems are then not the equations as written.
  if (
    command === 'fun' &&
    !areDisjoint(
      clauses.flatMap((clause) => clause.propositions),
      constant ?? '',
    )
  )
    return [];
  if (splitAt(head, 'for')[0]?.some(({ text }) => text === 'and')) return own;
  const qualified = own.map((fact) => ({ ...fact, name: `${constant}.${fact.name}` }));
  return [...own, ...qualified, ...named(`${constant}.${isInductive ? 'intros' : 'simps'}`, clauses)];
}

function tokensAfterKeyword({ name, tokens }: Command): OuterToken[] {
  return tokens.slice(tokens.findIndex(({ text }) => text === name) + 1).filter(({ text }) => text !== ';');
}

/** The theorems that a command writes out. */
export function statedBy(command: Command): StatedFact[] {
  const all = tokensAfterKeyword(command);
  const tokens = all[1]?.text === 'in' && all[3]?.text === ')' ? all.slice(4) : all;
  // An option such as `(sequential)` changes what is proved.
  if (tokens[0]?.text === '(') return [];
  if (/^(lemma|theorem|corollary|proposition)$/.test(command.name)) return theorem(tokens);
  const specifies = /^(definition|axiomatization|primrec|fun|(co)?inductive(_set)?)$/.test(command.name);
  return specifies ? specification(command.name, tokens) : [];
}
