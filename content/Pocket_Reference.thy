theory Pocket_Reference
  imports Sessions
begin

chapter \<open>A pocket reference for proofs \label{ch:pocket}\<close>

text \<open>
  This chapter describes a handful of Isar's commands, methods and attributes in
  the way that \chref{ch:declarations} recommends. Its diagrams show only the
  commonest forms; the full ones are in \<^cite>\<open>"isar-ref"\<close>.
\<close>


section \<open>Stating and proving\<close>

text \<open>
  \begin{matharray}{rcl}
    @{command_def "lemma"} & : & \<open>local_theory \<rightarrow> proof(prove)\<close> \\
    @{command_def "apply"} & : & \<open>proof(prove) \<rightarrow> proof(prove)\<close> \\
    @{command_def "done"} & : & \<open>proof(prove) \<rightarrow> local_theory\<close> \\
    @{command_def "by"} & : & \<open>proof(prove) \<rightarrow> local_theory\<close> \\
  \end{matharray}

  \<^rail>\<open>
    @@{command lemma} (@{syntax name} @{syntax attributes}? ':')? proposition
    ;
    @@{command apply} @{syntax method}
    ;
    @@{command "by"} @{syntax method} @{syntax method}?
    ;
    @{syntax_def method}: @{syntax name} | '(' ((@{syntax name} (argument *)) + ',') ')'
  \<close>

    \<^descr> @{command lemma} states a proposition and starts its proof. When the proof
    ends, the result is stored under the given @{syntax_def name}.

    \<^descr> @{command apply} runs a method on the present goals, and leaves those that
    remain.

    \<^descr> @{command done} ends a proof that has no goals left.

    \<^descr> @{command "by"} is a whole proof in one step. Its second method, if it has
    one, deals with what the first leaves over.
\<close>

lemma mirror_mirror [simp]: "mirror (mirror xs) = xs"
  apply (induct xs)
   apply simp
  apply (simp add: mirror_append)
  done


section \<open>Methods\<close>

text \<open>
  \begin{matharray}{rcl}
    @{method_def rule} & : & \<open>method\<close> \\
    @{method_def simp} & : & \<open>method\<close> \\
    @{method_def simp_all} & : & \<open>method\<close> \\
    @{method_def induct} & : & \<open>method\<close> \\
  \end{matharray}

  \<^rail>\<open>
    @@{method rule} (fact *)
    ;
    (@@{method simp} | @@{method simp_all}) ((('add' | 'del' | 'only') ':' (fact +)) *)
    ;
    @@{method induct} (variable +) ('arbitrary' ':' (variable +))?
  \<close>

    \<^descr> @{method rule}~\<open>r\<close> matches the first goal with the conclusion of \<open>r\<close>, and
    puts the premises of \<open>r\<close> in its place.

    \<^descr> @{method simp} rewrites the first goal with all equations that have the
    attribute @{attribute_ref simp}, as long as any applies.

    \<^descr> @{method simp_all} does the same to every goal.

    \<^descr> @{method induct}~\<open>x\<close> makes one goal for each constructor of the type of \<open>x\<close>.
    Variables after \<open>arbitrary\<close> may differ in the induction hypothesis.
\<close>


section \<open>Attributes\<close>

text \<open>
  \begin{matharray}{rcl}
    @{attribute_def simp} & : & \<open>attribute\<close> \\
    @{attribute_def OF} & : & \<open>attribute\<close> \\
    @{attribute_def "of"} & : & \<open>attribute\<close> \\
  \end{matharray}

  \<^rail>\<open>
    @{syntax_def attributes}: '[' (attribute + ',') ']'
    ;
    attribute: @@{attribute simp} 'del'? | @@{attribute OF} (fact +) | @@{attribute "of"} (term +)
  \<close>

    \<^descr> @{attribute simp} makes an equation a rewrite rule for the method
    @{method_ref simp}.

    \<^descr> @{attribute OF}~\<open>a\<^sub>1 \<dots> a\<^sub>n\<close> discharges the first premises of a rule with
    these facts.

    \<^descr> @{attribute "of"}~\<open>t\<^sub>1 \<dots> t\<^sub>n\<close> puts these terms for the variables of a fact,
    from left to right.
\<close>

lemma "xs = mirror (mirror xs)"
  by (rule sym [OF mirror_mirror [of xs]])

end
