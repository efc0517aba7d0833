import { groupEnd } from '../../read/tex/group-end.js';

/** TeX lets a command with its argument be a script, as in `x^\mathbin{+}`. KaTeX wants braces around it. */
function braceScripts(source: string): string {
  let result = '';
  let done = 0;
  for (const { 0: script, index } of source.matchAll(/(?<!\\)[_^]\\[A-Za-z]+ ?/g)) {
    if (index < done) continue;
    const after = index + script.length;
    const end = source[after] === '{' ? (groupEnd(source, after) ?? source.length) : after;
    result += `${source.slice(done, index + 1)}{${source.slice(index + 1, end)}}`;
    done = end;
  }
  return result + source.slice(done);
}

const SIZED = /\\(left|right|middle|[bB]igg?[lrm]?) (\\[A-Za-z]+ |[^ -~])/gu;
const STRETCHABLE = /^([⟨⟩⌊⌋⌈⌉]|\\[lr](angle|floor|ceil|brace|brack|group|[vV]ert) |\\([vV]ert|backslash) )$/;

/** A delimiter that KaTeX cannot stretch, such as `⟦`, keeps its ordinary size. */
function unsizeDelimiters(source: string): string {
  return source.replace(SIZED, (whole, size: string, delimiter: string) => {
    if (STRETCHABLE.test(delimiter)) return whole;
    return size === 'left' ? `\\left .${delimiter}` : size === 'right' ? `${delimiter}\\right .` : delimiter;
  });
}

/** For what TeX accepts and KaTeX does not: KaTeX's complaint, and a rewriting that may answer it. */
const REPAIRS: readonly (readonly [RegExp, (source: string) => string])[] = [
  [/as (super|sub)script/, braceScripts],
  [/^Invalid delimiter/, unsizeDelimiters],
  [/^Limit controls/, (source) => source.replace(/\\(no)?limits /g, '')],
  // The two of a pair may stand in different cells, or on either side of a line break.
  [/\\right|\\middle/, (source) => source.replace(/\\(left|right|middle) /g, '\\big ')],
  [/^Expected group after '[_^]'/, (source) => source.replace(/(?<!\\)[_^](?=$|[}&])/g, '$&{}')],
];

export function repair(source: string, complaint: string): string {
  return REPAIRS.find(([pattern]) => pattern.test(complaint))?.[1](source) ?? source;
}
