theory Introduction
  imports Main
begin

(*<*)
ML_file \<open>~~/src/Doc/antiquote_setup.ML\<close>
(*>*)

chapter \<open>Introduction\<close>

text \<open>
  Text is \LaTeX{} with antiquotations. It can hold formulas such as $n^2$,
  formal text such as \<open>A \<Longrightarrow> B\<close>, and links: @{command lemma} is described in
  chapter~\ref{ch:reference}. All else in a theory is shown as code.
\<close>

lemma twice_reversed: "rev (rev xs) = xs"
  by simp

end
