import type { Command } from './commands.js';
import { formalCommentAt } from './formal-comments.js';
import { contentOf, isSignificant, type OuterToken } from './outer-lexer.js';

export interface ExplicitTag {
  name: string;
  /** Whether it also covers the rest of the proof at this level. */
  spreads: boolean;
}

/** Takes `%tag` and document markers out of a command, and gives the tag that wins. */
export function takeAnnotations(command: Command): ExplicitTag | undefined {
  const { tokens } = command;
  if (!tokens.some(({ text }) => text === '%' || text === '\\<^marker>')) return undefined;
  const kept: OuterToken[] = [];
  let tag: ExplicitTag | undefined;
  let afterKeyword = false;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as OuterToken;
    const marker = formalCommentAt(tokens, index);
    if (marker?.kind === 'marker') {
      for (const [, scope, name = ''] of contentOf(marker.body).text.matchAll(
        /\btag\s*(?:\((\w+)\))?\s*"?([\w']+)/g,
      )) {
        tag = { name, spreads: scope ? scope === 'proof' : command.kind !== 'goal' };
      }
      index = marker.next - 1;
    } else if (afterKeyword && token.text === '%') {
      index += tokens[index + 1]?.kind === 'space' ? 2 : 1;
      const name = tokens[index];
      if (name) tag = { name: contentOf(name).text, spreads: true };
    } else {
      kept.push(token);
      if (isSignificant(token)) afterKeyword = token.text === command.name;
      continue;
    }
    if (afterKeyword && kept.at(-1)?.kind === 'space' && tokens[index + 1]?.kind === 'space') kept.pop();
  }
  command.tokens = kept;
  return tag;
}
