import { COST } from '../../read/tex/budget.js';
import type { Expander } from '../../read/tex/expander.js';
import { bodyOf } from '../../read/tex/meaning.js';
import { Cat, isCharacter, isControl, nesting, type Token } from '../../read/tex/tokens.js';

// Tokens that are dropped cannot be run to learn what they print, so these functions judge by their looks.

const LONGEST_QUOTE = 40;

/** Words of lengths and rules, which TeX reads and does not print. */
const KEYWORDS =
  /(?<!\p{L})(plus|minus|fil+|width|height|depth|to|by|at|scaled|spread|(true)?(pt|mm|cm|in|em|ex|bp|pc|cc|dd|mu|sp))+(?!\p{L})/gu;

/** Commands whose last argument is printed, and declarations, after which a group is no argument. */
const PRINTING =
  /^(text(bf|it|sc|sf|tt|rm|sl|up|normal|superscript|color)?|emph|underline|[mhvf]box|(make|frame|par|color)box|(center|left|right)line|(sub)*(section|paragraph)|chapter|item|footnote|marginpar|MakeUppercase|par|noindent|centering|\w\w(series|shape|family)|bf|it|em|sc|sf|[lL]arge|LARGE|[hH]uge|small|hfill|q?quad|\\| )$/;

/** Their arguments go to the log, to an index or to a running head. */
const UNPRINTED = /warning|error|@latexerr|info$|typeout|message|wlog|index|^(@mkboth|markboth|markright)$/i;

function quote(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  return line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE).trimEnd()}…` : line;
}

/** The stretches of characters between commands and braces. */
function runsIn(tokens: readonly Token[]): string[] {
  const spelled = ({ cat, text }: Token): string => {
    if (cat === Cat.Active) return ' ';
    return cat === Cat.Letter || cat === Cat.Other || cat === Cat.Space ? text : '\n';
  };
  return tokens.map(spelled).join('').split('\n');
}

/** Two words in a row, which a name, a length or a list of keys never is. */
const isProse = (run: string): boolean =>
  !run.includes('=') && /\p{L}{2}[:.]? +\p{L}{2}/u.test(run.replace(KEYWORDS, '|'));

const hasWord = (run: string): boolean =>
  /\p{L}{2}/u.test(run.replace(KEYWORDS, '').replace(/\[[a-z!]*\]/g, ''));

/** The start of the prose in an argument that may as well hold a name or a length. */
export function proseIn(tokens: readonly Token[]): string | undefined {
  const prose = runsIn(tokens).find(isProse);
  return prose && quote(prose);
}

/** The index after the argument in braces or brackets that opens at `start`, if one does. */
function afterArgument(tokens: readonly Token[], start: number): number | undefined {
  const isBraced = tokens[start]?.cat === Cat.BeginGroup;
  if (!isBraced && !isCharacter(tokens[start], '[')) return undefined;
  let depth = 0;
  for (let index = start; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    depth += nesting(token);
    if (depth === 0 && (isBraced || isCharacter(token, ']'))) return index + 1;
    if (!isBraced && index > start && isCharacter(token, '[')) break;
  }
  return undefined;
}

/** The arguments that stand from `start` on, and the index after them. */
function argumentsAt(
  tokens: readonly Token[],
  start: number,
  overBlanks: boolean,
): { groups: Token[][]; end: number } {
  const groups: Token[][] = [];
  let end = isCharacter(tokens[start], '*') ? start + 1 : start;
  for (;;) {
    if (overBlanks && tokens[end]?.cat === Cat.Space) end++;
    const next = afterArgument(tokens, end);
    if (next === undefined) return { groups, end };
    groups.push(tokens.slice(end + 1, next - 1));
    end = next;
  }
}

function wordsOfCommand(
  tex: Expander,
  name: string,
  groups: readonly Token[][],
  searched: Set<string>,
): string[] {
  if (UNPRINTED.test(name)) return [];
  // The words behind `\figurename` are printed by the native commands too, and internals mostly hold names to compare.
  const isWorthSearching = !/name$|@|^the|^isa/.test(name) && !searched.has(name);
  const body = (isWorthSearching && bodyOf(tex.meaning(name))) || [];
  searched.add(name);
  // Only the author's tokens have a place in a file.
  const own = body.some(({ stream }) => stream) ? printedWords(tex, body, searched) : [];
  const printed = PRINTING.test(name) ? groups.at(-1) : undefined;
  const inGroup = (group: Token[]): string[] =>
    printedWords(tex, group, searched).filter((run) => group === printed || isProse(run));
  return [...own, ...groups.flatMap(inGroup)];
}

/** The stretches of words that the tokens seem to print, with those of the author's macros that are not yet `searched`. */
export function printedWords(
  tex: Expander,
  tokens: readonly Token[],
  searched: Set<string> = new Set(),
): string[] {
  const words: string[][] = [];
  tex.budget.charge(tokens.length * COST.token);
  for (let index = 0; index < tokens.length; ) {
    const start = index;
    while (index < tokens.length && tokens[index]?.cat !== Cat.Control) index++;
    words.push(runsIn(tokens.slice(start, index)).filter(hasWord));
    const command = tokens[index++];
    if (!command) break;
    if (command.text === 'csname') {
      while (index < tokens.length && !isControl(tokens[index], 'endcsname')) index++;
      continue;
    }
    const { groups, end } = argumentsAt(tokens, index, UNPRINTED.test(command.text));
    words.push(tex.nested(() => wordsOfCommand(tex, command.text, groups, searched)));
    index = end;
  }
  return words.flat();
}

/** Reports words that LaTeX prints and the site does not. `where` names their place, as in `of \fancyfoot`. */
export function reportLostWords(tex: Expander, words: string, where: string): void {
  tex.diagnostics.unsupported('text', `The text “${quote(words)}” ${where} is not shown`, tex.at());
}
