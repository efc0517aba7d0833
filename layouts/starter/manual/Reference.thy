theory Reference
  imports Introduction
begin

chapter \<open>Reference \label{ch:reference}\<close>

section \<open>Proofs\<close>

text \<open>
  \begin{matharray}{rcl}
    @{command_def "lemma"} & : & \<open>local_theory \<rightarrow> proof(prove)\<close> \\
    @{method_def simp} & : & \<open>method\<close> \\
  \end{matharray}

  \<^rail>\<open>
    @@{command lemma} (name ':')? proposition
    ;
    @@{method simp} ('add' ':' (fact +))?
  \<close>

  \<^descr> @{command lemma} states a proposition and starts its proof.

  \<^descr> @{method simp} rewrites the goal with known equations.
\<close>

end
