import { singleSpaced } from '../base/tree/walk.js';

/** The text, cut after a word if it is longer than `length`. */
export function shortened(text: string, length: number): string {
  const flat = singleSpaced(text).trim();
  if (flat.length <= length) return flat;
  const end = flat.lastIndexOf(' ', length - 1);
  return `${end > 0 ? flat.slice(0, end) : Array.from(flat.slice(0, length)).slice(0, -1).join('')}…`;
}
