import type { Diagnostics } from '../base/source/diagnostics.js';
import { didYouMean } from '../base/source/suggest.js';
import type { Address, Citation, Entity, Node, Reference } from '../base/tree/nodes.js';
import { text, walk } from '../base/tree/walk.js';
import type { Words } from '../base/words/words.js';
import type { Collected } from './collected.js';
import { type Named, placeName, type Target, type Targets } from './targets.js';

/** A hint costs a pass over all targets. */
const MOST_HINTS = 100;

function shownFor(
  { shows, prefixes }: Reference,
  { section, number, counter = '' }: Target,
  words: Words,
): string {
  if (shows === 'place') return placeName(section, words);
  if (section && (shows === 'title' || !number)) return section.title;
  const prefix = prefixes?.[counter];
  return prefix ? `${prefix}\u00a0${number}` : (number ?? '');
}

/** Points each reference, citation and mention at its target. Entities may be defined in `others`. */
export function resolveLinks(
  own: Collected,
  others: Targets<Named & { address: Address }>,
  words: Words,
  diagnostics: Diagnostics,
): void {
  const { targets } = own;

  const findEntity = ({ kind, logic, name }: Entity): Address | undefined =>
    (targets.find(kind, logic, name) ?? others.find(kind, logic, name))?.address;

  let hintsLeft = MOST_HINTS;
  const nearest = (kind: string, name: string): string | undefined =>
    hintsLeft-- > 0
      ? didYouMean(
          name,
          targets.all.filter((target) => target.kind === kind).map((target) => target.name),
        )
      : undefined;

  function resolveReference(node: Reference): void {
    const target = targets.exact('label', '', node.name);
    if (!target)
      diagnostics.warn(
        'undefined-label',
        `There is no label ${node.name}`,
        node.at,
        nearest('label', node.name),
      );
    node.address = target?.address;
    if (node.shows !== 'children') node.children = [text(target ? shownFor(node, target, words) : node.name)];
  }

  function resolveCitation(node: Citation): void {
    const target = targets.exact('citation', '', node.key);
    if (!target)
      diagnostics.warn(
        'undefined-citation',
        `The bibliography has no entry ${node.key}`,
        node.at,
        nearest('citation', node.key),
      );
    node.address = target?.address;
    if (node.children.length === 0) node.children = [text(target?.number ?? node.key)];
  }

  function visit(node: Node): void {
    const { type } = node;
    if (type === 'reference') resolveReference(node);
    else if (type === 'citation') resolveCitation(node);
    else if (type === 'entity') node.address ??= findEntity(node);
    else if (type === 'indexEntry') {
      for (const level of node.levels) walk(level.content, visit);
      walk(node.index?.prologue ?? [], visit);
    }
  }

  for (const node of own.pointers) visit(node);
  for (const { entity, address, section } of own.references) {
    targets.find(entity.kind, entity.logic, entity.name)?.references.push({ address, section });
  }
}
