import { append } from '../../base/source/multimap.js';
import type { Address, Node, Rail, RailBox } from '../../base/tree/nodes.js';
import { findAll, isParent, oneLine, text } from '../../base/tree/walk.js';
import type { Collected } from '../../link/collected.js';
import { leaders } from '../../link/rules.js';
import { looseName } from '../../link/spelled-names.js';
import type { Section, Target } from '../../link/targets.js';
import { box, choice, expressionOf, isEmpty, nameOf, sequence } from '../../read/rail/expression.js';

/** A rule as plain data: its boxes hold nothing but text. */
export interface ComparedRule {
  /** Empty for the rule of the entry itself. */
  name: string;
  expression: Node;
}

/** LaTeX's rail package allows no underscore in the name of a rule, so `goalspec` there is `goal_spec` later. */
export const ruleKey = (name: string): string => looseName(name).replace(/(?<=\p{L})_(?=\p{L})/gu, '');

export const labelOf = ({ children }: RailBox): string => ruleKey(oneLine(children));

function plain(node: Node): Node {
  if (node.type === 'railBox') return box(node.kind, [text(oneLine(node.children))]);
  return isParent(node) ? { ...node, children: node.children.map(plain) } : node;
}

/** Of `(have | show) goal`, the entry `have` keeps `have goal`, so that a new neighbour is no change to it. */
function narrowed(node: Node, name: string): Node {
  const beginsWithName = (part: Node): boolean =>
    leaders(part).some((first) => labelOf(first) === ruleKey(name));
  if (!beginsWithName(node)) return node;
  if (node.type === 'railChoice')
    return choice(node.children.filter(beginsWithName).map((branch) => narrowed(branch, name)));
  if (node.type !== 'railSequence') return node;
  const start = node.children.findIndex(beginsWithName);
  return sequence(node.children.map((part, index) => (index === start ? narrowed(part, name) : part)));
}

/** Reads the rules of a manual's entries: each one's own, followed by those that it uses and that are no entries. */
export class SyntaxReader {
  readonly #auxiliaries = new Map<Address | undefined, Rail>();
  /** The branches of each section's rules, by the words that they can begin with. */
  readonly #branches = new Map<Section | undefined, Map<string, Node[]>>();

  constructor({ rules, rails }: Collected) {
    for (const [rail, { address, subjects }] of rules)
      if (!subjects.some(({ kind }) => kind === 'syntax')) this.#auxiliaries.set(address, rail);
    for (const { rail, section } of rails) {
      const inSection = this.#branches.get(section) ?? new Map<string, Node[]>();
      this.#branches.set(section, inSection);
      for (const branch of branchesOf(expressionOf(rail)))
        for (const label of new Set(leaders(branch).map(labelOf))) append(inSection, label, branch);
    }
  }

  /** The syntax that the site shows as the entry's. */
  own({ kind, name, syntax }: Target): ComparedRule[] {
    if (kind !== 'syntax')
      return this.#rules(
        syntax.map((rail) => narrowed(expressionOf(rail), name)),
        syntax,
      );
    const defining = syntax.filter((rail) => ruleKey(oneLine(nameOf(rail))) === ruleKey(name));
    return this.#rules((defining.length > 0 ? defining : syntax).map(expressionOf), syntax);
  }

  /** For an entry without one: the branches in its section that begin with its name. */
  nearby({ name, section, syntax }: Target): ComparedRule[] {
    const branches = syntax.length > 0 ? [] : (this.#branches.get(section)?.get(ruleKey(name)) ?? []);
    return this.#rules(
      branches.map((branch) => narrowed(branch, name)),
      [],
    );
  }

  #rules(expressions: readonly Node[], ownRails: readonly Rail[]): ComparedRule[] {
    if (expressions.length === 0) return [];
    const used = new Set(expressions.flatMap((expression) => this.#usedBy(expression)));
    // A set is iterated up to its latest member, so this reaches the rules that those use in turn.
    for (const rail of used) for (const further of this.#usedBy(expressionOf(rail))) used.add(further);
    return [
      { name: '', expression: plain(choice(expressions.flatMap(branchesOf))) },
      ...[...used]
        .filter((rail) => !ownRails.includes(rail))
        .map((rail) => ({ name: oneLine(nameOf(rail)), expression: plain(expressionOf(rail)) })),
    ];
  }

  #usedBy(expression: Node): Rail[] {
    return findAll([expression], 'railBox')
      .filter(({ kind }) => kind === 'nonterminal')
      .flatMap(({ children }) => findAll(children, 'entity'))
      .flatMap(({ address }) => this.#auxiliaries.get(address) ?? []);
  }
}

function branchesOf(node: Node): Node[] {
  return node.type === 'railChoice' ? node.children.flatMap(branchesOf) : [node];
}

/** The same for expressions that differ only in line breaks, remarks, the shape of boxes, grouping or the order of choices. */
export function grammarOf(node: Node): string {
  if (node.type === 'railBox') {
    if (node.kind === 'annotation') return '';
    // Manuals differ in whether a token such as `name` gets a round box, and `(open)` one box or three.
    return (labelOf(node).match(/[()]|[^()\s]+/g) ?? []).map((token) => JSON.stringify(token)).join('');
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
export function differingRules(before: readonly ComparedRule[], after: readonly ComparedRule[]): RulePair[] {
  const named = (rules: readonly ComparedRule[], name: string): Node | undefined =>
    rules.find((rule) => ruleKey(rule.name) === ruleKey(name))?.expression;
  const names = new Map([...after, ...before].map(({ name }) => [ruleKey(name), name]));
  const pairs = [...names.values()]
    .map((name) => ({ name, before: named(before, name), after: named(after, name) }))
    .filter((pair) => !pair.before || !pair.after || grammarOf(pair.before) !== grammarOf(pair.after));
  if (!pairs.some((pair) => pair.name === '' || (pair.before && pair.after))) return [];
  const mentions = (rules: readonly ComparedRule[], name: string): boolean =>
    findAll(
      rules.map(({ expression }) => expression),
      'railBox',
    ).some((each) => labelOf(each) === ruleKey(name));
  return pairs.filter(
    (pair) => (pair.before && pair.after) || !mentions(pair.before ? after : before, pair.name),
  );
}
