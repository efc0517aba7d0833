import { basename, join } from 'node:path';
import type { SourceTree } from '../../base/source/source-tree.js';
import type { ManualSource } from './discover.js';
import { exclusion } from './exclusion.js';

/** The names, without `.md`, of files that speak of the repository and not of its subject. */
const HOUSEKEEPING = new Set(
  `readme license licence copying changelog changes contributing code_of_conduct security todo install agents
  claude`.split(/\s+/),
);

export function isMarkdownPage(name: string): boolean {
  const [, stem] = /^([^.].*)\.md$/i.exec(name) ?? [];
  return stem !== undefined && !HOUSEKEEPING.has(stem.toLowerCase());
}

/** The paths of the Markdown files that a manual is offered: those given, or those in its session's folders. */
export function pagesBeside(
  { session, markdown = [], exclude, roots }: ManualSource,
  files: SourceTree,
): string[] {
  const isExcluded = exclusion(exclude, roots[0]);
  const inSession = (session?.folders ?? [])
    .flatMap((folder) => files.list(folder, /\.md$/).map((name) => join(folder, name)))
    .filter((path) => isMarkdownPage(basename(path)) && !isExcluded(path));
  return [...markdown, ...inSession];
}

/** It also holds for front matter that is nearly right, so that such a page is read and its fault reported. */
export function hasFrontMatter(text: string): boolean {
  return /^\s*---[ \t\r]*\n\s*(---|[\w-]+[ \t]*:)/.test(text);
}
