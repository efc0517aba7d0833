import { append } from '../base/source/multimap.js';
import type { Address, Entity, Node, Rail, RailBox } from '../base/tree/nodes.js';
import { findAll, isParent, oneLine } from '../base/tree/walk.js';
import { choice, expressionOf, nameOf } from '../read/rail/expression.js';
import type { Collected, PlacedRail } from './collected.js';
import type { Nearby } from './nearby.js';
import type { Section, Target } from './targets.js';

/** A syntax rule among the others. */
export interface SyntaxRule {
  /** Its name, or else the words that it can begin with. */
  title: string;
  address: Address;
  usedBy: Set<SyntaxRule>;
  /** The entities whose syntax it gives. */
  subjects: Target[];
}

const entityIn = (nodes: readonly Node[]): Entity | undefined => findAll(nodes, 'entity')[0];

function canBeEmpty(node: Node): boolean {
  if (node.type === 'railBox') return node.kind === 'annotation';
  if (node.type === 'railChoice') return node.children.some(canBeEmpty);
  if (node.type === 'railRepeat') return node.children.slice(0, 1).every(canBeEmpty);
  return node.type !== 'railSequence' || node.children.every(canBeEmpty);
}

/** The boxes that an expression can begin with. */
export function leaders(node: Node): RailBox[] {
  if (node.type === 'railBox') return node.kind === 'annotation' ? [] : [node];
  if (!isParent(node)) return [];
  const last = node.type === 'railChoice' ? -1 : node.children.findIndex((child) => !canBeEmpty(child));
  return node.children.slice(0, last < 0 ? undefined : last + 1).flatMap(leaders);
}

function link(box: RailBox, rail: Rail, kind: string, address: Address): void {
  const entity = entityIn(box.children);
  const name = oneLine(box.children);
  if (entity) Object.assign(entity, { kind, address });
  else {
    const { children } = box;
    box.children = [
      { type: 'entity', kind, logic: '', name, role: 'mention', at: rail.at, address, children },
    ];
  }
}

/** Links the boxes of all rails, notes which rule uses which, and gives each entity its syntax. */
export function linkRules(collected: Collected, nearby: Nearby): void {
  const { rails, rules, targets } = collected;
  /** The named rules of each block and of each section. */
  const named = new Map<number | Section | undefined, Map<string, SyntaxRule[]>>();
  const defining = new Map<Target, SyntaxRule>();

  function declare({ rail, block, section, page, takeId }: PlacedRail): void {
    const name = oneLine(nameOf(rail));
    const words = new Set(leaders(expressionOf(rail)).map((box) => oneLine(box.children)));
    const title = name || [...words].slice(0, 3).join(' | ') + (words.size > 3 ? ' | …' : '');
    rail.id = takeId(name || ([...words][0] ?? ''));
    const rule: SyntaxRule = { title, address: { page, id: rail.id }, usedBy: new Set(), subjects: [] };
    rules.set(rail, rule);
    if (!name) return;
    for (const scope of [block, section]) {
      const byName = named.get(scope) ?? new Map<string, SyntaxRule[]>();
      named.set(scope, byName);
      append(byName, name, rule);
    }
    const entity = entityIn(nameOf(rail));
    const target = entity ? nearby.meaning(entity, section) : targets.find('syntax', '', name);
    if (target && nearby.has(target, section)) {
      if (!defining.has(target)) defining.set(target, rule);
      rule.subjects.push(target);
      target.syntax.push(rail);
    } else if (entity?.role === 'mention') entity.address = rule.address;
  }

  function linkNonterminal(box: RailBox, { rail, block, section }: PlacedRail, user: SyntaxRule): void {
    const entity = entityIn(box.children);
    const name = oneLine(box.children);
    const target = entity ? nearby.meaning(entity, section) : targets.find('syntax', '', name);
    const inScope = (scope: number | Section | undefined): SyntaxRule | undefined =>
      named.get(scope)?.get(name)?.[0];
    const local = inScope(block) ?? (entity && target ? undefined : inScope(section));
    const used = local ?? (target && defining.get(target));
    const meant = local ? local.subjects[0] : target;
    const address = meant?.address ?? local?.address;
    if (address) link(box, rail, meant?.kind ?? 'syntax', address);
    if (used !== user) used?.usedBy.add(user);
  }

  /** A plain word is taken for an entity where it begins a rule without a name; a command is one anywhere. */
  function meaning(box: RailBox, { rail, section }: PlacedRail, leads: boolean): Target | undefined {
    const entity = entityIn(box.children);
    const meant = entity && nearby.meaning(entity, section);
    if (meant || (entity && entity.kind !== 'syntax')) return meant;
    const begins = leads && nameOf(rail).length === 0;
    const fitting = nearby
      .named(oneLine(box.children), section)
      .filter(({ kind }) => kind === 'command' || (begins && kind !== 'syntax'));
    // A method and an attribute of one name have their rules in the order of their definitions.
    return fitting.find(({ syntax }) => syntax.length === 0) ?? fitting[0];
  }

  function linkBoxes(placed: PlacedRail, rule: SyntaxRule): void {
    const { rail, section } = placed;
    const expression = expressionOf(rail);
    const branches = expression.type === 'railChoice' ? expression.children : [expression];
    const begun = new Map<Target, Node[]>();
    for (const branch of branches) {
      const first = new Set(leaders(branch));
      for (const box of findAll([branch], 'railBox')) {
        if (box.kind === 'nonterminal') linkNonterminal(box, placed, rule);
        const isWord = box.kind === 'terminal' || box.kind === 'keyword';
        const target = isWord ? meaning(box, placed, first.has(box)) : undefined;
        if (!target) continue;
        link(box, rail, target.kind, target.address);
        if (first.has(box) && nearby.has(target, section) && begun.get(target)?.at(-1) !== branch)
          append(begun, target, branch);
      }
    }
    // Of a rule for many entities, each gets the branches that it begins.
    for (const [target, children] of begun) {
      rule.subjects.push(target);
      const isWhole = children.length === branches.length;
      target.syntax.push(isWhole ? rail : { ...rail, children: [choice(children)] });
    }
  }

  for (const placed of rails) declare(placed);
  for (const placed of rails) linkBoxes(placed, rules.get(placed.rail) as SyntaxRule);
}
