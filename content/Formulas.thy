theory Formulas
  imports Base
begin

chapter \<open>Formulas and macros\<close>

section \<open>Mathematics\<close>

text \<open>
  Formulas\index{formula} are set when the site is built, so a reader needs no
  script for them. They may stand in the line, like $\binom{n}{2}$, or on their
  own with a number.

  \begin{equation}\label{eq:gauss}
    \sum_{i=0}^{n} i = \frac{n\,(n+1)}{2}
  \end{equation}

  Equation~\eqref{eq:gauss} follows by induction, whose rule shows that
  antiquotations work within formulas.

  \[
    \infer[(@{method induct})]{\<open>P n\<close>}{\<open>P 0\<close> & \<open>\<And>k. P k \<Longrightarrow> P (Suc k)\<close>}
  \]
\<close>

theorem gauss: "2 * (\<Sum>i = 0..n. i) = n * (n + 1)" for n :: nat
proof (induct n)
  case 0
  show ?case by simp
next
  case (Suc n)
  then show ?case by simp
qed


section \<open>Your own macros\<close>

text \<open>
  isadoc expands macros\index{macro} as {\TeX} does, so what your preamble and
  style files define works on the site. That includes symbols: \<^verbatim>\<open>root.tex\<close>
  defines \<^verbatim>\<open>\isasymturns\<close>, and so \<^verbatim>\<open>\<turns>\<close> prints as in \<open>s \<turns> t\<close>.

  A macro that nobody defines keeps its text and gives one warning, however
  often it is used.
\<close>


section \<open>ML\<close>

text \<open>ML is highlighted as ML, with its antiquotations.\<close>

ML \<open>
  (*the number of premises of a rule*)
  fun arity rule = length (Thm.prems_of rule);

  val two = arity @{thm conjI};
\<close>

end
