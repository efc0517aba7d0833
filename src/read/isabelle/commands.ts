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

const breaksLine = ({ kind, text }: OuterToken): boolean => kind === 'space' && text.includes('\n');

function newCommand(name: string, { kind, tag }: Keyword): Command {
  return { name, kind, tag, tokens: [], proofOf: undefined };
}

/** Groups tokens into command spans. */
export function splitCommands(tokens: readonly OuterToken[], keywords: Keywords): Command[] {
  let current: Command = newCommand('', UNKNOWN);
  const commands = [current];
  const gap: OuterToken[] = [];
  let previous: OuterToken | undefined;
  let inHeader = false;
  /** For a markup command: whether its text has come, or else how many tokens to pass before it may. */
  let hasArgument = false;
  let toPass = 0;

  function commandAt(token: OuterToken): Keyword | undefined {
    const keyword = previous?.text === '%' || inHeader ? undefined : keywords.get(token.text);
    if (keyword && keyword.kind !== 'minor' && (!keyword.doubtful || !previous || gap.some(breaksLine)))
      return keyword;
    // What follows a text block or a finished proof must not share its fate, even if we do not know the command.
    if (isMarkup(current.kind)) return hasArgument && token.text !== ';' ? UNKNOWN : undefined;
    if (keyword || inHeader || token.kind !== 'word' || !gap.at(-1)?.text.endsWith('\n\n')) return undefined;
    return isProofCommand(current.kind) || current.tag !== undefined ? UNKNOWN : undefined;
  }

  for (const token of tokens) {
    if (!isSignificant(token)) {
      gap.push(token);
      continue;
    }
    const keyword = commandAt(token);
    if (keyword && current.kind === 'modifier')
      Object.assign(current, { name: token.text, kind: keyword.kind, tag: keyword.tag });
    else if (keyword) {
      current = newCommand(token.kind === 'word' || keyword !== UNKNOWN ? token.text : '', keyword);
      commands.push(current);
    }
    if (keyword) {
      hasArgument = false;
      toPass = 0;
    } else if (toPass > 0) toPass--;
    else if (isMarkup(current.kind)) {
      toPass = annotationLength(token);
      hasArgument ||= toPass === 0;
    }
    for (const skipped of gap) current.tokens.push(skipped);
    current.tokens.push(token);
    inHeader = current.kind === 'begin' && token.text !== 'begin' && (inHeader || keyword !== undefined);
    gap.length = 0;
    previous = token;
  }
  return commands.filter((command) => command.tokens.length > 0);
}

/** The text of a markup command: the first token after its tags, markers and target. */
export function markupArgument({ tokens }: Command): OuterToken | undefined {
  const significant = tokens.filter(isSignificant);
  for (let index = 1; index < significant.length; index++) {
    const token = significant[index] as OuterToken;
    if (annotationLength(token) === 0) return token;
    index += annotationLength(token);
  }
  return undefined;
}

/** How many more tokens belong to the tag, marker or target that this one starts. */
function annotationLength({ text }: OuterToken): number {
  return text === '(' ? 3 : Number(text === '%' || FORMAL_COMMENT.test(text));
}
