import { unspelled } from '../../read/isabelle/macro-names.js';

const CHARACTERS: ReadonlyMap<string, string> = new Map(
  Array.from(
    `bang ! hash # dollar $ percent % ampersand & prime ' parenleft ( parenright ) asterisk * plus + comma , minus -
    dot . slash / colon : semicolon ; less < equal = greater > query ? at @ brackleft [ backslash \\ brackright ] circum ^
    underscore _ backquote \` backquoteopen \` backquoteclose \` braceleft { bar | braceright } tilde ~ doublequote "
    doublequoteopen " doublequoteclose " verbatimopen {* verbatimclose *}`.matchAll(/(\S+)\s+(\S+)/g),
    ([, name = '', character = '']) => [name, character],
  ),
);

/** Without the marks against ligatures, and the character codes that releases around 2011 add. */
export function bare(tex: string): string {
  return tex
    .replace(/\{\\isaliteral\{\w+\}(\{\\\w+(?:\{\d\})?\})\}/g, '$1')
    .replace(/\\isaliteral\{\w+\}\{\}/g, '')
    .replaceAll('{\\kern0pt}', '');
}

const ATOM =
  /\{\\isachar(\w+)\}|\{\\isasym(\w+)\}|\\isactrl([A-Za-z]+) ?|\{\\isadigit\{(\d)\}\}|\{\\char`\\(.)\}|\{\\isacartouche(open|close)\}|(\\isanewline%?\n?)|\\[A-Za-z]+|\\.|[^A-Za-z]/gs;

/** Undoes Isabelle's way of writing text as LaTeX. `other` gives the text for the LaTeX that is not of this kind. */
export function readBack(tex: string, other: (latex: string) => string): string {
  return tex.replace(ATOM, (atom: string, ...groups: (string | undefined)[]) => {
    const [character, symbol, control, digit, escaped, cartouche, newline] = groups;
    if (character) return CHARACTERS.get(character) ?? other(atom);
    if (symbol) return `\\<${unspelled(symbol)}>`;
    if (control) return `\\<^${unspelled(control)}>`;
    if (cartouche) return `\\<${cartouche}>`;
    if (newline) return '\n';
    return digit ?? escaped ?? (atom === '\\ ' ? ' ' : atom > '\x7f' ? atom : other(atom));
  });
}
