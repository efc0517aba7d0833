import type { Antiquotation } from '../../read/isabelle/text-parts.js';
import { BREAK, type Pattern, type Squeezed } from './pattern.js';

/** What an antiquotation may print: one `\isa{…}` or display, any macros and groups, or anything within a paragraph. */
export type ValueForm = 'formal' | 'markup' | 'any';

function environmentEnd({ text }: Squeezed, start: number): number | undefined {
  const name = /^\\begin(\{\w+\})/.exec(text.slice(start, start + 40))?.[1];
  const end = name ? text.indexOf(`\\end${name}`, start) : -1;
  return end < 0 ? undefined : end + `\\end${name}`.length;
}

function formalEnd(output: Squeezed, start: number): number | undefined {
  if (output.text.startsWith('\\begin{isabelle', start)) return environmentEnd(output, start);
  const macro = ['\\isa', '\\isatt'].find((name) => output.text.startsWith(`${name}{`, start));
  return macro ? output.groupEnd(start + macro.length) : undefined;
}

/** The end of the macro, group or environment at `start`, or of the character there if `anything` will do. */
function unitEnd(output: Squeezed, start: number, anything: boolean): number | undefined {
  const { text } = output;
  const after = (closer: string, from: number): number | undefined =>
    text.indexOf(closer, from) + 1 || undefined;
  if (text[start] === '{') return output.groupEnd(start);
  if (text.startsWith('\\verb', start)) return after(text.charAt(start + 5), start + 6);
  if (text[start] === '[' && text.endsWith('cite', start)) return after(']{', start);
  if (text[start] === '\\') {
    let end = start + 1;
    while (output.touches(end) && /[A-Za-z]/.test(text.charAt(end))) end++;
    return (
      environmentEnd(output, start) ??
      formalEnd(output, start) ??
      (end === start + 1 && output.touches(end) ? end + 1 : end)
    );
  }
  return anything && start < text.length && text[start] !== BREAK && text[start] !== '}'
    ? start + 1
    : undefined;
}

function ends(output: Squeezed, start: number, shape: ValueForm): number[] {
  if (shape === 'formal') return [formalEnd(output, start) ?? []].flat();
  const found = shape === 'any' ? [start] : [];
  for (let end = unitEnd(output, start, shape === 'any'); end; end = unitEnd(output, end, shape === 'any'))
    found.push(end);
  return found;
}

/** Beyond this many ways to go on, a text is too vague to be sure of. */
const MOST_STEPS = 50_000;

/**
 * Nothing if the output cannot come from the pattern. Otherwise the LaTeX of each antiquotation that has the same
 * place in every way that it can.
 */
export function match(
  pattern: Pattern,
  output: Squeezed,
  shapeOf: (antiquotation: Antiquotation) => ValueForm,
): Map<Antiquotation, string> | undefined {
  const steps: (readonly [from: number, to: number])[][] = [];
  let reached = new Set([0]);
  for (const element of pattern) {
    const step: (readonly [number, number])[] = [];
    for (const from of reached) {
      if (typeof element !== 'string')
        for (const to of ends(output, from, shapeOf(element))) step.push([from, to]);
      else if (output.text.startsWith(element, from)) step.push([from, from + element.length]);
      if (step.length > MOST_STEPS) return undefined;
    }
    if (step.length === 0) return undefined;
    steps.push(step);
    reached = new Set(step.map(([, to]) => to));
  }
  if (!reached.has(output.text.length)) return undefined;

  const found = new Map<Antiquotation, string>();
  reached = new Set([output.text.length]);
  for (let index = pattern.length - 1; index >= 0; index--) {
    const element = pattern[index];
    const live = steps[index]?.filter(([, to]) => reached.has(to)) ?? [];
    const [only] = live;
    if (typeof element === 'object' && only && live.length === 1)
      found.set(element, output.original(...only));
    reached = new Set(live.map(([from]) => from));
  }
  return found;
}
