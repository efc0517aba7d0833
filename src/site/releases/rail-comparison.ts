import { diffArrays } from 'diff';
import type { Node, RailBox } from '../../base/tree/nodes.js';
import { isParent, text } from '../../base/tree/walk.js';
import { fill, type Words } from '../../base/words/words.js';
import { railGrammar } from '../../read/rail/grammar.js';
import { railSvg } from '../../read/rail/svg.js';
import { type Content, classed, element, textNode } from '../../render/html/hast.js';
import { grammarOf, type RulePair } from './syntax.js';
import type { ReleaseStep } from './timeline.js';

/** A box that only the older rule has, only the newer, or that has become optional or repeated, or ceased to be. */
export type BoxChange = 'removed' | 'added' | 'altered';

interface BoxInRule {
  box: RailBox;
  isOptional: boolean;
  isRepeated: boolean;
}

function boxesOf(node: Node | undefined, isOptional = false, isRepeated = false): BoxInRule[] {
  if (node?.type === 'railBox')
    return node.kind === 'annotation' ? [] : [{ box: node, isOptional, isRepeated }];
  if (!node || !isParent(node)) return [];
  const isLoop = node.type === 'railRepeat';
  const ways = isLoop ? node.children.slice(0, 1) : node.type === 'railChoice' ? node.children : [];
  const canBeSkipped = ways.some((way) => grammarOf(way) === '');
  return node.children.flatMap((child) => boxesOf(child, isOptional || canBeSkipped, isRepeated || isLoop));
}

/** The boxes in which two rules differ. */
export function markedBoxes({ before, after }: RulePair): Map<RailBox, BoxChange> {
  const [old, present] = [boxesOf(before), boxesOf(after)];
  const labels = (boxes: readonly BoxInRule[]): string[] => boxes.map(({ box }) => grammarOf(box));
  const marks = new Map<RailBox, BoxChange>();
  for (const { added, removed, count } of diffArrays(labels(old), labels(present))) {
    const olds = added ? [] : old.splice(0, count);
    const news = removed ? [] : present.splice(0, count);
    for (let index = 0; index < count; index++) {
      const [one, other] = [olds[index], news[index]];
      if (one && other) {
        if (one.isOptional !== other.isOptional || one.isRepeated !== other.isRepeated)
          marks.set(one.box, 'altered').set(other.box, 'altered');
      } else if (one) marks.set(one.box, 'removed');
      else if (other) marks.set(other.box, 'added');
    }
  }
  return marks;
}

/** The older rule above the newer, each with the name of its release. */
export function railComparison(pair: RulePair, { from, to }: ReleaseStep, words: Words): Content {
  const marks = markedBoxes(pair);
  const side = (release: string, expression: Node | undefined): Content[] => {
    const label = classed('span', 'badge', [textNode(release)]);
    // The boxes that lead to an auxiliary rule already show that it is new or gone.
    if (!expression && pair.name) return [];
    if (!expression) return [label, classed('p', 'no-rule', [textNode(fill(words.noRuleIn, { release }))])];
    const name: Node[] = pair.name ? [{ type: 'railName', children: [text(pair.name)] }] : [];
    const rule = { children: [...name, expression] };
    const drawing = railSvg(
      rule,
      () => undefined,
      (box) => marks.get(box),
    );
    drawing.properties.ariaLabel = railGrammar(rule);
    return [label, classed('div', 'rail-box', [drawing])];
  };
  return classed('figure', 'rail compared-rails', [
    ...(pair.name ? [element('figcaption', {}, [textNode(pair.name)])] : []),
    ...side(from, pair.before),
    ...side(to, pair.after),
  ]);
}
