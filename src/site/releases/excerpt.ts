import type { Font, MathSource, Node } from '../../base/tree/nodes.js';
import { isParent, oneLine, withoutParagraphs } from '../../base/tree/walk.js';
import type { LabelRun } from '../../read/rail/label.js';

/** How a piece of text is set, as far as a comparison shows that. */
export type Look = 'formal' | 'mono' | 'bold' | 'italic' | 'sub' | 'sup';

/** A word or a sign. */
export interface Piece {
  text: string;
  /** What it is compared by. It is empty for what is only a matter of spelling. */
  key: string;
  /** The white space before it. In prose, only paragraphs and the rows of displays begin a line. */
  gap: string;
  looks: Look[];
  /** Set within the value of an antiquotation: whether Isabelle printed it, or isadoc shows something in its place. */
  value?: 'exact' | 'standIn';
}

/** Text of a manual as plain data, ready to be compared word by word. */
export type ComparedText = Piece[];

const PIECES = /(\s+)|[\p{L}\p{N}]+(?:[_'′’][\p{L}\p{N}]+)*|\.\.\.|<?[=-]{2}>|=>|::|\{\*|\*\}|./gsu;
const BLOCKS = new Set<Node['type']>(['listItem', 'tableRow', 'codeBlock', 'division', 'rail']);
const SPACED = new Set<Node['type']>([
  'space',
  'lineBreak',
  'tableCell',
  'itemLabel',
  'inferencePart',
  'railBox',
]);

/** Signs that differ only in how the source spells them. */
const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ...Array.from('"“”‘‹›`', (quote) => [quote, ''] as const),
  ...Array.from('−–—‐', (dash) => [dash, '-'] as const),
  ['∗', '*'],
  ['∣', '|'],
  ['...', '…'],
  ['⋯', '…'],
  ['∷', '::'],
  ['==>', '⟹'],
  ['-->', '⟶'],
  ['=>', '⇒'],
  ['{*', ''],
  ['*}', ''],
]);

/** Where a walk through the nodes is. */
interface Setting extends Pick<Piece, 'looks' | 'value'> {
  /** Whether lines and their indentation are kept. */
  isCode: boolean;
  isComment: boolean;
}

function looksOf({ family, bold, shape }: Font): Look[] {
  const looks: (Look | false | undefined)[] = [
    family === 'mono' && 'mono',
    bold && 'bold',
    shape === 'italic' && 'italic',
  ];
  return looks.filter((look) => typeof look === 'string');
}

function settingWithin(node: Node, outer: Setting): Setting {
  const adding = (...looks: Look[]): Setting => ({
    ...outer,
    looks: [...new Set([...outer.looks, ...looks])],
  });
  switch (node.type) {
    case 'styled':
      return adding(...looksOf(node.font));
    case 'code':
      return outer.isCode ? outer : adding(node.variant === 'italic' ? 'formal' : 'mono');
    case 'codeBlock':
      return { ...adding('mono'), isCode: true };
    case 'formula':
      return adding('formal');
    case 'token':
      if (node.kind === 'comment') return { ...outer, isComment: true };
      return node.kind === 'command' || node.kind === 'keyword' ? adding('bold') : outer;
    case 'span':
      if (node.role === 'remark') return { ...outer, isComment: true };
      return node.role === 'sub' || node.role === 'sup' || node.role === 'bold' ? adding(node.role) : outer;
    case 'proverValue':
      return {
        ...outer,
        value: node.origin === 'output' || node.origin === 'captured' ? 'exact' : 'standIn',
      };
    default:
      return outer;
  }
}

