import type { Diagnostics } from '../../base/source/diagnostics.js';
import { matchAt } from '../../base/source/matching.js';
import type { Stream } from '../../base/tree/stream.js';

/** How much of the text before a percent sign is looked at. */
const CONTEXT = 40;

/** A number in running text, as opposed to one that a command such as `\penalty` takes. */
const NUMBER_IN_PROSE =
  /(?:^|[^\s=]\s+|[(~])(?<!\\(?!item\b)[A-Za-z@]+\s+)\$?\d{1,3}(?:[.,]\d+)?(?:-+\d{1,3})?\$?(\\,|[ ~])?$/;

/** Comments that are meant as such often follow a space, so after one only these words tell a percentage. */
const AFTER_SPACED_NUMBER = /^ (?:of|more|less|fewer|faster|slower|der|des|aller|von|de|du|del)\b/;
const SENTENCE_GOES_ON = /^(?:[.,;:)]| +\(?[\p{L}\uFFFC])/u;

function isMeantAsText(before: string, after: string): boolean {
  if (/\b(?:the|a) $/.test(before)) return /^[ -](?:sign|character|symbol|operator)\b/.test(after);
  const number = NUMBER_IN_PROSE.exec(before);
  if (!number) return false;
  return (number[1] === ' ' ? AFTER_SPACED_NUMBER : SENTENCE_GOES_ON).test(after);
}

/** Reports the comment at this offset if its `%` was surely meant to be printed, as in "50% of all goals". */
export function checkComment(stream: Stream, offset: number, diagnostics: Diagnostics): void {
  const { text } = stream;
  // Nearly all comments start a line or end one.
  if (text[offset - 1] === '\n' || text[offset + 1] === '\n') return;
  const before = text.slice(Math.max(0, offset - CONTEXT), offset);
  if (!isMeantAsText(before, matchAt(/[^\n]*/y, text, offset + 1))) return;
  const message = 'This % starts a comment, so the rest of its line is left out';
  diagnostics.warn('lost-text', message, stream.locate(offset), 'Write \\% for a percent sign');
}
