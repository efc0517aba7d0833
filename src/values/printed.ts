import type { Symbols } from '../isabelle/symbols.js';
import { groupEnd } from '../tex/group-end.js';
import type { Printed } from '../tree/value.js';

const CHARACTERS: ReadonlyMap<string, string> = new Map(
  Array.from(
    `bang ! hash # dollar $ percent % ampersand & prime ' parenleft ( parenright ) asterisk * plus + comma , minus -
    dot . slash / colon : semicolon ; less < equal = greater > query ? at @ brackleft [ backslash \\ brackright ] circum ^
    underscore _ backquote \` backquoteopen \` backquoteclose \` braceleft { bar | braceright } tilde ~ doublequote "
    doublequoteopen " doublequoteclose " verbatimopen {* verbatimclose *}`.matchAll(/(\S+)\s+(\S+)/g),
    ([, name = '', character = '']) => [name, character],
  ),
);

const SPELLED = [
  'ZERO',
  'ONE',
  'TWO',
  'THREE',
  'FOUR',
  'FIVE',
  'SIX',
  'SEVEN',
  'EIGHT',
  'NINE',
  'UNDERSCORE',
  'PRIME',
];
const SPELLED_OUT = new RegExp(SPELLED.join('|'), 'g');

/** Without the marks against ligatures, and the character codes that releases around 2011 add. */
function bare(tex: string): string {
  return tex
    .replace(/\{\\isaliteral\{\w+\}(\{\\\w+(?:\{\d\})?\})\}/g, '$1')
    .replace(/\\isaliteral\{\w+\}\{\}/g, '')
    .replaceAll('{\\kern0pt}', '');
}

const ATOM =
  /\{\\isachar(\w+)\}|\{\\isasym(\w+)\}|\\isactrl([A-Za-z]+) ?|\{\\isadigit\{(\d)\}\}|\{\\char`\\(.)\}|\{\\isacartouche(open|close)\}|(\\isanewline%?\n?)|\\[A-Za-z]+|\\.|[^A-Za-z]/gs;

/** Undoes Isabelle's way of writing text as LaTeX. `other` gives the text for the LaTeX that is not of this kind. */
function readBack(tex: string, other: (latex: string) => string): string {
  const name = (spelled: string): string =>
    spelled.replace(SPELLED_OUT, (word) => "0123456789_'".charAt(SPELLED.indexOf(word)));
  return tex.replace(ATOM, (atom: string, ...groups: (string | undefined)[]) => {
    const [character, symbol, control, digit, escaped, cartouche, newline] = groups;
    if (character) return CHARACTERS.get(character) ?? other(atom);
    if (symbol) return `\\<${name(symbol)}>`;
    if (control) return `\\<^${name(control)}>`;
    if (cartouche) return `\\<${cartouche}>`;
    if (newline) return '\n';
    return digit ?? escaped ?? (atom === '\\ ' ? ' ' : atom > '\x7f' ? atom : other(atom));
  });
}

/** Formal text without all that differs between a theory and its LaTeX: white space, quotes and braces. */
export function codeKey(text: string): string {
  return text
    .replace(/\\<(?:open|close)>|[\s"`{}\\;]/g, '')
    .replace(SPELLED_OUT, (word) => "0123456789_'".charAt(SPELLED.indexOf(word)));
}

/** The `codeKey` of theory source that Isabelle has written as LaTeX. */
export function printedCodeKey(tex: string): string {
  const marks: Readonly<Record<string, string>> = {
    '\\isaantiq': '@',
    '\\endisaantiq': '',
    '\\isaantiqopen': '<lbrace>',
    '\\isaantiqclose': '<rbrace>',
    '\\isacommand': '',
    '\\isakeyword': '',
    '%': '',
  };
  return codeKey(readBack(bare(tex), (latex) => marks[latex] ?? latex));
}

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
