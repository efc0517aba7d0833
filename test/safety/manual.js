import { join } from 'node:path';
import { buildSite } from '../../src/site/build.ts';

const r = String.raw;

/** A small manual with a file of each type. All its characters are in Windows-1252. */
export const MANUAL = {
  ROOT: r`session Doc = HOL +
  description \<open>Thé \<alpha> manual\<close>
  options [document_variants = "document"]
  theories
        A
  document_files
        "root.tex" "own.sty" "root.bib"
`,
  'A.thy': r`theory A
        imports Main
begin

section \<open>Café \<alpha> \label{sec:café}\<close>

text \<open>
  Naïve “quotes” and \<open>x\<^sub>1 \<Longrightarrow> y\<close>, \<^emph>\<open>stress\<close>, \own{it} and \cite{müller}.

      \<^item> outer

          \<^item> inner

        still outer

  \<^rail>\<open>rule: 'a' (b + ',') \<newline> c?\<close>
  @{thm one} @{term [display] "\<forall>x. x"}
\<close>

lemma one: "a \<and> b \<longrightarrow> a" \<comment> \<open>a remark\<close>
  by simp

end
`,
  'document/root.tex': r`\documentclass{article}
\usepackage{isabelle,own}
\title{Über}
\begin{document}
\maketitle
        See \ref{sec:café}, % a comment
        and $x^2$.

\begin{tabular}{ll}
        a & b \\
\end{tabular}
\begin{verbatim}
as is
\end{verbatim}
\input{session}
\bibliographystyle{alpha}
\bibliography{root}
\end{document}
`,
  'document/own.sty': r`\newcommand{\own}[1]{%
        é#1é}
\endinput
not read
`,
  'document/root.bib': `@string{p = "Éditions"}
@book{müller,
        author = {Émile Müller},
        title = {Ça
        va}, publisher = p, year = 2000}
`,
  'notes.md': `---
order: 1
---

# Résumé

Some *text*, @{term "a \\<and> b"} and [a link](#résumé).

- one
- two

| a | b |
| - | - |
| 1 | 2 |

~~~isabelle
lemma "x"
~~~
`,
};

/** All that a build would write, and its diagnostics. */
export async function siteAt(folder, source = '.', options = {}) {
  const { pages, assets, diagnostics } = await buildSite({ sources: [join(folder, source)], ...options });
  const data = assets.filter(({ path }) => !/\.(css|woff2?)$/.test(path));
  return { site: { pages, data }, codes: diagnostics.map(({ code }) => code), diagnostics };
}
