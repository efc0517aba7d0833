import type { CodeBlock, CodeChunk, Font, Node, Paragraph, Parent, Root } from '../../base/tree/nodes.js';
import { isAnchor, isBlank, plainText, text } from '../../base/tree/walk.js';
import { type Budget, COST } from '../../read/tex/budget.js';
import type { Expander } from '../../read/tex/expander.js';
import { Scoped, type ScopedMap } from '../../read/tex/save-stack.js';
import { endsLine, tidyCode, tidyLine } from './tidy.js';

/** What a container holds: paragraphs and other blocks, one line of text, or a formula. */
export type Mode = 'blocks' | 'line' | 'math';

interface OpenNode {
  node: Parent;
  mode: Mode;
  paragraph: Paragraph | CodeBlock | undefined;
}

export const BODY_FONT: Font = {};

/** Builds the tree from the front: text and nodes go into the innermost container that is open. */
export class TreeBuilder {
  /** Code was dropped since the last that is shown, and the end of a line with it. */
  droppedLineBreak = false;
  readonly root: Root = { type: 'root', children: [] };
  readonly font: Scoped<Font>;
  /** Set where paragraphs are code blocks, as in `alltt`. */
  readonly codeVariant: Scoped<CodeBlock['variant'] | undefined>;
  /** Runs when a paragraph has begun, as TeX's `\everypar` does. */
  readonly everyParagraph: Scoped<(() => void) | undefined>;
  readonly #frames: OpenNode[] = [{ node: this.root, mode: 'blocks', paragraph: undefined }];

  readonly #budget: Budget;
  readonly #registers: ScopedMap<number>;

  constructor({ scope, budget, registers }: Expander) {
    this.#budget = budget;
    this.#registers = registers;
    this.everyParagraph = new Scoped<(() => void) | undefined>(scope, undefined);
    this.font = new Scoped(scope, BODY_FONT);
    this.codeVariant = new Scoped<CodeBlock['variant'] | undefined>(scope, undefined);
  }

