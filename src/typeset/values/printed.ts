import type { Printed } from '../../base/tree/value.js';
import type { Symbols } from '../../read/isabelle/symbols.js';
import { groupEnd } from '../../read/tex/group-end.js';
import { bare, readBack } from './read-back.js';

/** The text with each symbol as its character, where that reads back as the same symbol. */
function readable(text: string, symbols: Symbols): string {
  return text.replace(/\\<([\w']+)>/g, (symbol, name: string) => {
    const glyph = symbols.glyph(name);
    return glyph && symbols.encodeText(glyph) === symbol ? glyph : symbol;
  });
}

const WRAPPINGS: readonly (readonly [Printed['form'], string, string])[] = [
  ['inline', '\\isa{', '}'],
  ['typewriter', '\\isatt{', '}'],
  ['display', '\\begin{isabelle}%\n', '%\n\\end{isabelle}'],
  ['listing', '\\begin{isabellett}%\n', '%\n\\end{isabellett}'],
];

/** The text, unless the LaTeX is more than that. */
function plainText(tex: string, isTypewriter: boolean): string | undefined {
  let isPlain = true;
  const read = (latex: string): string =>
    readBack(latex, (atom) => {
      isPlain &&= atom === '\\isasep' || (isTypewriter && !/^[\\{}$%&~\n]/.test(atom));
      return atom === '\\isasep' ? '' : atom;
    });
  let text = '';
  let offset = 0;
  for (const { index, 0: macro } of tex.matchAll(/\\isaindent(?=\{)/g)) {
    const end = index < offset ? undefined : groupEnd(tex, index + macro.length);
    if (end === undefined) return undefined;
    const phantom = read(tex.slice(index + macro.length + 1, end - 1));
    text +=
      read(tex.slice(offset, index)) +
      ' '.repeat(phantom.replace(/\\<(\^?)\w+>/g, (_, control) => (control ? '' : ' ')).length);
    offset = end;
  }
  text += read(tex.slice(offset));
  return isPlain ? text : undefined;
}

/** The same LaTeX without comments and skipped blanks, so that it also reads right where those have another meaning. */
function portable(tex: string): string {
  return tex
    .replace(/\}\{\\kern0pt\}/g, '}')
    .replace(/(\\isactrl[A-Za-z]+) ([A-Za-z]?)/g, (_, macro, letter) =>
      letter ? `${macro}{${letter}}` : macro,
    )
    .replace(/(\\[A-Za-z]+)%?\n|\\.|%\n/gs, (match, macro) =>
      macro ? `${macro}{}` : match === '%\n' ? '' : match,
    );
}

/** Reads the LaTeX that Isabelle wrote for one antiquotation. */
export function readPrinted(latex: string, symbols: Symbols): Printed {
  const tex = bare(latex);
  const wrapping = WRAPPINGS.find(([, before, after]) => tex.startsWith(before) && tex.endsWith(after));
  // Releases around 2011 print generated code with nothing around it.
  const [form, before, after] = wrapping ?? ['listing', '', ''];
  const body = tex.slice(before.length, tex.length - after.length);
  const text = plainText(body, before.includes('tt'));
  if (text === undefined || !(wrapping || text.includes('\n')))
    return { form: 'latex', text: portable(latex) };
  return { form, text: readable(text, symbols) };
}
