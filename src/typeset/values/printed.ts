import { limits } from '../../base/source/limits.js';
import { matchFrom } from '../../base/source/matching.js';
import type { Printed, PrintedMark } from '../../base/tree/value.js';
import { MARKUP_MACROS } from '../../read/isabelle/output-markup.js';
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

/** The macros that take an argument and still give plain text. */
const TEXT_MACRO = new RegExp(String.raw`\\(isaindent|${[...MARKUP_MACROS.keys()].join('|')})(?=\{)`, 'g');

type PlainText = Required<Pick<Printed, 'text' | 'marks'>>;

/** The text with the kinds of its names, unless the LaTeX is more than that. */
function readPlainText(
  tex: string,
  isTypewriter: boolean,
  symbols: Symbols,
  depth = 0,
): PlainText | undefined {
  let isPlain = depth < limits.nesting;
  const read = (latex: string): string => {
    const spelled = readBack(latex, (atom) => {
      isPlain &&= atom === '\\isasep' || (isTypewriter && !/^[\\{}$%&~\n]/.test(atom));
      return atom === '\\isasep' ? '' : atom;
    });
    return readable(spelled, symbols);
  };
  let text = '';
  const marks: PrintedMark[] = [];
  let offset = 0;
  for (let call = matchFrom(TEXT_MACRO, tex, 0); call && isPlain; call = matchFrom(TEXT_MACRO, tex, offset)) {
    const [written, macro = ''] = call;
    const open = call.index + written.length;
    const end = groupEnd(tex, open);
    const inner = end && readPlainText(tex.slice(open + 1, end - 1), isTypewriter, symbols, depth + 1);
    if (!inner) return undefined;
    text += read(tex.slice(offset, call.index));
    if (macro === 'isaindent') text += blanksAsWide(inner.text);
    else {
      marks.push({ macro, start: text.length, end: text.length + inner.text.length });
      text += inner.text;
    }
    offset = end;
  }
  text += read(tex.slice(offset));
  return isPlain ? { text, marks } : undefined;
}

/** A symbol takes one column, and a control symbol none. */
function blanksAsWide(text: string): string {
  return ' '.repeat([...text.replace(/\\<(\^?)\w+>/g, (_, control) => (control ? '' : ' '))].length);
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
  const plain = readPlainText(body, before.includes('tt'), symbols);
  if (!plain || !(wrapping || plain.text.includes('\n'))) return { form: 'latex', text: portable(latex) };
  return plain.marks.length > 0 ? { form, ...plain } : { form, text: plain.text };
}
