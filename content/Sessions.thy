theory Sessions
  imports Base
begin

chapter \<open>From theories to pages \label{ch:sessions}\<close>

text \<open>
  A manual for isadoc is an ordinary Isabelle document \<^cite>\<open>"isar-ref"\<close>. If
  Isabelle makes a PDF of it, isadoc makes a site of it, and needs neither the
  prover nor {\LaTeX} to do so.
\<close>


section \<open>The files of a manual\<close>

text \<open>
  Three kinds of file take part.\index{ROOT file}

    \<^descr>[Theories] hold the text and the code, in the order in which you want them
    read.

    \<^descr>[\<^verbatim>\<open>ROOT\<close>] names the session and lists its theories.

    \<^descr>[\<^verbatim>\<open>document/root.tex\<close>] has the title, your macros, and an \<^verbatim>\<open>\input\<close> for each
    theory. \<^verbatim>\<open>\input{session}\<close> stands for all of them.


  Only the first is required: a folder of theories, or a single one, is a
  manual too.

  @{verbatim [display] \<open>isadoc build content -o _site\<close>}

  Each chapter becomes a page. In a document without chapters, each section
  does.
\<close>


section \<open>Showing and hiding code \label{sec:tags}\<close>

text \<open>
  Whatever stands outside a text block is printed as code, with its layout.
  Comments in \<^verbatim>\<open>(* ... *)\<close> are left out, and a comment for the reader is written
  with a marker and a cartouche.
\<close>

fun mirror :: "'a list \<Rightarrow> 'a list" where
  "mirror [] = []"
| "mirror (x # xs) = mirror xs @ [x]"  \<comment> \<open>slow, but plainly right\<close>

(*<*)
declare [[names_short]]
(*>*)

text \<open>
  To hide a passage, put it between \<^verbatim>\<open>(*<*)\<close> and \<^verbatim>\<open>(*>*)\<close>. To treat a whole
  class of passages alike, give them a \<^emph>\<open>tag\<close>\index{tag} and say in
  \<^verbatim>\<open>root.tex\<close> what becomes of it (table~\ref{tab:tags}).

  \begin{table}
  \centering
  \begin{tabular}{ll}
  \hline
  \textbf{In \<^verbatim>\<open>root.tex\<close>} & \textbf{On the page} \\
  \hline
  \<^verbatim>\<open>\isakeeptag{name}\<close> & the passage is shown \\
  \<^verbatim>\<open>\isadroptag{name}\<close> & it is left out \\
  \<^verbatim>\<open>\isafoldtag{name}\<close> & it opens on a click \\
  \hline
  \end{tabular}
  \caption{What can become of a tagged passage}\label{tab:tags}
  \end{table}

  Proofs have the tag \<open>proof\<close> unless you give them another. This guide folds
  the tag \<open>routine\<close>, and the next proof begins with \<^verbatim>\<open>by %routine\<close>.
\<close>

lemma mirror_append: "mirror (xs @ ys) = mirror ys @ mirror xs"
  by %routine (induct xs) simp_all

end
