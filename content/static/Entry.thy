theory Entry
  imports Main
begin

(*<*)
ML_file \<open>~~/src/Doc/antiquote_setup.ML\<close>
(*>*)

section \<open>A title for the entry\<close>

text \<open>
  \begin{matharray}{rcl}
    @{method_def rule} & : & \<open>method\<close> \\
  \end{matharray}

  \<^rail>\<open>
    @@{method rule} (fact *)
  \<close>

  \<^descr> @{method rule} stands here for a method of your own. Say in the first
  sentence what it does, since the index shows that sentence alone.
\<close>

end
