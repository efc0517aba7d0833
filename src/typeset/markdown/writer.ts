import type { Definition, FootnoteDefinition, Nodes } from 'mdast';
import { limits } from '../../base/source/limits.js';
import type { Excerpt, Location } from '../../base/source/source-file.js';
import type { Node } from '../../base/tree/nodes.js';
import { Stream } from '../../base/tree/stream.js';
import { text } from '../../base/tree/walk.js';
import type { TextWriter } from '../theory/text-writer.js';
import type { MarkdownPage } from './parse.js';

export type MarkdownHandlers = {
  readonly [T in Nodes['type']]: (node: Extract<Nodes, { type: T }>, writer: MarkdownWriter) => void;
};

/** Where a page stands in its manual. */
export interface PagePlace {
  /** The folder that the names of the manual's pages start at. */
  folder: string;
  /** Whether it is the text of the first page, and no chapter. */
  isLanding: boolean;
  /** The file in the static folder that a relative address on the page means, if it means one. */
  staticFile(address: string): string | undefined;
}

/**
 * Writes a page into the manual's TeX stream, so that it shares the numbers, labels and macros of the theories.
 * Only its structure and its formulas become TeX; its text travels as nodes, where no character is special.
 */
export class MarkdownWriter {
  readonly page: MarkdownPage;
  readonly place: PagePlace;
  readonly isabelle: TextWriter;
  readonly out: Stream;
  /** Link definitions and footnotes, by their type and identifier. */
  readonly definitions: Map<string, Definition | FootnoteDefinition> = new Map();
  /** The labels of its headings. */
  readonly headingLabels: Map<Nodes, string> = new Map();
  readonly labels: Set<string> = new Set();
  at: Location;
  readonly #handlers: MarkdownHandlers;
  /** The nodes that are being written, outermost first. */
  readonly #open: Nodes[] = [];

  constructor(page: MarkdownPage, place: PagePlace, isabelle: TextWriter, handlers: MarkdownHandlers) {
    this.page = page;
    this.place = place;
    this.isabelle = isabelle;
    this.#handlers = handlers;
    this.at = page.file.at(0);
    this.out = new Stream(this.at);
  }

  get inParagraph(): boolean {
    return this.#open.some(({ type }) => type === 'paragraph' || type === 'heading' || type === 'table');
  }

  all(nodes: readonly Nodes[]): void {
    for (const node of nodes) {
      const { start, end } = node.position ?? {};
      this.at = this.page.file.at(start?.offset ?? 0);
      if (this.#open.length >= limits.markdownNesting) {
        this.isabelle.diagnostics.error(
          'limit-nesting',
          'This is nested too deep, and is shown as it is written',
          this.at,
        );
        this.text(this.page.file.text.slice(start?.offset, end?.offset));
        continue;
      }
      this.#open.push(node);
      (this.#handlers[node.type] as (node: Nodes, writer: MarkdownWriter) => void)(node, this);
      this.#open.pop();
    }
  }

  tex(source: string): void {
    this.out.write(source, this.at);
  }

  node(node: Node): void {
    this.out.node(node, this.at);
  }

  text(value: string): void {
    if (value) this.node(text(value));
  }

  /** `\command{name}`, with no character of the name special. */
  named(command: string, name: string): void {
    this.tex(`${command}{`);
    this.text(name);
    this.tex('}');
  }

  around(before: string, children: readonly Nodes[], after: string): void {
    this.tex(before);
    this.all(children);
    this.tex(after);
  }

  /** Writes a node's value with `plain`, and the antiquotations and symbols in it with their values. */
  evaluated(value: string, plain: (piece: string) => void): void {
    const { file, masks } = this.page;
    for (const piece of masks.split(value, this.at.offset)) {
      if (typeof piece === 'string') plain(piece);
      else if (piece.isPlain) plain(file.text.slice(piece.start, piece.end));
      else
        this.isabelle.writeText(
          this.encoded({ text: file.text.slice(piece.start, piece.end), at: file.at(piece.start) }),
          this.out,
        );
    }
  }

  /** A node's value as the author wrote it. */
  literal(value: string): string {
    const { file, masks } = this.page;
    const pieces = masks.split(value, this.at.offset);
    return pieces
      .map((piece) => (typeof piece === 'string' ? piece : file.text.slice(piece.start, piece.end)))
      .join('');
  }

  /** With `\<open>` for `‹` and so on, as the readers of Isabelle's syntax expect. */
  encoded({ text: source, at }: Excerpt): Excerpt {
    return { text: this.isabelle.symbols.encodeText(source), at };
  }
}
