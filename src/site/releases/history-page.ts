import { fill, type Words } from '../../base/words/words.js';
import { kindLabel } from '../../link/indexes.js';
import { relativeHref } from '../../render/html/addresses.js';
import { type Content, classed, element, joined, textNode } from '../../render/html/hast.js';
import type { BarePage, Wording } from '../data.js';
import { plainPage } from '../site-pages.js';
import { type Aspect, syntaxDifference } from './changes.js';
import type { Item } from './inventory.js';
import { type BoxChange, markedBoxes, railComparison } from './rail-comparison.js';
import { proseComparison } from './text-comparison.js';
import type { History, ReleaseStep } from './timeline.js';

export const aspectName = (aspect: Aspect, words: Words): string => words[`aspect:${aspect}`];

const MARKS: readonly BoxChange[] = ['removed', 'added', 'altered'];

function syntaxComparison(step: ReleaseStep, words: Words): Content[] {
  const pairs = syntaxDifference(step.before, step.after);
  const used = new Set(pairs.flatMap((pair) => [...markedBoxes(pair).values()]));
  const legend = MARKS.filter((mark) => used.has(mark)).map((mark) => [
    classed('span', mark, [textNode(words[`box:${mark}`])]),
  ]);
  return [
    ...pairs.map((pair) => railComparison(pair, step, words)),
    classed('p', 'legend', joined(legend, ' ')),
  ];
}

function stepContent(step: ReleaseStep, words: Words): Content[] {
  const { before, after, aspects, from, to } = step;
  return [
    element('h2', { id: `in:${to}` }, [textNode(fill(words.fromReleaseTo, { from, to }))]),
    ...aspects.flatMap((aspect) => [
      element('h3', {}, [textNode(aspectName(aspect, words))]),
      ...(aspect === 'syntax'
        ? syntaxComparison(step, words)
        : [proseComparison(before[aspect], after[aspect], step)]),
    ]),
  ];
}

/** The page that compares an entry with itself in each earlier release after which it changed. */
export function historyPage(
  path: string,
  entry: Item,
  { since, steps }: History,
  wording: Wording,
): BarePage {
  const { words } = wording;
  const { name, address } = entry;
  const kind = kindLabel(entry, words);
  const [start = '', end = ''] = words.historyOf.split('{name}');
  const content = [
    element('h1', {}, [textNode(start), element('code', {}, [textNode(name)]), textNode(end)]),
    classed('p', 'history-lead', [
      classed('span', 'badge', [textNode(kind)]),
      textNode(` ${fill(words.firstDocumented, { release: since })} `),
      element('a', { href: relativeHref(path, address) }, [textNode(words.readEntry)]),
    ]),
    ...steps.flatMap((step) => stepContent(step, words)),
  ];
  const summaries = steps.map(
    (step) =>
      `${fill(words.fromReleaseTo, { from: step.from, to: step.to })}: ${step.aspects.map((aspect) => aspectName(aspect, words)).join(', ')}.`,
  );
  return {
    ...plainPage(path, 'changes', `${fill(words.historyOf, { name })} (${kind})`, content, wording),
    root: '../',
    description: summaries.join(' '),
  };
}
