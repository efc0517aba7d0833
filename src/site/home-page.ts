import { append } from '../base/source/multimap.js';
import { fill } from '../base/words/words.js';
import { keyId } from '../link/ids.js';
import type { Chapter } from '../read/isabelle/root-file.js';
import { encodePath } from '../render/html/addresses.js';
import { type Content, classed, element, textNode } from '../render/html/hast.js';
import { filterField } from '../render/html/indexes.js';
import type { Wording } from './data.js';
import type { ManualSize } from './manual-profile.js';
import type { ManualSummary } from './summary.js';

/** More than these get a filter. */
const FEW_MANUALS = 20;

export interface ManualGroup {
  /** Absent for the manuals that are in no chapter. */
  chapter: Chapter | undefined;
  manuals: ManualSummary[];
}

/** Those in no chapter come first, then the chapters that ROOT defines in that order, then the others as they come. */
export function byChapter(manuals: readonly ManualSummary[]): ManualGroup[] {
  const groups = new Map<string | undefined, ManualSummary[]>();
  for (const manual of manuals) append(groups, manual.profile?.chapter?.name, manual);
  const rank = ({ chapter }: ManualGroup): number =>
    chapter ? (chapter.position ?? Number.MAX_SAFE_INTEGER) : -1;
  return Array.from(groups.values(), (own) => ({ chapter: own[0]?.profile?.chapter, manuals: own })).sort(
    (a, b) => rank(a) - rank(b),
  );
}

export const chapterId = ({ name }: Chapter): string => keyId('chapter', name);

/** Words and lines are rounded to two digits, since they only give an idea. */
function sizeInWords(
  { theories, words: wordCount, codeLines }: ManualSize,
  { language, words }: Wording,
): string[] {
  const rounded = new Intl.NumberFormat(language, { maximumSignificantDigits: 2 });
  const parts = [
    theories > 0 && fill(theories === 1 ? words.oneTheory : words.theoryCount, { count: theories }),
    wordCount > 1 && fill(words.wordCount, { count: rounded.format(wordCount) }),
    codeLines > 1 && fill(words.codeLineCount, { count: rounded.format(codeLines) }),
  ];
  return parts.filter((part) => part !== false);
}

function manualItem({ name, title, prefix, profile }: ManualSummary, wording: Wording): Content {
  const line = (className: string, text: string | undefined): Content[] =>
    text ? [textNode(' '), classed('p', className, [textNode(text)])] : [];
  const facts = [...(name === title ? [] : [name]), ...(profile ? sizeInWords(profile.size, wording) : [])];
  return element('li', {}, [
    element('a', { href: encodePath(`${prefix}index.html`) }, [textNode(title)]),
    ...line('manual-authors', profile?.authors.join(', ')),
    ...line('manual-blurb', profile?.blurb),
    ...line('manual-facts', facts.join(' · ')),
  ]);
}

function groupSection({ chapter, manuals }: ManualGroup, wording: Wording): Content {
  const heading = chapter ? [element('h2', { id: chapterId(chapter) }, [textNode(chapter.name)])] : [];
  const about = chapter?.description ? [classed('p', 'chapter-about', [textNode(chapter.description)])] : [];
  const items = manuals.map((manual) => manualItem(manual, wording));
  return classed('div', 'index-group', [...heading, ...about, classed('ul', 'manuals', items)]);
}

/** The list of a site's manuals, after the author's introduction. */
export function homeContent(
  title: string,
  introduction: readonly Content[],
  groups: readonly ManualGroup[],
  wording: Wording,
): Content[] {
  const count = groups.reduce((sum, { manuals }) => sum + manuals.length, 0);
  return [
    element('h1', {}, [textNode(title)]),
    ...introduction,
    ...(count > FEW_MANUALS ? [filterField(wording.words.filterManuals)] : []),
    ...groups.map((group) => groupSection(group, wording)),
  ];
}