  get #top(): OpenNode {
    return this.#frames[this.#frames.length - 1] as OpenNode;
  }

  get mode(): Mode {
    return this.#top.mode;
  }

  get container(): Parent {
    return this.#top.node;
  }

  /** Between paragraphs. */
  get isVertical(): boolean {
    return this.#top.mode === 'blocks' && !this.#top.paragraph;
  }

  get inCodeBlock(): boolean {
    return this.#top.paragraph?.type === 'codeBlock';
  }

  /** The innermost open container that passes the test. */
  closest(test: (node: Parent) => boolean): Parent | undefined {
    return this.#frames.findLast((frame) => test(frame.node))?.node;
  }

  /** Makes the node the container, without placing it anywhere. */
  enter(node: Parent, mode: Mode): void {
    this.#frames.push({ node, mode, paragraph: undefined });
  }

  /** Leaves the container, if it is still open, and all within it. */
  leave(node: Parent): void {
    const index = this.#frames.findLastIndex((frame) => frame.node === node);
    while (index > 0 && this.#frames.length > index) {
      this.endParagraph();
      this.#frames.pop();
    }
  }

  text(value: string): void {
    if (value) this.inline(text(value));
  }

  /** A blank, which starts no paragraph. */
  space(): void {
    if (!this.isVertical && this.mode !== 'math') this.text(' ');
  }

  /** Takes back the blank that was last added, as `\unskip` does. */
  unskip(): void {
    if (this.isVertical || this.inCodeBlock) return;
    const outer = this.#line();
    const styled = outer.at(-1);
    const line = styled?.type === 'styled' ? styled.children : outer;
    const last = line.at(-1);
    if (last?.type === 'text' && last.value.endsWith(' '))
      line[line.length - 1] = text(last.value.slice(0, -1));
  }

  /** Something within the line, in the present font. */
  inline(node: Node): void {
    if (node.type !== 'text') this.#budget.charge(COST.node);
    if (this.isVertical && isAnchor(node)) {
      this.#blocks().push(node);
      return;
    }
    const line = this.#line();
    const font = this.font.value;
    const last = line[line.length - 1];
    if (font === BODY_FONT || isAnchor(node)) appendNode(line, node);
    else if (last?.type === 'styled' && last.font === font) appendNode(last.children, node);
    else {
      this.#budget.charge(COST.group);
      line.push({ type: 'styled', font, children: [node] });
    }
  }

  /** Something within the line whose content has fonts of its own. */
  embed(node: Node): void {
    this.#budget.charge(COST.node);
    const holdsBlocks = node.type === 'box' || node.type === 'table';
    if (holdsBlocks && this.inCodeBlock) this.endParagraph();
    this.#line(holdsBlocks).push(node);
  }

  block(node: Node): void {
    this.#budget.charge(COST.node);
    if (node.type === 'heading') this.#budget.chargeIfRepeated(COST.heading);
    this.endParagraph();
    this.#blocks().push(node);
  }

  math(value: string, plain: string): void {
    this.#budget.charge(COST.group);
    const { children } = this.#top.node;
    const last = children[children.length - 1];
    if (last?.type === 'mathSource') {
      last.value += value;
      last.text += plain;
    } else children.push({ type: 'mathSource', value, text: plain });
  }

  /** Continues the open code block with theory source, or starts one. */
  code({ children, startsLine }: CodeChunk): void {
    const followsDroppedLine = this.droppedLineBreak && !/^[ \t]*\n/.test(plainText(children.slice(0, 1)));
    this.droppedLineBreak = false;
    this.#dropEmptyCode();
    const frame = this.#top;
    this.#budget.charge(children.length * COST.group);
    if (frame.mode !== 'blocks') {
      this.embed({ type: 'code', variant: 'verbatim', children });
      return;
    }
    if (!this.inCodeBlock) this.#startParagraph({ type: 'codeBlock', variant: 'theory', children: [] });
    if (startsLine || followsDroppedLine) this.freshLine();
    const line = this.#line();
    for (const child of children) appendNode(line, child);
  }

  /** Authors put `\isa{` before theory source to keep its font. Where it starts a paragraph, the source stays a block. */
  #dropEmptyCode(): void {
    const { node } = this.#top;
    const line = this.#frames.at(-2)?.paragraph?.children;
    if (node.type !== 'code' || line?.at(-1) !== node || !isBlank(line)) return;
    this.#frames.pop();
    line.splice(-1, 1, ...node.children);
  }

  /** In a code block, goes to a new line unless one has just begun. */
  freshLine(): void {
    const line = this.#top.paragraph?.children;
    if (line && !endsLine(line)) appendNode(line, text('\n'));
  }

  endParagraph(): void {
    const frame = this.#top;
    const { paragraph } = frame;
    if (!paragraph) return;
    frame.paragraph = undefined;
    const shows =
      paragraph.type === 'codeBlock' ? tidyCode(paragraph.children) : tidyLine(paragraph.children);
    if (shows) return;
    const siblings = frame.node.children;
    siblings.splice(siblings.lastIndexOf(paragraph), 1, ...paragraph.children);
  }

  /** Starts a paragraph if none is open, as `\leavevmode` does. */
  leaveVertical(): void {
    this.#line();
  }

  #line(asProse = false): Node[] {
    if (this.isVertical) {
      const variant = asProse ? undefined : this.codeVariant.value;
      this.#startParagraph(variant ? { type: 'codeBlock', variant, children: [] } : this.#newParagraph());
      this.everyParagraph.value?.();
    }
    return (this.#top.paragraph ?? this.#top.node).children;
  }

  /** Lists, boxes and notes have margins of their own. */
  #newParagraph(): Paragraph {
    const { type } = this.container;
    const isIndented = (type === 'root' || type === 'division') && (this.#registers.get('leftskip') ?? 0) > 0;
    return isIndented ? { type: 'paragraph', children: [], isIndented } : { type: 'paragraph', children: [] };
  }

  #startParagraph(paragraph: Paragraph | CodeBlock): void {
    this.block(paragraph);
    this.#top.paragraph = paragraph;
  }

  /** Where blocks go. What stands in a list before any `\item` gets an item of its own. */
  #blocks(): Node[] {
    if (this.container.type === 'list') {
      const item: Node = { type: 'listItem', children: [] };
      this.container.children.push(item);
      this.enter(item, 'blocks');
    }
    return this.container.children;
  }
}

/** Text nodes may be shared with a macro's body, so joining them makes a new one. */
export function appendNode(nodes: Node[], node: Node): void {
  const last = nodes[nodes.length - 1];
  if (node.type === 'text' && last?.type === 'text') nodes[nodes.length - 1] = text(last.value + node.value);
  else nodes.push(node);
}
