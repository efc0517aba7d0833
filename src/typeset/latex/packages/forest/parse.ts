import type { Expander } from '../../../../read/tex/expander.js';
import {
  isCharacter,
  isControl,
  nesting,
  splitTokens,
  type Token,
  trimTokens,
  unbraced,
} from '../../../../read/tex/tokens.js';

/** `[content, keys [child] [child]]` */
export interface WrittenNode {
  content: Token[];
  keys: Token[];
  children: WrittenNode[];
}

export interface WrittenForest {
  /** The keys before the first bracket. */
  preamble: Token[];
  root: WrittenNode | undefined;
  /** What follows the nodes, which is TikZ code. */
  afterthoughts: Token[];
}

/** Reads up to the next bracket that stands outside braces, which is left in the input. */
function readToBracket(tex: Expander): Token[] {
  const tokens: Token[] = [];
  let depth = 0;
  for (let token = tex.input.next(); token; token = tex.input.next()) {
    if (depth === 0 && (isCharacter(token, '[') || isCharacter(token, ']'))) {
      tex.input.back(token);
      break;
    }
    depth += nesting(token);
    if (!isControl(token, 'par')) tokens.push(token);
  }
  return trimTokens(tokens);
}

/** Reads what follows a node's `[`. */
function readNode(tex: Expander, afterthoughts: Token[]): WrittenNode {
  const head = readToBracket(tex);
  const [content = []] = splitTokens(head, (token) => isCharacter(token, ','));
  const node: WrittenNode = {
    content: unbraced(trimTokens(content)),
    keys: head.slice(content.length + 1),
    children: [],
  };
  while (tex.accept('[')) {
    node.children.push(tex.nested(() => readNode(tex, afterthoughts)));
    afterthoughts.push(...readToBracket(tex));
  }
  if (!tex.accept(']'))
    tex.diagnostics.warn('unbalanced-group', 'A [ of this forest is never closed', tex.at());
  return node;
}

export function parseForest(tex: Expander, tokens: readonly Token[]): WrittenForest {
  return tex.input.within(tokens, () => {
    const preamble = readToBracket(tex);
    const afterthoughts: Token[] = [];
    const root = tex.accept('[') ? readNode(tex, afterthoughts) : undefined;
    return { preamble, root, afterthoughts: trimTokens(afterthoughts.concat(tex.input.rest())) };
  });
}
