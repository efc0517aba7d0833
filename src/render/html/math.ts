import type { Element } from 'hast';
import { limits } from '../../base/source/limits.js';
import type { Formula, Inference, InferencePart } from '../../base/tree/nodes.js';
import { type FormulaRun, partFormula } from './formula-source.js';
import { type Content, classed, phrase, textNode } from './hast.js';
import type { Handlers, Renderer } from './renderer.js';

/** Punctuation, digits and space look the same without KaTeX, and make up most cells of a table of signatures. */
const PLAIN = /^(?:[\d:,.;()[\]{}]|\\ |\\[{}]|\\kern\{[\d.]+em\})*$/;

/** Nothing where text and wide space are mixed, which KaTeX has to set. */
function plainRun({ source, text }: FormulaRun): Content[] | undefined {
  const width = Array.from(source.matchAll(/\\kern\{([\d.]+)em\}/g)).reduce(
    (sum, [, em]) => sum + Number(em),
    0,
  );
  if (width < 0.4) return [textNode(text.replace(/[,;](?! )/g, '$& '))];
  if (text.trim()) return undefined;
  return [phrase('span', { className: ['space'], style: `width:${width}em` }, [textNode(' ')])];
}

function fillIslands(node: Element, run: FormulaRun, html: Renderer): void {
  const index = /\bisland-(\d+)/.exec(String(node.properties.className))?.[1];
  const island = index === undefined ? undefined : run.islands[Number(index)];
  // KaTeX hides its HTML from screen readers, so nothing in it may take the focus.
  if (island)
    node.children = [
      classed(
        'span',
        'island',
        html.withoutLinks(() => html.all([island])),
      ),
    ];
  else for (const child of node.children) if (child.type === 'element') fillIslands(child, run, html);
}

function asSource({ source }: FormulaRun): Content {
  return classed('code', 'verbatim', [textNode(source.replace(/\\htmlClass\{island-\d+\}/g, ''))]);
}

function katexRun(run: FormulaRun, source: string, formula: Formula, html: Renderer): Content {
  const { formulas, diagnostics } = html.context;
  if (source.length > limits.formulaLength) {
    diagnostics.error(
      'limit-formula',
      `A formula is longer than ${limits.formulaLength} characters`,
      formula.at,
    );
    return asSource(run);
  }
  const rendered = run.islands.length > 0 ? formulas.fresh(source) : formulas.shared(source);
  if (typeof rendered === 'string') {
    diagnostics.unsupported('math', `KaTeX cannot set this formula: ${rendered}`, formula.at);
    return asSource(run);
  }
  if (run.islands.length > 0) fillIslands(rendered, run, html);
  return rendered;
}

function formulaContent(formula: Formula, html: Renderer): Content[] {
  const parts = partFormula(formula.children);
  /** A declaration such as `\tt` holds on beyond the next node. */
  let declarations = formula.display === 'none' ? '' : '\\displaystyle ';
  return parts.flatMap((part, index) => {
    if ('type' in part) return html.all([part]);
    const plain = PLAIN.test(part.source) && plainRun(part);
    if (plain) return plain;
    // An empty group stands in for a neighbour, so that a relation keeps its space.
    const source = `${declarations}${index > 0 ? '{}' : ''}${part.source}${index < parts.length - 1 ? '{}' : ''}`;
    declarations += /^\\(?:tt|rm|bf|it|sf|scriptstyle) /.exec(part.source)?.[0] ?? '';
    return katexRun(part, source, formula, html);
  });
}

function inference({ line, isRootAtTop, children }: Inference, html: Renderer): Content {
  const part = (role: InferencePart['role']): Content[] =>
    html.all(children.filter((child) => child.type === 'inferencePart' && child.role === role));
  const premises = phrase('span', { className: ['premises'] }, part('premise'));
  return phrase('span', { className: ['inference', line, ...(isRootAtTop ? ['root-at-top'] : [])] }, [
    ...part('above'),
    ...part('left'),
    premises,
    ...part('conclusion'),
    ...part('right'),
  ]);
}

export const MATH_HANDLERS = {
  formula(formula, html) {
    const content = formulaContent(formula, html);
    return formula.display === 'block'
      ? classed('div', 'math-display', content)
      : phrase('span', { className: ['math'] }, content);
  },
  mathSource: ({ text }) => textNode(text),
  inference,
  inferencePart: ({ role, children }, html) => [
    phrase('span', { className: [role] }, html.all(children)),
    textNode(' '),
  ],
} satisfies Partial<Handlers>;
