import { append } from '../base/source/multimap.js';
import type { Entity, ListItem, Node } from '../base/tree/nodes.js';
import { findAll, isAnchor, isBlank, isParent, oneLine, plainText, some, text } from '../base/tree/walk.js';
import type { Collected } from './collected.js';
import { entityId } from './ids.js';
import type { Nearby } from './nearby.js';
import { looseName } from './spelled-names.js';
import type { Section, Target } from './targets.js';

/** What may stand between the names that one item describes. */
const CONNECTIVES = new Set(['and', 'or']);

const isDisplay = ({ type }: Node): boolean => type === 'table' || type === 'box';

/** An item's label and its first paragraph, or a paragraph's content. */
function opening(node: Node): Node[] {
  if (node.type !== 'listItem') return isParent(node) ? node.children : [];
  const [first, second] = node.children.filter((child) => !isAnchor(child));
  const inside = (block: Node | undefined): Node[] => (block?.type === 'paragraph' ? block.children : []);
  return first?.type === 'itemLabel' ? [...first.children, text(' '), ...inside(second)] : inside(first);
}

/** One at a time, since only the first few are wanted. */
function* unstyled(nodes: readonly Node[]): Generator<Node> {
  for (const node of nodes) {
    if (node.type === 'styled' && node.font.family !== 'mono') yield* unstyled(node.children);
    else yield node;
  }
}

/** The formal phrases that an item begins with: `a x`, `b y` and `c` in "a x, b y, and c do this". */
function heads(item: ListItem): Node[] {
  const found: Node[] = [];
  let startsPhrase = true;
  for (const node of unstyled(opening(item))) {
    if (isBlank([node])) continue;
    if (node.type !== 'text') {
      if (startsPhrase) found.push(node);
      startsPhrase = false;
    } else if ((node.value.match(/\p{L}+/gu) ?? []).every((word) => CONNECTIVES.has(word))) {
      startsPhrase ||= /[,/\p{L}]/u.test(node.value);
    } else return found.length === 0 && item.children[0]?.type === 'itemLabel' ? [node] : found;
  }
  return found;
}

function goesOnWithEtc(item: ListItem, head: Node): boolean {
  const nodes = opening(item);
  const next = nodes.slice(nodes.indexOf(head) + 1).find((node) => !isBlank([node]));
  return next?.type === 'text' && /^[\s,]*etc\b/.test(next.value);
}

function leadingEntity(node: Node | undefined): Entity | undefined {
  if (node?.type === 'entity') return node;
  return node && isParent(node) ? leadingEntity(node.children.find((child) => !isBlank([child]))) : undefined;
}

function subjectOf(head: Node, section: Section | undefined, nearby: Nearby): Target | undefined {
  const entity = leadingEntity(head);
  const meant = entity && nearby.meaning(entity, section);
  if (meant) return meant;
  const [first = '', second = ''] = oneLine([head]).split(' ');
  const isAntiquotation = first.startsWith('@{');
  const name = /[\p{L}\d_.'′-]+/u.exec(first)?.[0] ?? '';
  const candidates = [
    ...nearby.named(first, section),
    ...(first.replace(/^[([]/, '').startsWith(name) || isAntiquotation ? nearby.named(name, section) : []),
    ...nearby.named(second, section).filter(({ kind }) => kind === 'ML_infix'),
  ].filter(({ kind }) => !isAntiquotation || kind.endsWith('antiquotation'));
  return candidates.find(({ descriptions }) => descriptions.length === 0) ?? candidates[0];
}

/** Gives each entity the items that begin with it, or else the first paragraph near its definition that names it. */
export function tieDescriptions(collected: Collected, nearby: Nearby): void {
  tieItems(collected, nearby);
  tieParagraphs(collected, nearby);
}

function tieItems({ items, subjects, rules }: Collected, nearby: Nearby): void {
  /** The ties that are less sure. They are made last, and only for an entity that is still without a description. */
  const distant: (() => void)[] = [];
  /** The entities that share a rail rule with each one. */
  const kin = new Map(
    [...rules.values()].flatMap((rule) => rule.subjects.map((one) => [one, rule.subjects] as const)),
  );
  for (const { item, section, page, ids } of items) {
    const tie = (target: Target): void => {
      item.id ??= ids.take(`about:${entityId(target.kind, target.logic, target.name)}`);
      target.descriptions.push({ node: item, address: { page, id: item.id } });
      append(subjects, item, target);
    };
    const tieUnlessDescribed = (target: Target): void => {
      distant.push(() => {
        if (target.descriptions.length === 0) tie(target);
      });
    };
    for (const head of heads(item)) {
      const target = subjectOf(head, section, nearby);
      if (!target || target.descriptions.at(-1)?.node === item) continue;
      if (nearby.has(target, section)) tie(target);
      else if (target.address.page === page) tieUnlessDescribed(target);
      if (goesOnWithEtc(item, head)) kin.get(target)?.forEach(tieUnlessDescribed);
    }
  }
  for (const tie of distant) tie();
}

function tieParagraphs({ paragraphs, definitions }: Collected, nearby: Nearby): void {
  const lacking = new Set(
    definitions.flatMap(({ target, section }) =>
      target.descriptions.length === 0 && target.kind !== 'syntax' ? [section] : [],
    ),
  );
  const isNearLacking = (section: Section | undefined): boolean =>
    lacking.has(section) || (section?.parent !== undefined && isNearLacking(section.parent));
  const candidates = paragraphs.filter(
    ({ paragraph, section }) => isNearLacking(section) && !some(paragraph.children, isDisplay),
  );
  for (const { paragraph, section } of candidates) {
    const named = [
      ...findAll(paragraph.children, 'entity').map((entity) => nearby.meaning(entity, section)),
      ...findAll(paragraph.children, 'formula').map(
        (formula) => nearby.named(oneLine([formula]), section)[0],
      ),
    ];
    for (const target of named) {
      if (target?.descriptions.length === 0 && target.kind !== 'syntax' && nearby.has(target, section))
        target.descriptions.push({ node: paragraph });
    }
  }
  // Plain formal text may be any word, so it counts last, and only in the defining section itself.
  for (const { paragraph, section } of candidates) {
    for (const code of paragraph.children.filter(({ type }) => type === 'code')) {
      for (const target of nearby.named(oneLine([code]), section))
        if (target.descriptions.length === 0 && target.kind !== 'syntax' && target.section === section)
          target.descriptions.push({ node: paragraph });
    }
  }
}

const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|cf|etc|resp|wrt|vs|\p{Lu}))[.!?][”’)]?(?=\s+(?:\p{Lu}|$))/u;

/** The sentence with which an entity's description begins, or in a paragraph, the one that names it. */
export function firstSentence({ descriptions, name }: Target): Node[] {
  const described = descriptions[0]?.node;
  let sentence: Node[] = [];
  const isWanted = (): boolean =>
    described?.type === 'listItem' || looseName(plainText(sentence)).includes(looseName(name));
  for (const node of described ? opening(described) : []) {
    if (node.type !== 'text') {
      sentence.push(node.type === 'lineBreak' ? text(' ') : node);
      continue;
    }
    let rest = node.value;
    for (let end = SENTENCE_END.exec(rest); end; end = SENTENCE_END.exec(rest)) {
      const length = end.index + end[0].length;
      sentence.push(text(rest.slice(0, length)));
      if (isWanted()) return sentence;
      sentence = [];
      rest = rest.slice(length).trimStart();
    }
    sentence.push(text(rest));
  }
  return isWanted() ? sentence : [];
}
