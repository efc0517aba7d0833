import type { Root } from 'mdast';
import { isMap, isScalar, parseDocument, type YAMLMap } from 'yaml';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { SourceFile } from '../../base/source/source-file.js';
import { didYouMean } from '../../base/source/suggest.js';

export interface FrontMatter {
  title?: string;
  /** For search engines and social previews. */
  description?: string;
  /** Pages are sorted by this, then by name. */
  order?: number;
  /** The name of the theory that the page stands before or after. */
  before?: string;
  after?: string;
  draft?: boolean;
}

const TYPES: Readonly<Record<keyof FrontMatter, string>> = {
  title: 'string',
  description: 'string',
  order: 'number',
  before: 'string',
  after: 'string',
  draft: 'boolean',
};

const KEYS = Object.keys(TYPES);

/** A line of dashes or plus signs at the head of a page, and then settings, one of which is ours. */
const LOOKS_LIKE_FRONT_MATTER = new RegExp(
  String.raw`^(\s*)([-–—]+|\+\+\+)[ \t]*\n(?:[ \t]*[\w-]+ *[:=].*\n)*?[ \t]*(?:${KEYS.join('|')}) *[:=]`,
  'i',
);

/** The page's settings. Keys that isadoc has no use for are left to other tools. */
export function readFrontMatter(tree: Root, file: SourceFile, diagnostics: Diagnostics): FrontMatter {
  const [first] = tree.children;
  if (first?.type !== 'yaml') {
    reportBadFence(file, diagnostics);
    return {};
  }
  // The YAML starts after the line `---`, which may end in blanks.
  const start = file.text.indexOf('\n') + 1;
  const warn = (message: string, offset: number, hint?: string): void =>
    diagnostics.warn('bad-front-matter', message, file.at(start + offset), hint);
  const yaml = file.text.slice(start, start + first.value.length);
  const { contents, errors } = parseDocument(yaml, { prettyErrors: false });
  for (const { message, pos } of errors) warn(message, pos[0]);
  if (isMap(contents)) return readSettings(contents, warn);
  if (contents && errors.length === 0)
    warn('This front matter sets nothing', 0, 'Write each setting as a key, a colon, a space and its value');
  return {};
}

function readSettings(
  map: YAMLMap.Parsed,
  warn: (message: string, offset: number, hint?: string) => void,
): FrontMatter {
  const settings: Record<string, unknown> = {};
  for (const { key: keyNode, value: valueNode } of map.items) {
    if (!isScalar(keyNode)) continue;
    const key = String(keyNode.value);
    const [offset] = keyNode.range;
    if (!KEYS.includes(key)) {
      // With another first letter it is another word, such as `border`.
      const unset = KEYS.filter((known) => !map.has(known) && known[0] === key[0]?.toLowerCase());
      const hint = didYouMean(key, unset, 1);
      if (hint) warn(`${key} is no key of isadoc's, and has no effect`, offset, hint);
      continue;
    }
    const type = TYPES[key as keyof FrontMatter];
    const value: unknown = map.get(key);
    if (typeof value === type) settings[key] = value;
    else if (type === 'string' && typeof value === 'number')
      settings[key] = isScalar(valueNode) ? valueNode.source : String(value);
    else if (value !== undefined) warn(`${key} should be a ${type}`, offset);
  }
  return settings;
}

/** Says why what looks like front matter is none. */
function reportBadFence(file: SourceFile, diagnostics: Diagnostics): void {
  const [, blanks, fence] = LOOKS_LIKE_FRONT_MATTER.exec(file.text.slice(0, 2000)) ?? [];
  if (blanks === undefined) return;
  let cause = 'no line of three hyphens ends it';
  if (blanks) cause = `a blank ${blanks.includes('\n') ? 'line' : 'space'} comes before it`;
  else if (fence !== '---') cause = `it starts with ${fence}`;
  diagnostics.warn(
    'bad-front-matter',
    `This front matter is read as text, since ${cause}`,
    file.at(blanks.length),
    'Front matter is YAML between two lines of three hyphens, at the very start of the file',
  );
}
