import type { Code, Heading, List, Table } from 'mdast';
import { text } from '../../base/tree/walk.js';
import { highlightFragment } from '../code/highlight.js';
import { writeQuotation } from './callouts.js';
import { writeImage, writeLink } from './links.js';
import type { MarkdownHandlers, MarkdownWriter } from './writer.js';

const LEVELS = [
  'chapter',
  'section',
  'subsection',
  'subsubsection',
  'paragraph',
  'subparagraph',
  'subparagraph',
];

/** Depth 1 is the manual's top level: a chapter, or a section where there are none. */
export function headingCommand(depth: number): string {
  return `\\ifcsname c@chapter\\endcsname\\expandafter\\${LEVELS[depth - 1]}\\else\\expandafter\\${LEVELS[depth]}\\fi `;
}

function heading(node: Heading, writer: MarkdownWriter): void {
  // On a landing page, headings have no numbers and are below the title.
  const command = writer.place.isLanding
    ? `\\${LEVELS[Math.max(1, node.depth - 1)]}*`
    : headingCommand(node.depth);
  writer.around(`${command}{`, node.children, '}');
  writer.named('\\label', writer.headingLabels.get(node) ?? '');
}

function list({ ordered, start, children }: List, writer: MarkdownWriter): void {
  const environment = ordered ? 'enumerate' : 'itemize';
  writer.tex(`\\begin{${environment}}`);
  for (const [index, item] of children.entries()) {
    const box = typeof item.checked === 'boolean' ? (item.checked ? '☑' : '☐') : undefined;
    const label = box ?? (ordered && start !== 1 ? `${(start ?? 1) + index}.` : undefined);
    writer.around(label ? `\\item[${label}]` : '\\item\\relax ', item.children, '');
  }
  writer.tex(`\\end{${environment}}`);
}

function table({ align, children }: Table, writer: MarkdownWriter): void {
  const columns = (align ?? []).map((side) => (side === 'right' ? 'R' : side === 'center' ? 'C' : 'L'));
  writer.tex(`\\begin{tabular}{${columns.join('')}}\\hline `);
  for (const [rowIndex, row] of children.entries()) {
    for (const [index, cell] of row.children.entries())
      writer.around(`${index > 0 ? '&' : ''}{${rowIndex === 0 ? '\\bfseries ' : ''}`, cell.children, '}');
    writer.tex(rowIndex === 0 || rowIndex === children.length - 1 ? '\\\\\\hline ' : '\\\\');
  }
  writer.tex('\\end{tabular}\\par ');
}

/** The line ends after the formula, so that a comment in it cannot take what closes it. */
function displayedFormula(value: string, writer: MarkdownWriter): void {
  const isDisplayAlready = /^\s*\\begin\{(align|equation|gather|eqnarray|multline)\*?\}/.test(value);
  writer.tex(isDisplayAlready ? '' : '\\[');
  writer.evaluated(value, (piece) => writer.tex(piece));
  writer.tex(isDisplayAlready ? '%\n' : '%\n\\]');
}

function code({ lang, value }: Code, writer: MarkdownWriter): void {
  const { isabelle, page } = writer;
  const source = writer.literal(value);
  const body = writer.encoded({
    text: source,
    at: page.file.at(page.file.text.indexOf('\n', writer.at.offset) + 1),
  });
  if (lang === 'isabelle')
    writer.node({
      type: 'codeBlock',
      variant: 'theory',
      children: highlightFragment(body, isabelle),
    });
  else if (lang === 'math') displayedFormula(value, writer);
  else if (lang === 'rail') {
    const argument = { ...body, kind: 'word' } as const;
    isabelle.evaluate(
      { ...body, kind: 'antiquotation', name: 'rail', options: new Map(), arguments: [argument] },
      writer.out,
    );
  } else
    writer.node({
      type: 'codeBlock',
      variant: 'verbatim',
      children: [text(source)],
      ...(lang ? { language: lang } : {}),
    });
}

/** The target of a reference, which the parser has found to exist. */
function definedUrl(identifier: string, writer: MarkdownWriter): string {
  const definition = writer.definitions.get(`definition ${identifier}`);
  return definition?.type === 'definition' ? definition.url : '';
}

const elsewhere = (): void => {};

export const MARKDOWN_HANDLERS: MarkdownHandlers = {
  root: ({ children }, writer) => writer.all(children),
  paragraph: ({ children }, writer) => writer.around('', children, '\\par '),
  heading,
  list,
  table,
  code,
  blockquote: writeQuotation,
  thematicBreak: (_, writer) => writer.tex('\\hrule\\relax '),
  text: ({ value }, writer) => writer.evaluated(value, (piece) => writer.text(piece.replaceAll('\n', ' '))),
  emphasis: ({ children }, writer) => writer.around('\\emph{', children, '}'),
  strong: ({ children }, writer) => writer.around('\\textbf{', children, '}'),
  delete: ({ children }, writer) => writer.around('\\sout{', children, '}'),
  break: (_, writer) => writer.tex('\\newline '),
  inlineCode: ({ value }, writer) =>
    writer.node({ type: 'code', variant: 'verbatim', children: [text(writer.literal(value))] }),
  inlineMath({ value }, writer) {
    writer.tex('\\(');
    writer.evaluated(value, (piece) => writer.tex(piece));
    writer.tex('%\n\\)');
  },
  math: ({ value }, writer) => displayedFormula(value, writer),
  link: ({ url, children }, writer) => writeLink(url, children, writer),
  linkReference: ({ identifier, children }, writer) =>
    writeLink(definedUrl(identifier, writer), children, writer),
  image: ({ url, alt }, writer) => writeImage(url, writer.literal(alt ?? ''), writer),
  imageReference: ({ identifier, alt }, writer) =>
    writeImage(definedUrl(identifier, writer), writer.literal(alt ?? ''), writer),
  footnoteReference({ identifier }, writer) {
    const key = `footnoteDefinition ${identifier}`;
    const note = writer.definitions.get(key);
    const label = `${writer.page.name}#fn-${identifier}`;
    const isFirst = note?.type === 'footnoteDefinition';
    // Later references point to the first.
    writer.definitions.delete(key);
    writer.named(isFirst ? '\\footnote{\\label' : '\\textsuperscript{\\ref', label);
    writer.around('', isFirst ? note.children : [], '}');
  },
  html({ value }, writer) {
    if (/^<!--(?:(?!-->)[\s\S])*-->$/.test(value)) return;
    writer.isabelle.diagnostics.once(
      'warning',
      'raw-html',
      'HTML in a Markdown page is shown as text',
      writer.at,
    );
    writer.node({ type: 'code', variant: 'verbatim', children: [text(writer.literal(value))] });
    if (!writer.inParagraph) writer.tex('\\par ');
  },
  listItem: elsewhere,
  tableRow: elsewhere,
  tableCell: elsewhere,
  definition: elsewhere,
  footnoteDefinition: elsewhere,
  yaml: elsewhere,
};
