import { basename, dirname, join, relative, sep } from 'node:path';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import { realPath } from '../../base/source/paths.js';
import { SourceTree } from '../../base/source/source-tree.js';
import type { Root } from '../../base/tree/nodes.js';
import type { Stream } from '../../base/tree/stream.js';
import type { MarkdownPage } from '../markdown/parse.js';
import type { TextSettings } from '../theory/text-writer.js';
import type { ManualSource } from './discover.js';

export interface Markdown {
  /** In the order that their front matter and their names give. */
  pages: readonly MarkdownPage[];
  present(page: MarkdownPage, settings: TextSettings): Stream;
}

/** Files that speak of the repository, not of the subject. */
const HOUSEKEEPING =
  /^(readme|license|licence|copying|changelog|changes|contributing|code_of_conduct|security|todo|install)\b/i;

export function isMarkdownPage(name: string): boolean {
  return /\.md$/i.test(name) && !name.startsWith('.') && !HOUSEKEEPING.test(name);
}

/** The Markdown pages in the manual's folders, if it has any. Only then is the parser loaded. */
export async function loadMarkdown(
  source: ManualSource,
  diagnostics: Diagnostics,
): Promise<Markdown | undefined> {
  const files = new SourceTree(source.roots, diagnostics);
  const { session, main, markdown = [] } = source;
  const beside = (session?.folders ?? []).flatMap((folder) =>
    files
      .list(folder)
      .filter(isMarkdownPage)
      .map((name) => join(folder, name)),
  );
  const paths = [...new Map([...markdown, ...beside].map((path) => [realPath(path), path])).values()];
  if (paths.length === 0) return undefined;

  const { parseMarkdown, presentMarkdown } = await import('../markdown/present.js');
  const top =
    session?.folder ?? (main && basename(main) !== 'root.tex' ? dirname(main) : (source.roots[0] ?? '.'));
  const pages = paths.flatMap((path) => {
    const file = files.read(path, path);
    return file ? [parseMarkdown(relative(top, path).replaceAll(sep, '/'), file, diagnostics)] : [];
  });
  const order = ({ frontMatter }: MarkdownPage): number => frontMatter.order ?? 0;
  return {
    pages: pages.filter(({ frontMatter }) => !frontMatter.draft).sort((a, b) => order(a) - order(b)),
    present: presentMarkdown,
  };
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
