import { editDistance } from '../../base/source/suggest.js';
import { type CatalogPart, nameKey } from './format.js';

/** What a word could have been meant to be, in lower case. */
export interface Vocabulary {
  names: readonly string[];
  /** The words of a single manual, each with how common it is. */
  words?: ReadonlyMap<string, number>;
  /** The words and names of several. */
  catalog?: CatalogPart;
}

export interface NearMiss {
  spelling: string;
  /** Whether it is a whole name, and not only a word of the text. */
  isName: boolean;
}

/** A word that is not finished counts as half an edit further away than one that is. */
const UNFINISHED = 0.5;
/** A shorter beginning is near the beginnings of too many words. */
const SHORTEST_BEGINNING = 5;

function mostEdits({ length }: string): number {
  if (length < 3 || length > 60) return 0;
  return length < 8 ? 1 : 2;
}

/** Each letter that the candidate's beginning lacks costs an edit. This rules out nearly all candidates, and quickly. */
function lacksTooMany(word: string, candidate: string, allowed: number, within = candidate.length): boolean {
  let lacking = 0;
  for (let at = 0; at < word.length && lacking <= allowed; at++) {
    const found = candidate.indexOf(word.charAt(at));
    if (found < 0 || found >= within) lacking++;
  }
  return lacking > allowed;
}

/** Whether one edit at most makes the word a beginning of the candidate. */
function beginsAlike(word: string, candidate: string): boolean {
  let at = 0;
  while (at < word.length && word[at] === candidate[at]) at++;
  const [slip, rest] = [word.charAt(at), word.slice(at + 1)];
  const isTooMany = candidate.startsWith(rest, at);
  const isWrong = candidate.startsWith(rest, at + 1);
  const followsOmission = candidate.startsWith(slip + rest, at + 1);
  const isSwapped = candidate.startsWith(rest.charAt(0) + slip + rest.slice(1), at);
  return isTooMany || isWrong || followsOmission || isSwapped;
}

/** How far the word is from the candidate or its beginning, if that is near at all. */
function editsTo(word: string, candidate: string): number | undefined {
  const allowed = mostEdits(word);
  const longest = word.length + allowed;
  if (candidate.length < word.length - allowed || lacksTooMany(word, candidate, allowed, longest))
    return undefined;
  const mayBeWhole = candidate.length <= longest && !lacksTooMany(candidate, word, allowed);
  const whole = mayBeWhole ? editDistance(word, candidate) : allowed + 1;
  if (whole <= allowed) return whole;
  return word.length >= SHORTEST_BEGINNING && beginsAlike(word, candidate) ? 1 + UNFINISHED : undefined;
}

/** What a word in lower case may have been meant to be, the likeliest first. */
export function nearMisses(word: string, vocabulary: Vocabulary): NearMiss[] {
  if (mostEdits(word) === 0 || !/\p{L}/u.test(word)) return [];
  const found = new Map<string, NearMiss & { edits: number; frequency: number }>();
  function consider(spelling: string, isName: boolean, frequency: number): void {
    const edits = editsTo(word, spelling);
    if (edits === undefined || spelling === word || spelling.includes(' ')) return;
    const earlier = found.get(spelling);
    found.set(spelling, {
      spelling,
      edits,
      isName: isName || Boolean(earlier?.isName),
      frequency: frequency + (earlier?.frequency ?? 0),
    });
  }
  for (const name of vocabulary.names) consider(name, true, 1);
  for (const [other, frequency] of vocabulary.words ?? []) consider(other, false, frequency);
  const nameMark = nameKey('');
  // Tens of thousands of entries take too long to destructure.
  for (const entry of vocabulary.catalog ?? []) {
    const isName = entry[0].startsWith(nameMark);
    consider(isName ? entry[0].slice(nameMark.length) : entry[0], isName, entry[1].length);
  }
  // Letters are more often swapped or left out than wrong.
  const hasAllLetters = ({ spelling }: NearMiss): boolean => !lacksTooMany(word, spelling, 0);
  return [...found.values()].sort(
    (a, b) =>
      a.edits - b.edits ||
      Number(b.isName) - Number(a.isName) ||
      Number(hasAllLetters(b)) - Number(hasAllLetters(a)) ||
      b.frequency - a.frequency ||
      a.spelling.length - b.spelling.length,
  );
}

/** The word, and what it would be if one of its first letters were out of place or one too many. */
export function otherBeginnings(word: string): string[] {
  return [word, ...[0, 1].flatMap((at) => slipsAt(word, at))];
}

function slipsAt(word: string, at: number): string[] {
  const [before, letter, next, after] = [
    word.slice(0, at),
    word.charAt(at),
    word.charAt(at + 1),
    word.slice(at + 2),
  ];
  return [before + next + letter + after, before + next + after];
}
