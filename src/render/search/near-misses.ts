import { editDistance } from '../../base/source/suggest.js';
import { nameKey } from './format.js';

/** What a word could have been meant to be, in lower case. */
export interface Vocabulary {
  names: readonly string[];
  /** Words, and keys of the catalog, each with how common it is. */
  keys: readonly [key: string, frequency: number][];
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

/** Each letter that the candidate lacks costs an edit. This rules out nearly all candidates, and quickly. */
function lacksTooMany(word: string, candidate: string, allowed: number): boolean {
  let lacking = 0;
  for (const letter of word) if (!candidate.includes(letter) && ++lacking > allowed) return true;
  return false;
}

/** How far the word is from the candidate or its beginning, if that is near at all. */
function editsTo(word: string, candidate: string): number | undefined {
  const allowed = mostEdits(word);
  const beginning = candidate.slice(0, word.length + allowed);
  if (candidate.length < word.length - allowed || lacksTooMany(word, beginning, allowed)) return undefined;
  const whole = beginning === candidate ? editDistance(word, candidate) : allowed + 1;
  if (whole <= allowed) return whole;
  const beginsAlike =
    word.length >= SHORTEST_BEGINNING &&
    [-1, 0, 1].some((more) => editDistance(word, candidate.slice(0, word.length + more)) <= 1);
  return beginsAlike ? 1 + UNFINISHED : undefined;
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
  const nameMark = nameKey('');
  for (const [key, frequency] of vocabulary.keys) {
    const isName = key.startsWith(nameMark);
    consider(isName ? key.slice(nameMark.length) : key, isName, frequency);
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
