import type { Printed } from '../../base/tree/value.js';
import { contentOf } from '../../read/isabelle/outer-lexer.js';
import { NAME_MACROS } from '../../read/isabelle/output-markup.js';
import type { SessionOptions } from '../../read/isabelle/root-file.js';
import type { Symbols } from '../../read/isabelle/symbols.js';
import type { Antiquotation } from '../../read/isabelle/text-parts.js';
import { groupEnd } from '../../read/tex/group-end.js';
import { isSet } from '../antiquotations/call.js';
import { LOGICAL, showsSource } from '../antiquotations/logical.js';
import { readPrinted } from './printed.js';

// Isabelle's output does not say which antiquotation a value is for. An edit within one shows only where the source
// says something of the value, and the value disagrees.

const ECHOING = /^(term|prop|typ|const|type|class|locale|bundle|lemma|term_type|const_typ|abbrev)$/;

/** Words that Isabelle prints as symbols, or that it prints for them. */
const NOTATION = /^(all|ex|un|int|o|some|the|if|then|else|let|in|case|of|uu\w*|suc|λ)$/;

/** Kinds of token that printing does not turn into one another: variables, numerals and the commonest operators. */
const VARIABLE = /^[a-zα-ω]s?$/;
const KINDS = [VARIABLE, /^\d+$/, /^[∧∨∀∃∪∩+*@#]$/];
const WORD = /^[a-z]/;

function comparedTokens(text: string): string[] {
  const tokens =
    text
      .replace(/\\<\^\w+>|["?]/g, ' ')
      .toLowerCase()
      .match(/[a-z]\w*(?:\.[a-z]\w*)*|\d+|\S/gu) ?? [];
  return tokens.map((token) => token.replace(/^(?:\w+\.)+/, '')).filter((token) => !NOTATION.test(token));
}

/** The tokens of the names that Isabelle has put in one of these macros, as it does since 2025. */
function tokensMarked({ text, marks = [] }: Printed, macros: RegExp): string[] {
  return marks
    .filter(({ macro }) => macros.test(macro))
    .flatMap(({ start, end }) => comparedTokens(text.slice(start, end)));
}

/** The names that Isabelle has marked within LaTeX that is more than text, as a value with nothing else in it. */
function namesIn(latex: string, symbols: Symbols): Printed {
  const names = [...latex.matchAll(/\\(\w+)(?=\{)/g)]
    .filter(([, macro = '']) => NAME_MACROS.has(macro))
    .map(({ 0: macro, index }) => latex.slice(index, groupEnd(latex, index + macro.length) ?? index));
  return readPrinted(`\\isa{${names.join('\\ ')}}`, symbols);
}

/** Whether the value has a free variable that the term lacks, in the place of one that it has. */
function hasOtherVariables(written: string, value: Printed): boolean {
  const inSource = comparedTokens(written);
  const inValue = comparedTokens(value.text);
  return (
    tokensMarked(value, /^isafree$/).some((token) => VARIABLE.test(token) && !inSource.includes(token)) &&
    inSource.some((token) => VARIABLE.test(token) && !inValue.includes(token))
  );
}

/** Syntax and abbreviations add or take away tokens, so only a loss together with a gain of its kind counts. */
function differ(written: string, value: Printed, isTheorem: boolean): boolean {
  const printed = value.text;
  const [a, b] = [comparedTokens(written), comparedTokens(printed)];
  const [inA, inB] = [new Set(a), new Set(b)];
  const [lost, gained] = [a.filter((token) => !inB.has(token)), b.filter((token) => !inA.has(token))];
  const trades = (kind: RegExp): boolean =>
    [lost, gained].every((tokens) => tokens.some((token) => kind.test(token)));
  // A constant with a name like a variable's, such as `S`, may well abbreviate a term with variables.
  const constants = new Set(tokensMarked(value, /^isat?const$/));
  const gainsVariable = gained.some((token) => VARIABLE.test(token) && !constants.has(token));
  if (KINDS.some((kind) => trades(kind) && (kind !== VARIABLE || gainsVariable))) return true;
  if (!trades(WORD)) return false;
  const isSubstitution =
    a.length === b.length &&
    a.every((token, index) => token === b[index] || !(inB.has(token) || inA.has(b[index] ?? '')));
  const stem = (token: string): string => token.split('_')[0] ?? '';
  const stems = new Set(b.map(stem));
  // A constant alone prints as its operator in brackets, or as the function or the closed term that it abbreviates.
  const isClosedTerm = a.length === 1 && b.length > 1 && constants.size > 0 && !gainsVariable;
  const isUnrelated =
    !a.some((token) => WORD.test(token) && stems.has(stem(token))) && !/^[(λ]/.test(printed) && !isClosedTerm;
  return isTheorem || isSubstitution || isUnrelated;
}

export interface Evidence {
  /** What the sources have for the theorems that the antiquotation names. */
  stated: string | undefined;
  options: SessionOptions;
  symbols: Symbols;
}

/** Whether the value cannot well be that of the antiquotation. */
export function contradicts(
  antiquotation: Antiquotation,
  value: Printed,
  { stated, options, symbols }: Evidence,
): boolean {
  const { name, arguments: tokens } = antiquotation;
  const written = symbols.decode(tokens.map((token) => contentOf(token).text).join(' '));
  const isEchoing = ECHOING.test(name) && tokens[0]?.text !== '(';
  if (value.form === 'listing') return false;
  // Notation in LaTeX can print anything, so only the variables are sure to stay.
  if (value.form === 'latex') return isEchoing && hasOtherVariables(written, namesIn(value.text, symbols));
  const isDisplay = isSet('display', antiquotation, options);
  if (value.form === (isDisplay ? 'inline' : 'display') && Object.hasOwn(LOGICAL, name)) return true;
  const words = (text: string): string => text.replace(/[^A-Za-z\d]/g, '');
  const isLiteral =
    name === 'text' || name === 'cartouche' || (name === 'thm' && showsSource(antiquotation, options));
  if (words(written) === words(symbols.decode(value.text)) && (isLiteral || name === 'thm')) return false;
  if (isLiteral) return true;
  if (ECHOING.test(name)) return isEchoing && differ(written, value, false);
  return stated !== undefined && differ(symbols.decode(stated), value, true);
}
