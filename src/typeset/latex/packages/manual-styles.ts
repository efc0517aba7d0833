import { Cat, type Token } from '../../../read/tex/tokens.js';
import { openFormula } from '../formulas.js';
import { openDivision } from '../kernel/displays.js';
import { openList } from '../kernel/lists.js';
import { openTable, tableEnvironment } from '../kernel/tables.js';
import type { Typesetter } from '../typesetter.js';

/** Where the columns are forgotten, LaTeX would take the first entry for them. Here it is kept. */
function matharrayColumns({ tex, diagnostics }: Typesetter): Token[] {
  const at = tex.at();
  const first = tex.nextSolid();
  tex.input.back(first);
  const meaning = first?.cat === Cat.Control ? tex.meaning(first.text) : undefined;
  const isMacroForColumns = meaning?.kind === 'macro' && meaning.parameters.length === 0;
  if (first?.cat === Cat.BeginGroup || isMacroForColumns) return tex.argument();
  diagnostics.warn(
    'missing-columns',
    'This matharray does not give its columns',
    at,
    'Write \\begin{matharray}{rcl}',
  );
  return tex.tokens('rcl');
}

/** The environments of Isabelle's manuals. Their styles draw them from boxes; here they keep their meaning. */
export function manualEnvironments(doc: Typesetter): void {
  const { tex } = doc;
  doc.environment('warn', () => openDivision(doc, 'warning'));
  doc.environment('descr', () => openList(doc, 'description'));
  tableEnvironment(doc, 'matharray', () => {
    const columns = matharrayColumns(doc);
    openFormula(doc, true);
    openTable(doc, 'array', columns, true);
  });
  tableEnvironment(doc, 'mldecls', () => {
    doc.out.endParagraph();
    tex.scope.onLeave(() => doc.out.endParagraph());
    openTable(doc, 'signatures', tex.tokens('ll'));
  });
  for (const name of ['warn#0', 'descr#0', 'matharray#1', 'mldecls#0']) doc.keptEnvironments.add(name);
}

/** The macros that the manuals' styles define, for theories that come without a preamble. */
export function manualMacros(doc: Typesetter): void {
  const keywords =
    'if for and is where begin imports in structure fixes assumes shows obtains uses end'.split(' ');
  doc.tex.macros({
    ...Object.fromEntries(keywords.map((word) => [`isasym${word.toUpperCase()}`, `\\isakeyword{${word}}`])),
    secref: '\\S\\ref{#1}',
    chref: 'chapter~\\ref{#1}',
    Chref: 'Chapter~\\ref{#1}',
    partref: 'part~\\ref{#1}',
    appref: 'appendix~\\ref{#1}',
    Appref: 'Appendix~\\ref{#1}',
    figref: 'figure~\\ref{#1}',
    Figref: 'Figure~\\ref{#1}',
    indexbold: '\\index{#1|bold}',
    indexdef: '\\index{#3 (#1 #2)|bold}',
    indexref: '\\index{#3 (#1 #2)}',
    indexouternonterm: '\\index{#1 (syntax)|bold}',
    indexoutertoken: '\\index{#1 (syntax)|bold}',
    rulename: '\\hfill(#1)',
    isactrlvec: '\\ensuremath{\\overline{#1}}',
    isasymstrut: '',
    isasymvartheta: '\\isasymtheta',
    isasymdoublequote: '\\texttt{"}',
    backquote: '\\texttt{`}',
    isasystem: '\\texttt{#1}',
    qt: "``#1''",
    qn: '\\emph{#1}',
    strong: '\\textbf{#1}',
    Text: '\\mbox{#1}',
    ML: '\\textsc{ml}',
  });
}

/** The manuals' own copy of pdfsetup has this beside its settings for hyperref. */
export function pdfsetup({ tex }: Typesetter): void {
  tex.macros({ hfootref: '\\href{#1}{#2}\\footnote{\\url{#1}}' });
}
