import type { Root } from 'mdast';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { parseDocument } from 'yaml';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { SourceFile } from '../../base/source/source-file.js';
import { plainDollars } from './dollars.js';
import { excessMarks } from './excess.js';
import { Masks } from './masks.js';

export interface FrontMatter {
  title?: string;
  /** Pages are sorted by this, then by name. */
  order?: number;
  /** The name of the theory that the page stands before or after. */
  before?: string;
  after?: string;
  draft?: boolean;
}

export interface MarkdownPage {
  /** Its path from the manual's folder, with `/`. */
  name: string;
  file: SourceFile;
  masks: Masks;
  tree: Root;
  frontMatter: FrontMatter;
}

const TYPES: Readonly<Record<keyof FrontMatter, string>> = {
  title: 'string',
  order: 'number',
  before: 'string',
  after: 'string',
  draft: 'boolean',
};

const processor = unified().use(remarkParse).use(remarkFrontmatter).use(remarkGfm).use(remarkMath).freeze();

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
  const [first] = tree.children;
  const yaml = first?.type === 'yaml' ? file.text.slice(4, 4 + first.value.length) : '';
  return { name, file, masks, tree, frontMatter: readFrontMatter(yaml, file, diagnostics) };
}

/** Keys that isadoc has no use for are left to other tools. */
function readFrontMatter(yaml: string, file: SourceFile, diagnostics: Diagnostics): FrontMatter {
  const document = parseDocument(yaml, { prettyErrors: false });
  for (const { message, pos } of document.errors)
    diagnostics.warn('bad-front-matter', message, file.at(4 + pos[0]));
  const entries = Object.entries(TYPES).flatMap(([key, type]) => {
    const value = document.get(key);
    if (value === undefined || typeof value === type) return value === undefined ? [] : [[key, value]];
    if (type === 'string' && typeof value === 'number') return [[key, String(value)]];
    diagnostics.warn(
      'bad-front-matter',
      `${key} should be a ${type}`,
      file.at(4 + Math.max(0, yaml.indexOf(key))),
    );
    return [];
  });
  return Object.fromEntries(entries) as FrontMatter;
}
