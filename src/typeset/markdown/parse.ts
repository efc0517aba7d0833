import type { Root } from 'mdast';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { SourceFile } from '../../base/source/source-file.js';
import { plainDollars } from './dollars.js';
import { excessMarks } from './excess.js';
import { type FrontMatter, readFrontMatter } from './front-matter.js';
import { Masks } from './masks.js';
import { mathSyntax } from './math-syntax.js';

export interface MarkdownPage {
  /** Its path from the manual's folder, with `/`. */
  name: string;
  file: SourceFile;
  masks: Masks;
  tree: Root;
  frontMatter: FrontMatter;
}

const processor = unified().use(remarkParse).use(remarkFrontmatter).use(remarkGfm).use(mathSyntax).freeze();

export function parseMarkdown(name: string, file: SourceFile, diagnostics: Diagnostics): MarkdownPage {
  const masks = new Masks(file.text);
  masks.hide(plainDollars(masks.masked));
  masks.hide(excessMarks(file, masks.masked, diagnostics));
  let tree: Root;
  try {
    tree = processor.parse(masks.masked);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    diagnostics.error(
      'limit-nesting',
      'This page is nested too deep to read, and is shown as it is written',
      file.at(0),
    );
    tree = { type: 'root', children: [{ type: 'code', value: masks.masked }] };
  }
  return { name, file, masks, tree, frontMatter: readFrontMatter(tree, file, diagnostics) };
}
