import { sessions } from '../link/support.js';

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

  \\<^rail>‹@@{command go} way 'with a very long word that no phone has the room for' ; way: 'left' | '${MARKUP}'›

  \\<^descr> @{command go}~‹w› leaves by $\\alpha^2$; compare @{command stay}.\\footnote{Mind the step.}

  \\<^descr> @{command "${MARKUP}"} is \\<^verbatim>‹${MARKUP}›.

  \\begin{warn}Careful \\cite{key}.\\end{warn}
›
${FILLER}
section ‹Proving›
${COPIED}
text ‹A long one:›
lemma two: B\n${'  apply step\n'.repeat(24)}  done
${FILLER}
text ‹A wombat ends it.›
${FILLER}
chapter ‹Odd \\<^verbatim>‹${MARKUP}››
text ‹\\begin{thebibliography}{9}\\bibitem{key} A Treatise on Steps.\\end{thebibliography}›`;

const others = Array.from({ length: 10 }, (_, index) => [
  `Other${index}`,
  `section ‹Use› text ‹Say @{command go}, numbat${index}.›`,
]);

/** A guide that has one of everything, and ten small manuals that mention it. */
export const MANUALS = {
  ...sessions({ Guide: GUIDE, ...Object.fromEntries(others) }),
  'macros.tex': '\\newcommand{\\isasymMINE}{\\textbf{mine}}',
};
