import type { Uses } from '../../analyse/theory-analysis.js';
import type { Diagnostics } from '../../base/source/diagnostics.js';
import { limits } from '../../base/source/limits.js';
import { type Excerpt, slice } from '../../base/source/source-file.js';
import { Stream } from '../../base/tree/stream.js';
import type { Values } from '../../base/tree/value.js';
import { text } from '../../base/tree/walk.js';
import type { Keywords } from '../../read/isabelle/keywords.js';
import type { SessionOptions } from '../../read/isabelle/root-file.js';
import type { Symbols } from '../../read/isabelle/symbols.js';
import { type Antiquotation, type TextPart, textParts } from '../../read/isabelle/text-parts.js';
import { markerOf, textStructure } from '../../read/isabelle/text-structure.js';
import type { AntiquotationContext } from '../antiquotations/call.js';
import { evaluateAntiquotation } from '../antiquotations/registry.js';

export interface TextSettings {
  symbols: Symbols;
  keywords: Keywords;
  options: SessionOptions;
  diagnostics: Diagnostics;
  antiquotations?: AntiquotationContext['antiquotations'] | undefined;
  values?: Values;
  /** What the theory's names refer to. */
  uses?: Uses | undefined;
  /** Whether the text is from a theory in the syntax before 2016. */
  isLegacy?: boolean;
}

/** Writes the document text of one theory into TeX streams. */
export class TextWriter implements AntiquotationContext {
  readonly symbols: Symbols;
  readonly keywords: Keywords;
  readonly options: SessionOptions;
  readonly diagnostics: Diagnostics;
  readonly values: Values;
  readonly uses: Uses | undefined;
  readonly antiquotations: AntiquotationContext['antiquotations'];
  readonly #isLegacy: boolean;
  #depth = 0;

  constructor(settings: TextSettings) {
    this.symbols = settings.symbols;
    this.keywords = settings.keywords;
    this.options = settings.options;
    this.diagnostics = settings.diagnostics;
    this.antiquotations = settings.antiquotations ?? {};
    this.values = settings.values ?? new Map();
    this.uses = settings.uses;
    this.#isLegacy = settings.isLegacy ?? false;
  }

  documentText(source: Excerpt): Stream {
    const out = new Stream(source.at);
    this.writeText(source, out);
    return out;
  }

  rawLatex(source: Excerpt): Stream {
    return Stream.of(source);
  }

  writeText(source: Excerpt, out: Stream): void {
    this.#writeParts(textParts(trimmed(source), this.diagnostics, this.#isLegacy), out);
  }

  /** Like `writeText`, where list markers make lists. */
  writeBlocks(source: Excerpt, out: Stream): void {
    if (!/\\<\^(item|enum|descr)>/.test(source.text)) return this.writeText(source, out);
    const parts = textParts(source, this.diagnostics, this.#isLegacy);
    if (!parts.some(markerOf)) return this.writeText(source, out);
    let separator = '';
    for (const event of textStructure(parts)) {
      if (event.is !== 'paragraph') {
        out.write(
          `%\n\\${event.is === 'open' ? 'begin' : 'end'}{${event.list}}%\n`,
          out.locate(out.text.length),
        );
        separator = '';
        continue;
      }
      for (const line of event.lines) {
        out.write(separator + (line.item ? '\\item ' : ''), line.parts[0]?.at ?? source.at);
        this.#writeParts(line.parts, out);
        separator = '\n';
      }
      separator = '\n\n';
    }
  }

  evaluate(antiquotation: Antiquotation, out: Stream): void {
    if (this.#depth >= limits.nesting) {
      this.diagnostics.error(
        'limit-nesting',
        `Text is nested more than ${limits.nesting} deep`,
        antiquotation.at,
      );
      out.node(text(this.symbols.decode(antiquotation.text)), antiquotation.at);
      return;
    }
    this.#depth++;
    evaluateAntiquotation(antiquotation, this, out);
    this.#depth--;
  }

  #writeParts(parts: readonly TextPart[], out: Stream): void {
    for (const part of parts) {
      if (part.kind === 'latex') out.copy(part);
      else if (part.kind === 'antiquotation') this.evaluate(part, out);
      else if (part.name.startsWith('^')) out.write(`\\isactrl${part.name.slice(1)} `, part.at);
      else {
        const { name, at } = part;
        out.node({ type: 'pendingSymbol', name, glyph: this.symbols.glyph(name), children: [], at }, at);
      }
    }
  }
}

function trimmed(source: Excerpt): Excerpt {
  return slice(source, source.text.length - source.text.trimStart().length, source.text.trimEnd().length);
}
