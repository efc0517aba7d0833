import { dirname, join, resolve } from 'node:path';
import { Diagnostics } from '../../base/source/diagnostics.js';
import { contains, realPath, relativeWithSlashes } from '../../base/source/paths.js';
import { SourceTree } from '../../base/source/source-tree.js';
import type { Root } from '../../base/tree/nodes.js';
import type { Stream } from '../../base/tree/stream.js';
import type { MarkdownPage } from '../markdown/parse.js';
import type { TextSettings } from '../theory/text-writer.js';
import type { ManualSource } from './discover.js';
import { exclusion } from './exclusion.js';
import { landingPath, pagesFolder } from './landing.js';
import { hasOwnMainFile } from './main-file.js';
import { hasFrontMatter, pagesBeside } from './markdown-files.js';

/** Which Markdown files a session with its own main file takes: all, or those with front matter or a mention. */
export type MarkdownChoice = 'all' | 'named';

export interface MarkdownSettings {
  markdown?: MarkdownChoice | undefined;
  variant?: string | undefined;
}

type Parser = typeof import('../markdown/present.js');

/** `\input{page.md}`, `\ref{page.md}` or `\hyperref[page.md#part]`, or else a comment, which is passed over. */
const MENTION = /(?<!\\)%.*|\\(input|include|[a-zA-Z]*ref)\*?[{[]([^{}[\]#\n]+\.md)\b/gi;

/** The Markdown pages of one manual. A page joins them when the manual or another of its pages names it. */
export class Markdown {
  readonly #source: ManualSource;
  readonly #files: SourceTree;
  readonly #parser: Parser;
  readonly #diagnostics: Diagnostics;
  /** The folder that the names of pages start at. */
  readonly #top: string;
  readonly #offered: readonly string[];
  /** By real path. A file that could not be read, or is a draft, has no page. */
  readonly #taken = new Map<string, MarkdownPage | undefined>();
  readonly #withOwnPlace = new Set<MarkdownPage>();

  constructor(source: ManualSource, offered: readonly string[], parser: Parser, diagnostics: Diagnostics) {
    this.#source = source;
    this.#files = new SourceTree(source.roots, diagnostics);
    this.#parser = parser;
    this.#diagnostics = diagnostics;
    this.#offered = offered;
    this.#top = pagesFolder(source);
  }

  /** In the order that their front matter gives, and else in that in which they were taken. */
  get pages(): MarkdownPage[] {
    const order = ({ frontMatter }: MarkdownPage): number => frontMatter.order ?? 0;
    return [...this.#taken.values()].flatMap((page) => page ?? []).sort((a, b) => order(a) - order(b));
  }

  /** The page for the manual's first page. An index.md that is given a place among the chapters stays one. */
  get landing(): MarkdownPage | undefined {
    const page = this.#taken.get(realPath(landingPath(this.#source)));
    const isPlaced = page && (this.hasOwnPlace(page) || page.frontMatter.before || page.frontMatter.after);
    return isPlaced ? undefined : page;
  }

  /** Takes the files, and after them the pages that they link to. */
  take(paths: readonly string[]): void {
    const queue = [...paths];
    for (const path of queue) {
      if (this.#taken.has(realPath(path))) continue;
      const page = this.#parse(path);
      this.#taken.set(realPath(path), page);
      if (!page) continue;
      for (const name of this.#parser.linkedPages(page, this.#top)) queue.push(...this.#pathsNamed(name));
    }
  }

  /** The page of this name, which is taken now if it was not yet. */
  find(name: string): MarkdownPage | undefined {
    const paths = this.#pathsNamed(name);
    this.take(paths);
    return paths[0] === undefined ? undefined : this.#taken.get(realPath(paths[0]));
  }

  /** Takes the pages that LaTeX text refers to. */
  takeMentioned(tex: string): void {
    if (!/\.md\b/i.test(tex)) return;
    for (const [, command, name] of tex.matchAll(MENTION)) {
      if (name === undefined) continue;
      if (command !== 'input' && command !== 'include') this.find(name);
      else for (const page of this.pages) if (page.name === name) this.#withOwnPlace.add(page);
    }
  }

  /** Whether an `\input` is known to be coming for the page, so that it must not follow the theories too. */
  hasOwnPlace(page: MarkdownPage): boolean {
    return this.#withOwnPlace.has(page);
  }

  present(page: MarkdownPage, settings: TextSettings): Stream {
    const staticFile = (address: string): string | undefined => this.#staticFile(address, page);
    const place = { folder: this.#top, isLanding: page === this.landing, staticFile };
    return this.#parser.presentMarkdown(page, place, settings);
  }

  /** To be called once the whole manual is read. */
  reportLeftOut(): void {
    for (const path of this.#offered.filter((each) => !this.#taken.has(realPath(each)))) {
      this.#diagnostics.note(
        'page-left-out',
        `${this.#nameOf(path)} is left out, since it has no front matter and the document does not name it`,
        path,
        'To publish it, give it front matter or pass --markdown all',
      );
    }
  }

  /** A file beside the page comes before one of the same name in the static folder. */
  #staticFile(address: string, { file }: MarkdownPage): string | undefined {
    const { staticFolder } = this.#source;
    if (staticFolder === undefined) return undefined;
    const found = [join(dirname(file.path), address), join(staticFolder, address)].find((path) =>
      this.#files.isFile(path),
    );
    return found && contains(resolve(staticFolder), resolve(found)) ? resolve(found) : undefined;
  }

  #nameOf(path: string): string {
    return relativeWithSlashes(this.#top, path);
  }

  #parse(path: string): MarkdownPage | undefined {
    const file = this.#files.read(path, path);
    const page = file && this.#parser.parseMarkdown(this.#nameOf(path), file, this.#diagnostics);
    return page?.frontMatter.draft ? undefined : page;
  }

  /** The file of a name, if it was offered, or lies below the manual's folder and belongs to no other session. */
  #pathsNamed(name: string): string[] {
    if (!/\.md$/i.test(name)) return [];
    const { session, catalog, exclude, roots } = this.#source;
    const path = join(this.#top, name);
    if (this.#offered.includes(path)) return [path];
    const isOfAnother = catalog.some(
      (other) =>
        other !== session && other.folders.some((folder) => resolve(folder) === resolve(dirname(path))),
    );
    const isBelow = contains(this.#top, path) && this.#files.isFile(path);
    return isBelow && path !== this.#source.homeLanding && !isOfAnother && !exclusion(exclude, roots[0])(path)
      ? [path]
      : [];
  }
}

/** The manual's Markdown pages, if it is offered any. Only then is the parser loaded. */
export async function loadMarkdown(
  source: ManualSource,
  diagnostics: Diagnostics,
  settings: MarkdownSettings = {},
): Promise<Markdown | undefined> {
  // What cannot be read is reported when it is taken.
  const files = new SourceTree(source.roots, new Diagnostics());
  const { landingAbove, homeLanding } = source;
  const offered = [
    ...new Set([...(landingAbove ? [landingAbove] : []), ...pagesBeside(source, files)]),
  ].filter((path) => path !== homeLanding);
  if (offered.length === 0) return undefined;
  const markdown = new Markdown(source, offered, await import('../markdown/present.js'), diagnostics);
  const { session } = source;
  const isChoosy = settings.markdown === 'named' && session && hasOwnMainFile(source, settings.variant);
  if (isChoosy) {
    const named = [
      landingPath(source),
      ...session.documentFiles.map(({ folder, name }) => join(session.folder, folder, name)),
    ];
    markdown.take(
      offered.filter((path) => named.includes(path) || hasFrontMatter(files.read(path, path)?.text ?? '')),
    );
  } else markdown.take(offered);
  return markdown;
}

/** Pages that the main file gives no place are read at its very end, but belong before the bibliography. */
export function moveBibliographyLast({ children }: Root): void {
  const index = children.findLastIndex((node) => node.type === 'bibliography');
  const isFollowedByPage = children
    .slice(index)
    .some((node) => node.type === 'heading' && /\.md$/i.test(node.at.file.path));
  if (index > 0 && isFollowedByPage && children[index - 1]?.type === 'heading')
    children.push(...children.splice(index - 1, 2));
}
