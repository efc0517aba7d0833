import type { Excerpt } from '../../base/source/source-file.js';
import type { Node } from '../../base/tree/nodes.js';
import { text } from '../../base/tree/walk.js';
import { formalCommentAt } from '../../read/isabelle/formal-comments.js';
import type { Keywords } from '../../read/isabelle/keywords.js';
import { NameKinds } from '../../read/isabelle/name-kinds.js';
import { contentOf, isDelimited, type OuterKind, type OuterToken } from '../../read/isabelle/outer-lexer.js';
import { type FormalContext, formalComment, formalText } from './formal-text.js';
import { highlightML } from './highlight-ml.js';

export interface HighlightContext extends FormalContext {
  keywords: Keywords;
}

const DELIMITERS: Partial<Record<OuterKind, readonly [string, string]>> = {
  cartouche: ['‹', '›'],
  backquoted: ['`', '`'],
  verbatim: ['{*', '*}'],
};

/** Outer syntax as highlighted nodes. `command` names a keyword that is known to be the command here. */
export function highlight(
  tokens: readonly OuterToken[],
  context: HighlightContext,
  command?: string,
): Node[] {
  const nodes: Node[] = [];
  /** Plain tokens are printed together, since a subscript reaches from one into the next. */
  let plain: Excerpt | undefined;
  let takesML = false;
  const names = new NameKinds();
  const flush = (): void => {
    if (plain) for (const node of formalText(plain, context)) nodes.push(node);
    plain = undefined;
  };
  const add = (added: readonly Node[]): void => {
    flush();
    for (const node of added) nodes.push(node);
  };

  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as OuterToken;
    const comment = formalCommentAt(tokens, index);
    const keyword = context.keywords.get(token.text);
    const isCommand = token.text === command || (keyword && keyword.kind !== 'minor' && !keyword.doubt);
    const kind = comment ? undefined : isCommand ? names.command(token, keyword) : names.next(token);
    const mention = (children: Node[]): Node[] =>
      kind
        ? [
            {
              type: 'entity',
              kind,
              logic: '',
              name: context.symbols.decode(token.text),
              role: 'mention',
              at: token.at,
              children,
            },
          ]
        : children;
    if (comment && comment.kind !== 'marker') {
      add([formalComment(comment.kind, contentOf(comment.body), context)]);
      index = comment.next - 1;
    } else if (isDelimited(token)) add(quoted(token, takesML, context));
    else if (kind && !isCommand) add(mention(formalText(token, context)));
    else if (isCommand || (keyword?.kind === 'minor' && token.kind === 'word')) {
      if (isCommand) takesML = keyword?.tag === 'ML' || token.text.startsWith('ML');
      add(
        mention([
          { type: 'token', kind: isCommand ? 'command' : 'keyword', children: formalText(token, context) },
        ]),
      );
    } else if (token.kind === 'variable' || token.kind === 'comment') {
      add([{ type: 'token', kind: token.kind, children: formalText(token, context) }]);
    } else plain = { text: (plain?.text ?? '') + token.text, at: plain?.at ?? token.at };
  }
  flush();
  return nodes;
}

function quoted(token: OuterToken, takesML: boolean, context: FormalContext): Node[] {
  const [opener, closer] = DELIMITERS[token.kind] ?? [];
  const mark = (value: string | undefined): Node =>
    value ? text(value) : { type: 'token', kind: 'quote', children: [text('"')] };
  // A string keeps its escapes, so that what is shown can be copied.
  const content =
    token.kind === 'string'
      ? { ...contentOf(token), text: token.text.slice(1, token.unclosed ? undefined : -1) }
      : contentOf(token);
  const closing = token.unclosed ? [] : [mark(closer)];
  if (takesML && token.kind !== 'string') return [mark(opener), ...highlightML(content, context), ...closing];
  return [
    { type: 'token', kind: 'string', children: [mark(opener), ...formalText(content, context), ...closing] },
  ];
}
