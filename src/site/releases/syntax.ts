import type { Node, Rail, RailBox } from '../../base/tree/nodes.js';
import { findAll, isParent, oneLine, text } from '../../base/tree/walk.js';
import type { Collected } from '../../link/collected.js';
import { leaders } from '../../link/rules.js';
import { looseName } from '../../link/spelled-names.js';
import type { Target } from '../../link/targets.js';
import { box, choice, expressionOf, isEmpty, nameOf, sequence } from '../../read/rail/expression.js';

/** A rule as plain data: its boxes hold nothing but text. */
export interface Rule {
  /** Empty for the rule of the entry itself. */
  name: string;
  expression: Node;
}

export const labelOf = ({ children }: RailBox): string => looseName(oneLine(children));

function plain(node: Node): Node {
  if (node.type === 'railBox') return box(node.kind, [text(oneLine(node.children))]);
  return isParent(node) ? { ...node, children: node.children.map(plain) } : node;
}

/** Of `(have | show) goal`, the entry `have` keeps `have goal`, so that a new neighbour is no change to it. */
function narrowed(node: Node, name: string): Node {
  const beginsWithName = (part: Node): boolean =>
    leaders(part).some((first) => labelOf(first) === looseName(name));
  if (!beginsWithName(node)) return node;
  if (node.type === 'railChoice')
    return choice(node.children.filter(beginsWithName).map((branch) => narrowed(branch, name)));
  if (node.type !== 'railSequence') return node;
  const start = node.children.findIndex(beginsWithName);
  return sequence(node.children.map((part, index) => (index === start ? narrowed(part, name) : part)));
}

/** Gives each entry its own rule, followed by the rules that it uses and that are no entries themselves. */
export function syntaxReader({ rules }: Collected): (target: Target) => Rule[] {
  const auxiliaries = new Map(
    [...rules].flatMap(([rail, { address, subjects }]) =>
      subjects.some(({ kind }) => kind === 'syntax') ? [] : [[address, rail] as const],
    ),
  );
  const usedBy = (expression: Node): Rail[] =>
    findAll([expression], 'railBox')
      .filter(({ kind }) => kind === 'nonterminal')
      .flatMap(({ children }) => findAll(children, 'entity'))
      .flatMap(({ address }) => (address && auxiliaries.get(address)) ?? []);

  return ({ kind, name, syntax }) => {
    if (syntax.length === 0) return [];
    const own = syntax.map((rail) =>
      kind === 'syntax' ? expressionOf(rail) : narrowed(expressionOf(rail), name),
    );
    const used = new Set(own.flatMap(usedBy));
    // A set is iterated up to its latest member, so this reaches the rules that those use in turn.
    for (const rail of used) for (const further of usedBy(expressionOf(rail))) used.add(further);
    return [
      { name: '', expression: plain(choice(own.flatMap(branchesOf))) },
      ...[...used]
        .filter((rail) => !syntax.includes(rail))
        .map((rail) => ({ name: oneLine(nameOf(rail)), expression: plain(expressionOf(rail)) })),
    ];
  };
}

function branchesOf(node: Node): Node[] {
  return node.type === 'railChoice' ? node.children.flatMap(branchesOf) : [node];
}

/** The same for expressions that differ only in line breaks, remarks, fonts, grouping or the order of choices. */
export function grammarOf(node: Node): string {
  if (node.type === 'railBox') {
    if (node.kind === 'annotation') return '';
    return node.kind === 'nonterminal' ? `<${labelOf(node)}>` : JSON.stringify(labelOf(node));
  }
  if (node.type === 'railChoice') {
    const branches = [...new Set(branchesOf(node).map(grammarOf))].sort();
    return branches.length > 1 ? `(${branches.join('|')})` : branches.join('');
  }
  if (node.type === 'railRepeat') {
    const [body = '', separator = ''] = node.children.map(grammarOf);
    // A loop with its body on the way back is an optional loop.
    return body ? `{${body}/${separator}}` : `(|{${separator}/})`;
  }
  return isParent(node) && !isEmpty(node) ? node.children.map(grammarOf).join('') : '';
}

/** The rules of one name in two releases. */
export interface RulePair {
  name: string;
  before: Node | undefined;
  after: Node | undefined;
}

/**
 * The rules that differ. An auxiliary rule that only one release has is no change by itself: if nothing else differs,
 * it has only become an entry of its own, or ceased to be one.
 */
export function differingRules(before: readonly Rule[], after: readonly Rule[]): RulePair[] {
  const named = (rules: readonly Rule[], name: string): Node | undefined =>
    rules.find((rule) => looseName(rule.name) === looseName(name))?.expression;
  const names = new Map([...after, ...before].map(({ name }) => [looseName(name), name]));
  const pairs = [...names.values()]
    .map((name) => ({ name, before: named(before, name), after: named(after, name) }))
    .filter((pair) => !pair.before || !pair.after || grammarOf(pair.before) !== grammarOf(pair.after));
  if (!pairs.some((pair) => pair.name === '' || (pair.before && pair.after))) return [];
  const mentions = (rules: readonly Rule[], name: string): boolean =>
    findAll(
      rules.map(({ expression }) => expression),
      'railBox',
    ).some((each) => each.kind === 'nonterminal' && labelOf(each) === looseName(name));
  return pairs.filter(
    (pair) => (pair.before && pair.after) || !mentions(pair.before ? after : before, pair.name),
  );
}
