import { standsAsCommand } from './command-places.js';
import { FORMAL_COMMENT } from './formal-comments.js';
import { isMarkup, isProofCommand } from './keyword-kinds.js';
import type { Keyword, Keywords } from './keywords.js';
import { isSignificant, type OuterToken } from './outer-lexer.js';

export interface Command extends Keyword {
  /** Empty for text that belongs to no command. */
  name: string;
  /** From the white space and comments before its keyword to its last argument. */
  tokens: OuterToken[];
  /** The top-level goal whose proof it is part of. */
  proofOf?: Command | undefined;
}

const UNKNOWN: Keyword = { kind: 'declaration' };

/** In tokens. It keeps brackets that are never closed from making each markup command search the whole theory. */
const LONGEST_ATTRIBUTES = 500;

function newCommand(name: string, { kind, tag }: Keyword): Command {
  return { name, kind, tag, tokens: [], proofOf: undefined };
}

/** Groups tokens into command spans. */
export function splitCommands(tokens: readonly OuterToken[], keywords: Keywords): Command[] {
  let current: Command = newCommand('', UNKNOWN);
  const commands = [current];
  /** The index of the first token that no command has yet. */
  let gapStart = 0;
  let previous: OuterToken | undefined;
  let inHeader = false;
  /** For a markup command, the index of its text. */
  let argumentIndex = 0;

  function commandAt(token: OuterToken, index: number): Keyword | undefined {
    const keyword = previous?.text === '%' || inHeader ? undefined : keywords.get(token.text);
    if (keyword && keyword.kind !== 'minor') {
      if (!keyword.doubt) return keyword;
      const next = tokens[significantAfter(tokens, index)];
      const gap = tokens.slice(gapStart, index);
      if (standsAsCommand(keyword, { token, previous, next, gap, current })) return keyword;
    }
    // What follows a text block or a finished proof must not share its fate, even if we do not know the command.
    if (isMarkup(current.kind)) return index > argumentIndex && token.text !== ';' ? UNKNOWN : undefined;
    if (keyword || inHeader || token.kind !== 'word') return undefined;
    if (index === gapStart || !tokens[index - 1]?.text.endsWith('\n\n')) return undefined;
    return isProofCommand(current.kind) || current.tag !== undefined ? UNKNOWN : undefined;
  }

  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as OuterToken;
    if (!isSignificant(token)) continue;
    const keyword = commandAt(token, index);
    if (keyword && current.kind === 'modifier')
      Object.assign(current, { name: token.text, kind: keyword.kind, tag: keyword.tag });
    else if (keyword) {
      current = newCommand(token.kind === 'word' || keyword !== UNKNOWN ? token.text : '', keyword);
      commands.push(current);
    }
    if (keyword && isMarkup(keyword.kind)) argumentIndex = textAfter(tokens, index);
    while (gapStart <= index) current.tokens.push(tokens[gapStart++] as OuterToken);
    inHeader = current.kind === 'begin' && token.text !== 'begin' && (inHeader || keyword !== undefined);
    previous = token;
  }
  return commands.filter((command) => command.tokens.length > 0);
}

/** The text of a markup command. */
export function markupArgument({ tokens }: Command): OuterToken | undefined {
  return tokens[textAfter(tokens, tokens.findIndex(isSignificant))];
}

/** The index of the next token that is neither space nor comment, or else the end. */
function significantAfter(tokens: readonly OuterToken[], index: number): number {
  let next = index + 1;
  while (next < tokens.length && !isSignificant(tokens[next] as OuterToken)) next++;
  return next;
}

/** The index of the first token after a markup keyword that is not of its tags, markers, target or `[…]` attributes. */
function textAfter(tokens: readonly OuterToken[], keywordIndex: number): number {
  let depth = 0;
  let index = significantAfter(tokens, keywordIndex);
  for (; index < tokens.length; index = significantAfter(tokens, index)) {
    if (index - keywordIndex > LONGEST_ATTRIBUTES) break;
    const { text } = tokens[index] as OuterToken;
    if (text === '(' || text === '[') depth++;
    else if (depth > 0 && (text === ')' || text === ']')) depth--;
    else if (text === '%' || FORMAL_COMMENT.test(text)) index = significantAfter(tokens, index);
    else if (depth === 0) break;
  }
  return index;
}
