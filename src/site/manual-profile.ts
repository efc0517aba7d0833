import type { Node } from '../base/tree/nodes.js';
import { marksTheory } from '../base/tree/theory-start.js';
import { oneLine, plainText, walk } from '../base/tree/walk.js';
import { type Chapter, chapterOf, type Session } from '../read/isabelle/root-file.js';
import { authorsOf } from '../typeset/manual/authors.js';
import type { Manual } from '../typeset/manual/read.js';
import { divisionsOf } from '../typeset/manual/title-lines.js';
import { shortened } from './shortened.js';

export interface ManualSize {
  theories: number;
  words: number;
  codeLines: number;
}

/** What the home page says of a manual. */
export interface ManualProfile {
  chapter: Chapter | undefined;
  authors: string[];
  size: ManualSize;
  /** A sentence or two on what it is about. */
  blurb: string;
}

const BLURB_LENGTH = 230;
/** A shorter paragraph is a heading or a dedication. */
const SHORTEST_OPENING = 60;

function sizeOf(nodes: readonly Node[]): ManualSize {
  const size = { theories: 0, words: 0, codeLines: 0 };
  walk(nodes, (node) => {
    if (marksTheory(node)) size.theories++;
    else if (node.type === 'text') size.words += node.value.match(/\p{L}+/gu)?.length ?? 0;
    else if (node.type === 'codeBlock')
      size.codeLines += plainText(node.children).match(/\S.*/g)?.length ?? 0;
    return node.type !== 'codeBlock';
  });
  return size;
}

function openingOf(nodes: readonly Node[]): string | undefined {
  for (const node of nodes) {
    const text = node.type === 'paragraph' ? oneLine(node.children) : '';
    if (text.length >= SHORTEST_OPENING) return text;
  }
  return undefined;
}

/** Its paragraphs, after the word "Abstract" that stands above them. */
function abstractOf(nodes: readonly Node[]): string | undefined {
  const [[heading, ...rest] = []] = divisionsOf(nodes, 'abstract');
  const hasHeading = heading !== undefined && oneLine([heading]).split(' ').length <= 2;
  return oneLine(hasHeading || !heading ? rest : [heading, ...rest]) || undefined;
}

/** As many whole sentences as fit, or else the start of the first. */
function firstSentences(text: string): string {
  if (text.length <= BLURB_LENGTH && /[.!?]$/.test(text)) return text;
  const ends = text
    .slice(0, BLURB_LENGTH + 2)
    .matchAll(/(?<=[\p{Ll}\p{N})\]]{2}|\p{Lu}{2})[.!?](?= \p{Lu})/gu);
  const end = Array.from(ends).at(-1)?.index ?? 0;
  return end >= SHORTEST_OPENING ? text.slice(0, end + 1) : shortened(text, BLURB_LENGTH);
}

export function profileOf({ root, description }: Manual, session: Session | undefined): ManualProfile {
  const nodes = root.children;
  // Many descriptions are a file's header, which says less than an abstract does.
  const isHeader = /^(Author|Title|Copyright)s?\b/.test(description ?? '');
  const about = (isHeader ? undefined : description) || abstractOf(nodes) || description || openingOf(nodes);
  // The number of a citation means nothing away from its bibliography.
  const blurb = firstSentences((about ?? '').replace(/\s\[\d+(,\s?\d+)*\](?=[\s.,;])/g, ''));
  return {
    chapter: session && chapterOf(session),
    authors: authorsOf(nodes),
    size: sizeOf(nodes),
    blurb,
  };
}
