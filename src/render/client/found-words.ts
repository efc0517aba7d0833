import { INVISIBLE, lowered } from '../search/query.js';
import { idOf } from './dom.js';
import { reveal } from './folds.js';

const MOST_MARKS = 200;

/** The text of a page in lower case, and each of its nodes with the offset at which it starts. */
interface PageText {
  text: string;
  nodes: { node: Text; start: number }[];
}

/** Reads from the element `from` to the end of `main`, without what the search does not know either. */
function textFrom(from: Element, main: HTMLElement): PageText {
  const walker = document.createTreeWalker(main, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT, (node) =>
    node instanceof Element && node.matches('.grammar, .rail-uses, math, button')
      ? NodeFilter.FILTER_REJECT
      : NodeFilter.FILTER_ACCEPT,
  );
  walker.currentNode = from;
  const page: PageText = { text: '', nodes: [] };
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (node instanceof Text) {
      page.nodes.push({ node, start: page.text.length });
      page.text += lowered(node.data);
    } else if ((node as Element).matches('p, li, td, th, dd, div, pre, br')) page.text += ' ';
  }
  return page;
}

/** Finds the words where a word starts, whatever blanks and soft hyphens the page has within them. */
function patternOf(words: string): RegExp {
  const characters = Array.from(lowered(words).replace(/\s/g, ''), (character) =>
    character.replace(/[\\^$.*+?()[\]{}|]/, '\\$&'),
  );
  const wordStart = /^[\p{L}\p{N}]/u.test(words) ? '(?<![\\p{L}\\p{N}])' : '';
  return new RegExp(wordStart + characters.join(`(?:\\s|${INVISIBLE.source})*`), 'gu');
}

function rangeOf({ nodes }: PageText, start: number, end: number): Range {
  const range = new Range();
  const first = nodes.findLast((piece) => piece.start <= start);
  const last = nodes.findLast((piece) => piece.start < end);
  if (first) range.setStart(first.node, start - first.start);
  if (last) range.setEnd(last.node, end - last.start);
  return range;
}

/** Shows what a search found: the words in `?highlight=`, from the place where the text in `?at=` stands. */
export function showFoundWords(main: HTMLElement): void {
  const parameters = new URLSearchParams(location.search);
  const words = parameters.get('highlight')?.trim();
  if (!words) return;
  const page = textFrom(document.getElementById(idOf(location)) ?? main, main);
  const from = page.text.search(patternOf(parameters.get('at') ?? words));
  const ranges = Array.from(page.text.matchAll(patternOf(words)))
    .filter(({ index }) => index >= from)
    .slice(0, MOST_MARKS)
    .map(({ index, 0: found }) => rangeOf(page, index, index + found.length));
  const [first] = ranges;
  const holder = first?.startContainer.parentElement;
  if (!first || !holder) return;
  if ('highlights' in CSS) CSS.highlights.set('found', new Highlight(...ranges));
  reveal(holder);
  // The browser keeps to the fragment until the page has loaded.
  addEventListener('load', async () => {
    await document.fonts.ready;
    const { top } = first.getBoundingClientRect();
    if (top > innerHeight * 0.6) scrollBy(0, top - innerHeight / 3);
  });
}
