import { unspelled } from '../../read/isabelle/macro-names.js';
import { bare, readBack } from './read-back.js';

/** Formal text without all that differs between a theory and its LaTeX: white space, quotes and braces. */
export function codeKey(text: string): string {
  return unspelled(text.replace(/\\<(?:open|close)>|[\s"`{}\\;]/g, ''));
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
    '\\isakeywordONE': '',
    '\\isakeywordTWO': '',
    '\\isakeywordTHREE': '',
    '%': '',
  };
  return codeKey(readBack(bare(tex), (latex) => marks[latex] ?? latex));
}
