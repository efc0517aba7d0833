import { Diagnostics } from '../../../src/base/source/diagnostics.ts';
import { SourceFile } from '../../../src/base/source/source-file.ts';
import { plainText, text } from '../../../src/base/tree/walk.ts';
import { parseRails } from '../../../src/read/rail/parse.ts';
import { parseLatexRails } from '../../../src/read/rail/parse-latex.ts';

const asText = (excerpt) => [text(excerpt.text)];

function run(parse, source, reader) {
  const diagnostics = new Diagnostics();
  const excerpt = { text: source, at: new SourceFile('Test.thy', source).at(0) };
  return { nodes: parse(excerpt, { diagnostics, ...reader }), faults: diagnostics.all };
}

export const read = (source) => run(parseRails, source, { text: asText, antiquotation: asText });

export const readLatex = (source) =>
  run(parseLatexRails, source, {
    isTerminal: (name) => name === 'semi',
    identifier: (name, role) => [text(role === 'name' ? name.text.toUpperCase() : name.text)],
    tex: asText,
  });

export const rail = (source) => read(source).nodes[0];

/** A tree on one line. */
export function outline(node) {
  if (node.type === 'railBreak') return 'break';
  if (node.type === 'railBox' && node.kind === 'nonterminal') return plainText(node.children);
  if (node.type === 'rail') return node.children.map(outline).join(' ');
  const name = node.kind ?? node.type.replace('rail', '').toLowerCase();
  return `${name}(${node.children.map((child) => child.value ?? outline(child)).join(' ')})`;
}
