import type { CodeChunk, Node } from '../../base/tree/nodes.js';
import { text } from '../../base/tree/walk.js';
import type { Command } from '../../read/isabelle/commands.js';
import { type HighlightContext, highlight } from '../code/highlight.js';

/** Consecutive commands as highlighted code, with a span around each proof. */
export function codeChunk(
  commands: readonly Command[],
  afterMarkup: boolean,
  context: HighlightContext,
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
      chunk.children.push({ type: 'span', role: 'proof', children: proof.nodes });
    }
    const into = proof?.nodes ?? chunk.children;
    for (const node of highlight(lead ? tokens.slice(1) : tokens, context, name)) into.push(node);
  }
  return chunk;
}
