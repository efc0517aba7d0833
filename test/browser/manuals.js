// The sources of the site that browser tests share.
import { encode } from 'fast-png';
import { sessions } from '../support/sessions.js';
import { PAPER, WIDE_THINGS } from './layout-documents.js';

export const MARKUP = '<img src=x onerror=alert(1)></script>';
export const COPIED = `lemma one: "x⇩1⇩a = y⇧2 ⟹ \\<MINE> \\<^vec>v" ― ‹uses ‹x››\n  by simp`;
const FILLER = `text ‹${'Filling words that make the page long. '.repeat(120)}›`;

const GUIDE = `chapter ‹Moves›
section ‹Going›
text ‹
  \\begin{matharray}{rcl}
    @{command_def go} & : & ‹here → there› \\\\
    @{command_def "${MARKUP}"} & : & ‹${MARKUP}› \\\\
    @{command_def stay} & : & ‹here → here›
  \\end{matharray}

  \\<^rail>‹@@{command go} way 'with a very long word that no phone has the room for' ; way: 'left' | '${MARKUP}' ;
    brief: 'a rule that is just' 'a little too wide'›

  \\<^descr> @{command go}~‹w› leaves by $\\alpha^2$; compare @{command stay}.\\footnote{Mind the step.}

  \\<^descr> @{command "${MARKUP}"} is \\<^verbatim>‹${MARKUP}›.

  \\begin{warn}Careful \\cite{key}.\\end{warn}
›
${FILLER}
section ‹Proving›
${COPIED}
text ‹A long one:›
lemma two: B\n${'  apply step\n'.repeat(24)}  apply (step twenty)\n  done
${FILLER}
text ‹A wombat ends it, and a bandi\u00adcoot.›
${FILLER}
chapter ‹Odd \\<^verbatim>‹${MARKUP}››
text ‹\\begin{thebibliography}{9}\\bibitem{key} A Treatise on Steps.\\end{thebibliography}›`;

const others = Array.from({ length: 10 }, (_, index) => [
  `Other${index}`,
  `section ‹Use› text ‹Say @{command go}, numbat${index}.›`,
]);

const spares = Array.from({ length: 8 }, (_, index) => [
  `Spare${index}`,
  index === 1 ? 'text ‹@{method_def q}›' : '',
]);

const many = (word) => `${word} `.repeat(16).trim();
export const DEEP_LINE = `${' '.repeat(12)}using ${many('deep_fact')} by simp`;

const LIBRARY = `section ‹Proofs›
text ‹Then ‹y⇩2› follows.›
lemma shape: "sub_x⇩1 = x1 ⟹ f ⇒ g"
proof -
${DEEP_LINE}
\t\tusing ${many('tabbed_fact')}
qed
lemma short: A
  by one_liner
lemma straddling: "${many('statement')}
    ${many('goes_on')}" using trailing_fact
  by simp
text ‹@{subgoals [display]}›
subsection ‹Trees›
datatype tree = Leaf | Fork tree tree
definition depth :: "tree ⇒ nat" where "depth t = 0"
consts root :: tree
term "a_line_that_ends_in_a_formula \\<SPACED>
  and_its_next"
lemma colours: "∀x. (if x = y then depth (t :: tree) else 0) = 0" sorry
${Array.from({ length: 8 }, (_, index) => `lemma fact_${index}: A\n${'  apply step\n'.repeat(9)}  done`).join('\n')}`;

const files = sessions({
  Guide: GUIDE,
  ...Object.fromEntries([...others, ...spares]),
  Library: LIBRARY,
  Aside: `text ‹We @{command_def stay}, as \\cite{Guide-AFP} says.
    \\begin{thebibliography}{9}\\bibitem{Guide-AFP} On Going.\\end{thebibliography}›`,
  Wide: WIDE_THINGS,
});

/** A guide that has one of everything, ten small manuals that mention it, and enough more for a long home page. */
export const MANUALS = {
  ...files,
  ROOT: `${files.ROOT}\nchapter Papers\nsession Chain in chain = HOL + description "Two links." theories Second\nsession Paper in paper = HOL + document_files root.tex drawing.svg bitmap.png`,
  'chain/First.thy': 'theory First imports Main begin end',
  'chain/Second.thy': 'theory Second imports First begin end',
  'paper/document/root.tex': PAPER,
  'paper/document/drawing.svg': '<svg width="40" height="40"><path d="M20 20h9v9z"/></svg>',
  'paper/document/bitmap.png': encode({
    width: 40,
    height: 40,
    channels: 1,
    data: new Uint8Array(1600).fill(255),
  }),
  'macros.tex':
    '\\newcommand{\\isasymMINE}{\\textbf{mine}}\\newcommand{\\isasymSPACED}{\\ensuremath{\\,\\sum\\,}}',
};
