import type { Inference, InferencePart } from '../../../base/tree/nodes.js';
import { isBlank } from '../../../base/tree/walk.js';
import { Cat, splitTokens, type Token } from '../../../read/tex/tokens.js';
import { formula } from '../formulas.js';
import type { Typesetter } from '../typesetter.js';

export function inferencePart(
  doc: Typesetter,
  role: InferencePart['role'],
  tokens: readonly Token[],
): InferencePart[] {
  const content = doc.fill(formula(doc), 'math', tokens);
  return isBlank([content]) && role !== 'conclusion'
    ? []
    : [{ type: 'inferencePart', role, children: [content] }];
}

/** The package proof: `\infer[label]{conclusion}{premise & premise}`. */
export function proof(doc: Typesetter): void {
  const { tex } = doc;
  tex.command('infer deduce', ({ text: name }) => {
    const line: Inference['line'] =
      name === 'deduce' ? 'none' : tex.star() ? 'dots' : tex.accept('=') ? 'double' : 'single';
    const [label = [], conclusion, above] = [tex.optional(), tex.argument(), tex.argument()];
    const premises = splitTokens(above, (token) => token.cat === Cat.Alignment);
    const children = [
      ...premises.flatMap((premise) => inferencePart(doc, 'premise', premise)),
      ...inferencePart(doc, 'conclusion', conclusion),
      ...inferencePart(doc, 'right', label),
    ];
    doc.out.embed({ type: 'inference', line, children });
  });
}
