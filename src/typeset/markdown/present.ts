import { basename, extname } from 'node:path';
import type { Heading, Nodes } from 'mdast';
import type { Stream } from '../../base/tree/stream.js';
import { type TextSettings, TextWriter } from '../theory/text-writer.js';
import { headingCommand, MARKDOWN_HANDLERS } from './handlers.js';
import { linkedPage } from './links.js';
import type { MarkdownPage } from './parse.js';
import { MarkdownWriter, type PagePlace } from './writer.js';

export { parseMarkdown } from './parse.js';

function descendants(root: Nodes): Nodes[] {
  const found: Nodes[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    found.push(node);
    if ('children' in node) for (const child of node.children.toReversed()) pending.push(child);
  }
  return found;
}

/** The names of the Markdown pages that a page links to. */
export function linkedPages(page: MarkdownPage, folder: string): string[] {
  return descendants(page.tree).flatMap((node) =>
    node.type === 'link' || node.type === 'definition' ? (linkedPage(node.url, page, folder) ?? []) : [],
  );
}

/** Finds the definitions, and names the headings as GitHub does, so that links which work there work here. */
function survey(writer: MarkdownWriter): void {
  const { tree, name, file } = writer.page;
  const uses = new Map<string, number>();
  for (const node of descendants(tree)) {
    if (node.type === 'definition' || node.type === 'footnoteDefinition') {
      // In CommonMark, the first of two definitions counts.
      const key = `${node.type} ${node.identifier}`;
      if (!writer.definitions.has(key)) writer.definitions.set(key, node);
    }
    if (node.type !== 'heading') continue;
    writer.at = file.at(node.position?.start.offset ?? 0);
    const title = writer.literal(
      descendants(node)
        .map((part) => ('value' in part ? part.value : ''))
        .join(''),
    );
    const slug = title
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    const count = uses.get(slug) ?? 0;
    uses.set(slug, count + 1);
    const label = `${name}#${slug}${count > 0 ? `-${count}` : ''}`;
    writer.headingLabels.set(node, label);
    writer.labels.add(label);
  }
}

function writeChapter(title: Heading | undefined, blocks: readonly Nodes[], writer: MarkdownWriter): void {
  const { frontMatter, name } = writer.page;
  if (title) writer.all([title]);
  else writer.named(headingCommand(1), frontMatter.title ?? basename(name, extname(name)));
  writer.named('\\label', name);
  writer.all(blocks);
}

function writeLanding(title: Heading | undefined, blocks: readonly Nodes[], writer: MarkdownWriter): void {
  const { frontMatter, name } = writer.page;
  writer.tex('\\begin{markdown-landing}');
  writer.named('\\label', name);
  if (title) writer.named('\\label', writer.headingLabels.get(title) ?? '');
  if (title || frontMatter.title) {
    writer.tex('\\begin{markdown-title}');
    if (title) writer.all(title.children);
    else writer.text(frontMatter.title ?? '');
    writer.tex('\\end{markdown-title}');
  }
  writer.around('', blocks, '\\end{markdown-landing}');
}

/** The page as TeX for the manual's stream. Its name is the label of its start. */
export function presentMarkdown(page: MarkdownPage, place: PagePlace, settings: TextSettings): Stream {
  const writer = new MarkdownWriter(page, place, new TextWriter(settings), MARKDOWN_HANDLERS);
  survey(writer);
  const blocks = page.tree.children.filter(({ type }) => type !== 'yaml');
  const [first, ...rest] = blocks;
  const title = first?.type === 'heading' && first.depth === 1 ? first : undefined;
  writer.at = page.file.at(0);
  writer.tex('\\par ');
  (place.isLanding ? writeLanding : writeChapter)(title, title ? rest : blocks, writer);
  return writer.out;
}
