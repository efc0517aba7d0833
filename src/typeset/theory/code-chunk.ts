import type { Marks } from '../../analyse/marks.js';
import type { CodeChunk, Declaration, Node } from '../../base/tree/nodes.js';
import { text } from '../../base/tree/walk.js';
import type { Command } from '../../read/isabelle/commands.js';
import { isSignificant, type OuterToken } from '../../read/isabelle/outer-lexer.js';
import { type HighlightContext, highlight } from '../code/highlight.js';

/** Consecutive commands as highlighted code, with a node around each proof and each command that declares something. */
export function codeChunk(
  commands: readonly Command[],
  afterMarkup: boolean,
  context: HighlightContext,
  marks: Marks,
): CodeChunk {
  const chunk: CodeChunk = { type: 'codeChunk', startsLine: false, children: [] };
  let proof: { of: Command; nodes: Node[] } | undefined;

  for (const [index, { tokens, name, proofOf }] of commands.entries()) {
    const lead = tokens[0]?.kind === 'space' ? tokens[0].text : '';
    // Line breaks next to markup are not printed, but the indentation is.
    const followsMarkup = index === 0 && afterMarkup;
    if (followsMarkup) chunk.startsLine = lead.includes('\n');
    if (proof?.of !== proofOf) proof = undefined;
    (proof?.nodes ?? chunk.children).push(
      text(followsMarkup ? lead.slice(lead.lastIndexOf('\n') + 1) : lead),
    );

    if (proofOf && !proof) {
      proof = { of: proofOf, nodes: [] };
      chunk.children.push({
        type: 'span',
        role: 'proof',
        proves: declaredBy(proofOf.tokens, marks),
        children: proof.nodes,
      });
    }
    const into = proof?.nodes ?? chunk.children;
    const children = highlight(lead ? tokens.slice(1) : tokens, context, marks, name);
    if (!proofOf && declaredBy(tokens, marks)) into.push({ type: 'declaringCommand', children });
    else for (const node of children) into.push(node);
  }
  return chunk;
}

/** The first thing that a command declares, as far as the command is shown. */
function declaredBy(tokens: readonly OuterToken[], marks: Marks): Declaration | undefined {
  const [first, last] = [tokens.find(isSignificant), tokens.at(-1)];
  const own = first && last ? marks.between(first.at.offset, last.at.offset + last.text.length) : [];
  return own.find(({ declares }) => declares)?.declares?.[0];
}
