import { diffArrays } from 'diff';
import { type Content, classed, element, textNode } from '../../render/html/hast.js';
import { type ComparedText, comparable, type Look, type Piece, wordingOf } from './excerpt.js';
import type { ReleaseStep } from './timeline.js';

/** A stretch that two texts have in common, or in which they differ. */
interface ComparedStretch {
  isCommon: boolean;
  before: ComparedText;
  after: ComparedText;
}

/** In characters. A shorter stretch that lies between two longer changes is in common only by chance. */
const LEAST_IN_COMMON = 10;
/** Texts that share less than this part of the shorter one are easier to read one after the other. */
const LEAST_SHARE = 0.3;
/** In words. The time to compare grows with the square of this. */
const MOST_EDITS = 3000;

const comparedKeys = (excerpt: ComparedText): string[] => excerpt.map(({ key }) => key);

function stretchesOf(before: ComparedText, after: ComparedText): ComparedStretch[] {
  const [old, present] = [[...before], [...after]];
  const edits = diffArrays(comparedKeys(before), comparedKeys(after), { maxEditLength: MOST_EDITS });
  if (!edits) return [{ isCommon: false, before, after }];
  const stretches = edits.map(({ added, removed, count }) => ({
    isCommon: !added && !removed,
    before: added ? [] : old.splice(0, count),
    after: removed ? [] : present.splice(0, count),
  }));
  return merged(stretches);
}

function merged(stretches: readonly ComparedStretch[]): ComparedStretch[] {
  const result: ComparedStretch[] = [];
  for (const { isCommon, before, after } of stretches) {
    const last = result.at(-1);
    if (last?.isCommon === isCommon) {
      last.before = [...last.before, ...before];
      last.after = [...last.after, ...after];
    } else result.push({ isCommon, before, after });
  }
  return result;
}

const lengthOf = (excerpt: ComparedText): number => wordingOf(excerpt).length;

/** The shortest list of edits is not the most readable one. */
function readable(shortest: readonly ComparedStretch[]): ComparedStretch[] {
  const stretches = merged(
    shortest.map((each) => ({ ...each, isCommon: wordingOf(each.before) === wordingOf(each.after) })),
  );
  const sizeAt = (index: number): number =>
    Math.max(lengthOf(stretches[index]?.before ?? []), lengthOf(stretches[index]?.after ?? []));
  const isChance = (index: number): boolean =>
    sizeAt(index) < Math.min(LEAST_IN_COMMON, sizeAt(index - 1), sizeAt(index + 1));
  const kept = stretches.map((each, index) => ({ ...each, isCommon: each.isCommon && !isChance(index) }));
  return merged(kept);
}

const TAGS: Readonly<Record<Look, (content: Content[]) => Content>> = {
  formal: (content) => classed('code', 'formal', content),
  mono: (content) => element('code', {}, content),
  bold: (content) => element('strong', {}, content),
  italic: (content) => element('em', {}, content),
  sub: (content) => element('sub', {}, content),
  sup: (content) => element('sup', {}, content),
};

/** The pieces without the gap before the first, and with one element for each run of the same looks. */
export function excerptContent(excerpt: ComparedText): Content[] {
  const runs: Pick<Piece, 'gap' | 'text' | 'looks'>[] = [];
  for (const { gap, text, looks } of excerpt) {
    const last = runs.at(-1);
    if (last?.looks.join() === looks.join()) last.text += gap + text;
    else runs.push({ gap: last ? gap : '', text, looks });
  }
  return runs.flatMap(({ gap, text, looks }) => [
    ...(gap ? [textNode(gap)] : []),
    looks.reduceRight((inner, look) => TAGS[look]([inner]), textNode(text)),
  ]);
}

function stretchContent({ isCommon, before, after }: ComparedStretch): Content[] {
  const gapBefore = (excerpt: ComparedText): Content => textNode(excerpt[0]?.gap ?? '');
  if (isCommon) return [gapBefore(after), ...excerptContent(after)];
  return [
    gapBefore(after.length > 0 ? after : before),
    ...(before.length > 0 ? [element('del', {}, excerptContent(before))] : []),
    ...(after.length > 0 ? [element('ins', {}, excerptContent(after))] : []),
  ];
}

/** The newer text, with what is gone from the older in `del`, and what is new in `ins`. */
export function wordByWord(older: ComparedText, newer: ComparedText): Content[] {
  return readable(stretchesOf(...comparable(older, newer))).flatMap(stretchContent);
}

/** Prose as paragraphs: word by word, or the old and then the new if it has been rewritten. */
export function proseComparison(
  older: ComparedText,
  newer: ComparedText,
  { from, to }: Pick<ReleaseStep, 'from' | 'to'>,
): Content {
  const stretches = readable(stretchesOf(...comparable(older, newer)));
  const common = lengthOf(stretches.flatMap(({ isCommon, after }) => (isCommon ? after : [])));
  const isRewritten = common <= LEAST_SHARE * Math.min(lengthOf(older), lengthOf(newer));
  if (!isRewritten) return classed('p', 'compared-text', stretches.flatMap(stretchContent));
  const whole = (tag: string, release: string, excerpt: ComparedText): Content[] =>
    excerpt.length > 0
      ? [
          classed('span', 'badge', [textNode(release)]),
          classed(tag, 'compared-text', excerptContent(excerpt)),
        ]
      : [];
  return classed('div', 'rewritten', [...whole('del', from, older), ...whole('ins', to, newer)]);
}
