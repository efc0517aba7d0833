import type { LoadedFile } from '../../analyse/theory-analysis.js';
import type { Node, Root } from '../../base/tree/nodes.js';
import { Stream } from '../../base/tree/stream.js';
import { findAll, isParent, text } from '../../base/tree/walk.js';
import type { Symbols } from '../../read/isabelle/symbols.js';
import type { FormalContext } from '../code/formal-text.js';
import { highlightML } from '../code/highlight-ml.js';
import { spelledSymbol } from '../latex/pending.js';

/** A file of ML that the manual shows on a page of its own. */
export interface ShownFile {
  /** As the theory writes it. */
  name: string;
  nodes: Node[];
}

/** LaTeX never sees such a file, so its symbols are their characters and its formal comments stay as written. */
function withoutTex(nodes: readonly Node[], symbols: Symbols): Node[] {
  return nodes.flatMap((node): Node | Node[] => {
    if (node.type === 'pendingText') return text(symbols.decode(node.stream.text));
    if (!isParent(node)) return node;
    const children = withoutTex(node.children, symbols);
    // Files of ML are long, so their commonest tokens get the least markup.
    if (node.type === 'token' && node.kind === 'quote') return children;
    if (node.type === 'token' && node.kind === 'keyword') return { type: 'span', role: 'bold', children };
    if (node.type !== 'pendingSymbol') return { ...node, children };
    return [node.glyph === undefined ? spelledSymbol(node.name) : text(node.glyph), ...children];
  });
}

/** Those of the files whose `ML_file` command is in the document. */
export function shownFiles(root: Root, loaded: readonly LoadedFile[], symbols: Symbols): ShownFile[] {
  if (loaded.length === 0) return [];
  const used = new Set(findAll(root.children, 'nameUse').map(({ declaration }) => declaration.key));
  const context: FormalContext = { symbols, documentText: Stream.of, rawLatex: Stream.of };
  return loaded
    .filter(({ declaration }) => used.has(declaration.key))
    .map(({ declaration, file, marks }) => {
      const name = symbols.decode(declaration.name);
      const code = highlightML({ text: file.text.trimEnd(), at: file.at(0) }, context, marks);
      const title: Node = { type: 'declaredName', declarations: [declaration], children: [text(name)] };
      const nodes: Node[] = [
        { type: 'division', role: 'title', children: [title] },
        { type: 'codeBlock', variant: 'theory', children: withoutTex(code, symbols) },
      ];
      return { name, nodes };
    });
}
