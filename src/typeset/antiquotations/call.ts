import type { AntiquotationNames, Uses } from '../../analyse/theory-analysis.js';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { Excerpt, Location } from '../../base/source/source-file.js';
import type { Node, Values } from '../../base/tree/nodes.js';
import type { Stream } from '../../base/tree/stream.js';
import { text } from '../../base/tree/walk.js';
import { contentOf, type OuterToken } from '../../read/isabelle/outer-lexer.js';
import type { SessionOptions } from '../../read/isabelle/root-file.js';
import type { Antiquotation } from '../../read/isabelle/text-parts.js';
import { TokenCursor } from '../../read/isabelle/token-cursor.js';
import { formalText } from '../code/formal-text.js';
import type { HighlightContext } from '../code/highlight.js';
import { marksBySpelling } from '../code/marked-names.js';
import type { CustomAntiquotation } from './custom.js';

export interface AntiquotationContext extends HighlightContext {
  diagnostics: Diagnostics;
  /** The session's options, as they apply to this theory. */
  options: SessionOptions;
  values: Values;
  uses: Uses | undefined;
  /** Those that the site's options add. */
  antiquotations: Readonly<Record<string, CustomAntiquotation>>;
  /** Appends document text, with its antiquotations evaluated. */
  writeText(source: Excerpt, out: Stream): void;
  evaluate(antiquotation: Antiquotation, out: Stream): void;
}

export type AntiquotationHandler = (call: Call) => void;
export type AntiquotationHandlers = Readonly<Record<string, AntiquotationHandler>>;

/** One use of an antiquotation: its arguments, and ways to print its value. */
export class Call {
  readonly antiquotation: Antiquotation;
  readonly context: AntiquotationContext;
  readonly out: Stream;
  readonly arguments: TokenCursor;
  readonly at: Location;

  constructor(antiquotation: Antiquotation, context: AntiquotationContext, out: Stream) {
    this.antiquotation = antiquotation;
    this.context = context;
    this.out = out;
    this.arguments = new TokenCursor(antiquotation.arguments);
    this.at = antiquotation.at;
  }

  /** What the names in its arguments mean, if it stands in a theory. */
  get names(): AntiquotationNames | undefined {
    const names = this.context.uses?.antiquotations.get(this.at.offset);
    // The text that a custom antiquotation gives has no offsets of its own.
    return names?.text === this.antiquotation.text ? names : undefined;
  }

  /** Formal text in which the names of the arguments are links. */
  linked(source: Excerpt): Node[] {
    return formalText(source, this.context, marksBySpelling(source, this.names));
  }

  flag(name: string): boolean {
    return isSet(name, this.antiquotation, this.context.options);
  }

  /** The content of the next argument. */
  text(): Excerpt {
    const token = this.arguments.next();
    if (token) return contentOf(token);
    this.context.diagnostics.warn(
      'bad-antiquotation',
      `@{${this.antiquotation.name}} lacks an argument`,
      this.at,
    );
    return { text: '', at: this.at };
  }

  /** The one argument that is left. Several are an error to Isabelle, and are kept here as they were written. */
  soleText(): Excerpt {
    if (!this.arguments.peek(1)) return this.text();
    const message = `@{${this.antiquotation.name}} takes one argument`;
    this.context.diagnostics.warn('bad-antiquotation', message, this.at, 'Put it in \\<open>…\\<close>');
    return this.written(this.arguments.rest(), contentOf);
  }

  /** The tokens as they were written, with single spaces where there was white space. */
  written(
    tokens: readonly OuterToken[],
    content: (token: OuterToken) => Excerpt = (token) => token,
  ): Excerpt {
    const pieces = tokens.map((token, index) => {
      const before = tokens[index - 1];
      const apart = before && before.at.offset + before.text.length < token.at.offset;
      return (apart ? ' ' : '') + content(token).text;
    });
    return { text: pieces.join(''), at: tokens[0]?.at ?? this.at };
  }

  /** On one line, unless the `display` option is set. */
  laidOut(source: Excerpt): Excerpt {
    if (this.flag('display') || !source.text.includes('\n')) return source;
    return {
      text: source.text
        .split('\n')
        .map((line) => line.trim())
        .join(' '),
      at: source.at,
    };
  }

  emit(node: Node): void {
    this.out.node(node, this.at);
  }

  emitTex(tex: string): void {
    this.out.write(tex, this.at);
  }

  /** Formal material, within the line or as a display. */
  emitFormal(children: Node[]): void {
    this.emit(this.flag('display') ? { type: 'codeBlock', variant: 'formal', children } : formal(children));
  }

  emitFormalText(source: Excerpt): void {
    this.emitFormal(this.linked(this.laidOut(source)));
  }

  emitVerbatim(children: Node[]): void {
    if (this.flag('display')) this.emit({ type: 'codeBlock', variant: 'verbatim', children });
    else this.emit({ type: 'code', variant: 'verbatim', children: children.flatMap(withLineBreaks) });
  }
}

/** Isabelle breaks verbatim text where its source does, even within a paragraph, and keeps the indentation. */
function withLineBreaks(node: Node): Node[] {
  if (node.type !== 'text' || !node.value.includes('\n')) return [node];
  const [first = '', ...others] = node.value.split('\n');
  const indented = (line: string): string =>
    line.replace(/^[ \t]+/, (blanks) => '\u00a0'.repeat(blanks.length));
  return [text(first), ...others.flatMap((line): Node[] => [{ type: 'lineBreak' }, text(indented(line))])];
}

export function formal(children: Node[]): Node {
  return { type: 'code', variant: 'italic', children };
}

export function verbatim(value: string): Node {
  return { type: 'code', variant: 'verbatim', children: [text(value)] };
}

/** A Boolean option such as `display`, from the antiquotation or else from the session. */
export function isSet(name: string, { options }: Antiquotation, session: SessionOptions): boolean {
  return (options.get(name) ?? session.get(`thy_output_${name}`)) === 'true';
}
