import { append } from '../../base/source/multimap.js';

/** The pages that `others` lacks, grouped by the nearest page before them that it has. */
function missingFrom(others: readonly string[], pages: readonly string[]): Map<string, string[]> {
  const shared = new Set(others);
  const groups = new Map<string, string[]>();
  let before = '';
  for (const page of pages) {
    if (shared.has(page)) before = page;
    else append(groups, before, page);
  }
  return groups;
}

/** Tells from one build to the next which page has taken the place of one that is gone, as when a title is edited. */
export class RenamedPages {
  #pages: readonly string[] = [];
  readonly #successors = new Map<string, string>();

  /** Takes the paths of the site's pages in reading order. */
  noteBuild(pages: readonly string[]): void {
    const appeared = missingFrom(this.#pages, pages);
    const renamed = new Map<string, string>();
    for (const [before, gone] of missingFrom(pages, this.#pages)) {
      const candidates = appeared.get(before) ?? [];
      for (const [index, page] of gone.entries()) {
        const successor = candidates[index];
        if (successor !== undefined) renamed.set(page, successor);
      }
    }
    for (const [first, latest] of this.#successors)
      this.#successors.set(first, renamed.get(latest) ?? latest);
    for (const [page, successor] of renamed) this.#successors.set(page, successor);
    this.#pages = pages;
  }

  /** The page that now stands where this one stood, if there is one. */
  successorOf(page: string): string | undefined {
    const successor = this.#successors.get(page);
    return successor !== undefined && this.#pages.includes(successor) ? successor : undefined;
  }
}
