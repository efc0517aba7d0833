import { marksOfFragment } from '../../analyse/fragment.js';
import type { Mark, Marks } from '../../analyse/marks.js';
import type { Excerpt } from '../../base/source/source-file.js';
import type { Node } from '../../base/tree/nodes.js';
import { text } from '../../base/tree/walk.js';
import { formalCommentAt } from '../../read/isabelle/formal-comments.js';
import type { Keywords } from '../../read/isabelle/keywords.js';
import {
  asWritten,
  contentOf,
  isDelimited,
  type OuterKind,
  type OuterToken,
  outerTokens,
} from '../../read/isabelle/outer-lexer.js';
import { type FormalContext, formalComment, formalText } from './formal-text.js';
import { highlightML } from './highlight-ml.js';
import { toolMention } from './marked-names.js';

export interface HighlightContext extends FormalContext {
  keywords: Keywords;
}

const DELIMITERS: Partial<Record<OuterKind, readonly [string, string]>> = {
  cartouche: ['‹', '›'],
  backquoted: ['`', '`'],
  verbatim: ['{*', '*}'],
};

/** Theory text that prose quotes, as highlighted nodes. */
export function highlightFragment(source: Excerpt, context: HighlightContext): Node[] {
  const tokens = outerTokens(source);
  return highlight(tokens, context, marksOfFragment(tokens, context.keywords));
}

/** Outer syntax as highlighted nodes. `command` names a keyword that is known to be the command here. */
export function highlight(
  tokens: readonly OuterToken[],
  context: HighlightContext,
  marks: Marks,
  command?: string,
): Node[] {
  const nodes: Node[] = [];
  /** Plain tokens are printed together, since a subscript reaches from one into the next. */
  let plain: Excerpt | undefined;
  let takesML = false;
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
    const keyword = token.kind === 'space' ? undefined : context.keywords.get(token.text);
    const own = token.kind === 'space' || isDelimited(token) ? [] : marks.within(token);
    if (comment && comment.kind !== 'marker') {
      add([formalComment(comment.kind, contentOf(comment.body), context)]);
      index = comment.next - 1;
    } else if (isDelimited(token)) add(quoted(token, takesML, context, marks));
    else if (token.text === command || (keyword && keyword.kind !== 'minor' && !keyword.doubt)) {
      takesML = keyword?.tag === 'ML' || token.text.startsWith('ML');
      add([commandKeyword(token, own[0], context)]);
    } else if (token.kind === 'variable' || token.kind === 'comment')
      add([{ type: 'token', kind: token.kind, children: formalText(token, context) }]);
    else if (own.length > 0) add(formalText(token, context, own));
    else if (keyword?.kind === 'minor' && token.kind === 'word')
      add([{ type: 'token', kind: 'keyword', children: formalText(token, context) }]);
    else plain = { text: (plain?.text ?? '') + token.text, at: plain?.at ?? token.at };
  }
  flush();
  return nodes;
}

/** A command's keyword is also the anchor of what it declares without spelling the name. */
function commandKeyword(token: OuterToken, mark: Mark | undefined, context: FormalContext): Node {
  const children: Node[] = [{ type: 'token', kind: 'command', children: formalText(token, context) }];
  if (mark?.declares) return { type: 'declaredName', declarations: mark.declares, children };
  const name = context.symbols.decode(token.text);
  const declaration = mark?.refersTo?.kind === 'command' ? mark.refersTo : undefined;
  return toolMention({ kind: 'command', name, at: token.at, declaration, children });
}

function quoted(token: OuterToken, takesML: boolean, context: FormalContext, marks: Marks): Node[] {
  const [opener, closer] = DELIMITERS[token.kind] ?? [];
  const delimiter = (value: string | undefined): Node =>
    value ? text(value) : { type: 'token', kind: 'quote', children: [text('"')] };
  // A string keeps its escapes, so that what is shown can be copied.
  const content = asWritten(token);
  const closing = token.unclosed ? [] : [delimiter(closer)];
  // The path after `ML_file` is no ML, and is marked as a whole.
  const own = marks.within(content);
  const isPath = own[0]?.refersTo?.kind === 'file';
  if (takesML && token.kind !== 'string' && !isPath)
    return [delimiter(opener), ...highlightML(content, context, marks), ...closing];
  return [
    {
      type: 'token',
      kind: 'string',
      children: [delimiter(opener), ...formalText(content, context, own), ...closing],
    },
  ];
}
