import type { Diagnostics } from '../../base/source/diagnostics.js';
import { limits } from '../../base/source/limits.js';
import type { SourceFile } from '../../base/source/source-file.js';

/** A line that starts a block or a table's row, where the parser starts afresh. */
const FRESH = /^[ \t>]*(?:$|[-*+][ \t]|\d{1,9}[.)][ \t]|#{1,6}[ \t]|\|)/;
const FENCE = /^[ \t>]*(`{3,}(?!.*`)|~{3,})/;
const CONTAINER = /[ \t]*(?:>|[-*+][ \t]|\d{1,9}[.)][ \t])/y;

/** The offsets of the marks that lie beyond a limit, which must be hidden from the parser. Reports where they start. */
export function excessMarks(file: SourceFile, source: string, diagnostics: Diagnostics): number[] {
  const excess: number[] = [];
  let start = 0;
  let marks = 0;
  let fence: string | undefined;
  for (const line of source.split('\n')) {
    const [, bar] = FENCE.exec(line) ?? [];
    if (bar && (!fence || bar.startsWith(fence))) fence = fence ? undefined : bar;
    if (fence || FRESH.test(line)) marks = 0;
    const tooDeep = fence ? undefined : firstTooDeep(line);
    if (tooDeep !== undefined) {
      diagnostics.error(
        'limit-nesting',
        'This is nested too deep, and is shown as it is written',
        file.at(start + tooDeep),
      );
      excess.push(start + tooDeep);
    }
    for (const { index } of fence ? [] : line.matchAll(/[*_~[\]]/g)) {
      if (++marks > limits.markdownMarks && index > (tooDeep ?? -1)) excess.push(start + index);
      if (marks !== limits.markdownMarks + 1) continue;
      const message = `A paragraph has more than ${limits.markdownMarks} of * _ ~ [ ], and the rest are shown as text`;
      diagnostics.error('limit-markdown', message, file.at(start + index), 'Divide it with blank lines');
    }
    start += line.length + 1;
  }
  return excess;
}

function firstTooDeep(line: string): number | undefined {
  const container = new RegExp(CONTAINER);
  for (let depth = 0, match = container.exec(line); match; match = container.exec(line)) {
    if (++depth > limits.markdownNesting) return container.lastIndex - match[0].trimStart().length;
  }
  return undefined;
}
