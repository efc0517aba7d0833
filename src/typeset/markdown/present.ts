import { basename, extname } from 'node:path';
import type { Nodes } from 'mdast';
import type { Stream } from '../../base/tree/stream.js';
import { type TextSettings, TextWriter } from '../theory/text-writer.js';
import { headingCommand, MARKDOWN_HANDLERS } from './handlers.js';
import { linkedPage } from './links.js';
import type { MarkdownPage } from './parse.js';
import { MarkdownWriter } from './writer.js';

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
export function linkedPages({ tree, name }: MarkdownPage): string[] {
  return descendants(tree).flatMap((node) =>
    node.type === 'link' || node.type === 'definition' ? (linkedPage(node.url, name) ?? []) : [],
  );
}

/** Finds the definitions, and names the headings as GitHub does, so that links which work there work here. */
function survey(writer: MarkdownWriter): void {
  const { tree, name, file } = writer.page;
  const uses = new Map<string, number>();
  for (const node of descendants(tree)) {
    if (node.type === 'definition' || node.type === 'footnoteDefinition')
      writer.definitions.set(`${node.type} ${node.identifier}`, node);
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

/** The page as TeX for the manual's stream. It starts with a top-level heading, which has its name for a label. */
export function presentMarkdown(page: MarkdownPage, settings: TextSettings): Stream {
  const writer = new MarkdownWriter(page, new TextWriter(settings), MARKDOWN_HANDLERS);
  survey(writer);
  const blocks = page.tree.children.filter(({ type }) => type !== 'yaml');
  const [first] = blocks;
  writer.at = page.file.at(0);
  writer.tex('\\par ');
  if (first?.type === 'heading' && first.depth === 1) writer.all(blocks.splice(0, 1));
  else writer.named(headingCommand(1), page.frontMatter.title ?? basename(page.name, extname(page.name)));
  writer.named('\\label', page.name);
  writer.all(blocks);
  return writer.out;
}
