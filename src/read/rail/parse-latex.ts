import type { Diagnostics } from '../../base/source/diagnostics.js';
import { matchAt } from '../../base/source/matching.js';
import { type Excerpt, slice } from '../../base/source/source-file.js';
import type { Node } from '../../base/tree/nodes.js';
import { box } from './expression.js';
import { parseRules } from './rules.js';
import { type Lexeme, scanQuoted, tokenize } from './tokens.js';

export interface LatexRailReader {
  diagnostics: Diagnostics;
  /** Whether `\railterm` has declared it. */
  isTerminal(identifier: string): boolean;
  /** Reads an identifier, for which `\railalias` may have given other text. */
  identifier(name: Excerpt, role: 'name' | 'box'): Node[];
  /** Reads the content of a quoted string or an annotation. */
  tex(content: Excerpt): Node[];
}

/** Reads the body of the `rail` environment of LaTeX's rail package, with results as for `parseRails`. */
export function parseLatexRails(source: Excerpt, reader: LatexRailReader): Node[] {
  const tokens = tokenize(source, (start) => scan(source, start, reader));
  return parseRules(source, tokens, reader.diagnostics);
}

function scan(source: Excerpt, start: number, reader: LatexRailReader): Lexeme | undefined {
  const char = source.text[start];
  if (char === '%') return { type: 'blank', end: start + matchAt(/[^\n]*/y, source.text, start).length };
  if (char === "'" || char === '"') {
    return scanQuoted(source, start, char, (content, end) => ({
      type: 'box',
      end,
      box: () => box('terminal', reader.tex(content)),
    }));
  }
  if (char === '[') {
    return scanQuoted(source, start, ']', (content, end) => ({
      type: 'annotation',
      end,
      content: () => reader.tex(content),
    }));
  }
  const end = start + matchAt(/[\p{L}\d_][\p{L}\d_.]*/uy, source.text, start).length;
  if (end === start) return undefined;
  const name = slice(source, start, end);
  return {
    type: 'box',
    end,
    name: () => reader.identifier(name, 'name'),
    box: () => box(reader.isTerminal(name.text) ? 'terminal' : 'nonterminal', reader.identifier(name, 'box')),
  };
}