/** A formula's plain text does not say what is a subscript or a superscript, so its letters are looked for in the TeX. */
function scriptRuns({ value, text }: MathSource): LabelRun[] {
  const runs: LabelRun[] = [];
  let [runStart, position] = [0, 0];
  for (const [, mark, group, single, letter] of value.matchAll(
    /([_^])(?:\{([^{}\\]+)\}|([^{\\]))|\\[a-zA-Z]+|\\.|([\p{L}\p{N}])/gu,
  )) {
    const wanted = group ?? single ?? letter;
    const found = wanted === undefined ? -1 : text.indexOf(wanted, position);
    if (wanted === undefined || found < 0) continue;
    position = found + wanted.length;
    if (!mark) continue;
    runs.push(
      { text: text.slice(runStart, found), script: undefined },
      { text: wanted, script: mark === '_' ? 'sub' : 'sup' },
    );
    runStart = position;
  }
  return [...runs, { text: text.slice(runStart), script: undefined }];
}

class ExcerptWriter {
  readonly pieces: ComparedText = [];
  #gap = '';

  nodes(nodes: readonly Node[], setting: Setting): void {
    for (const node of nodes) this.#node(node, setting);
  }

  #node(node: Node, setting: Setting): void {
    if (node.type === 'text') this.#text(node.value, setting);
    else if (node.type === 'mathSource') this.#formula(node, setting);
    else if (node.type === 'citation' || (node.type === 'reference' && node.shows !== 'children'))
      // Its number moves with every section or work that is added before it.
      this.#add(oneLine(node.children), node.type, setting);
    else if (node.type === 'footnote') {
      this.#gap = ' ';
      this.#add('[', '', setting);
      this.nodes(withoutParagraphs(node.children), setting);
      this.#add(']', '', setting);
    } else {
      this.#separate(node);
      if (node.type === 'tableCell') this.nodes(withoutParagraphs(node.children), setting);
      else if (isParent(node)) this.nodes(node.children, settingWithin(node, setting));
      this.#separate(node);
    }
  }

  #separate({ type }: Node): void {
    if (type === 'paragraph') this.#gap = '\n\n';
    else if (BLOCKS.has(type)) this.#gap = this.#gap.includes('\n') ? this.#gap : '\n';
    else if (SPACED.has(type)) this.#gap ||= ' ';
  }

  #formula(source: MathSource, setting: Setting): void {
    for (const { text, script } of scriptRuns(source))
      this.#text(text, script ? { ...setting, looks: [...setting.looks, script] } : setting);
  }

  #text(value: string, setting: Setting): void {
    for (const [text, blanks] of value.replace(/\p{Cf}/gu, '').matchAll(PIECES)) {
      if (blanks === undefined) this.#add(text, SPELLINGS.get(text) ?? text.replace(/[′’]/g, "'"), setting);
      else if (setting.isCode) this.#gap += blanks;
      else this.#gap ||= ' ';
    }
  }

  #add(text: string, key: string, { looks, value, isCode, isComment }: Setting): void {
    const gap = this.pieces.length > 0 ? this.#gap : '';
    this.pieces.push({ text, key: isCode && isComment ? '' : key, gap, looks, ...(value && { value }) });
    this.#gap = '';
  }
}

export function proseExcerpt(nodes: readonly Node[]): ComparedText {
  const writer = new ExcerptWriter();
  writer.nodes(nodes, { looks: [], isCode: false, isComment: false });
  return writer.pieces;
}

/** Isabelle takes these words for one another. */
const THEOREM_WORDS = /^(lemma|theorem|corollary|proposition)$/;

/** A command of a theory, with its layout. */
export function codeExcerpt(nodes: readonly Node[]): ComparedText {
  const writer = new ExcerptWriter();
  writer.nodes(nodes, { looks: [], isCode: true, isComment: false });
  const [first] = writer.pieces;
  if (first && THEOREM_WORDS.test(first.key)) first.key = 'theorem';
  return writer.pieces;
}

/** The text on one line. */
export function textOf(excerpt: ComparedText): string {
  return excerpt.map(({ gap, text }) => (gap ? ` ${text}` : text)).join('');
}

/** What prose says, whatever its blanks are. TeX and Isabelle space a formula differently. */
export function wordingOf(excerpt: ComparedText): string {
  return excerpt.map(({ key }) => key).join('');
}

/** The same without the punctuation between words. A comma or a hyphen more is nothing to tell a reader of. */
export function substanceOf(excerpt: ComparedText): string {
  const isFormal = ({ looks }: Piece): boolean => looks.includes('formal') || looks.includes('mono');
  return wordingOf(excerpt.filter((piece) => isFormal(piece) || !/^[,.;:-]$/.test(piece.key)));
}

/** What code says. There, `f x` is not `fx`. */
export function tokensOf(excerpt: ComparedText): string {
  return excerpt.flatMap(({ key }) => key || []).join(' ');
}

/** Leaves values out of a comparison if only one release has Isabelle's own, since they would differ for that alone. */
export function comparable(before: ComparedText, after: ComparedText): [ComparedText, ComparedText] {
  const hasExact = (excerpt: ComparedText): boolean => excerpt.some(({ value }) => value === 'exact');
  const hasStandIn = [...before, ...after].some(({ value }) => value === 'standIn');
  if (!hasStandIn || hasExact(before) === hasExact(after)) return [before, after];
  const withoutValues = (excerpt: ComparedText): ComparedText =>
    excerpt.map((piece) => (piece.value ? { ...piece, key: '' } : piece));
  return [withoutValues(before), withoutValues(after)];
}
