theory Declarations
  imports Base
begin

chapter \<open>Documenting a language \label{ch:declarations}\<close>

text \<open>
  A reference manual says three things about each command, method or attribute:
  what kind of thing it is, how it is written, and what it does. Write them in
  that order and isadoc ties them together, for the indexes, the search and
  the preview that opens over every mention.
\<close>


section \<open>Signatures\<close>

text \<open>
  Each kind of entity\index{entity} has three antiquotations.

  \begin{center}
  \begin{tabular}{ll}
  \<^verbatim>\<open>@{method_def simp}\<close> & defines it: links lead here \\
  \<^verbatim>\<open>@{method_ref simp}\<close> & mentions it, and lists the place in the index \\
  \<^verbatim>\<open>@{method simp}\<close> & just mentions it \\
  \end{tabular}
  \end{center}

  Definitions usually stand in a \<^verbatim>\<open>matharray\<close>, whose last column becomes the
  signature in the index. A logic in parentheses tells two entities of one name
  apart.

  @{verbatim [display]
\<open>\begin{matharray}{rcl}
  @{command_def (HOL) fun} & : & @{text "local_theory => local_theory"} \\
\end{matharray}\<close>}
\<close>


section \<open>Syntax diagrams \label{sec:rails}\<close>

text \<open>
  \begin{matharray}{rcl}
    @{antiquotation_def rail} & : & \<open>antiquotation\<close> \\
  \end{matharray}

  The language of diagrams\index{diagram} is small enough to describe in itself.

  \<^rail>\<open>
    @{syntax_def rules}: ((@{syntax name} ':')? choice) + ';'
    ;
    choice: repetition + '|'
    ;
    repetition: (item +) (('*' | '+') item?)?
    ;
    item: (@{syntax name} | quoted_text | '@'? antiquotation | '(' choice ')') '?'?
  \<close>

    \<^descr> @{antiquotation rail} draws one diagram for each rule. Quoted text is a
    terminal, and so is an antiquotation with a second \<^verbatim>\<open>@\<close> before it. A box that
    holds an entity links to its definition.


  \begin{warn}
  \<^verbatim>\<open>*\<close> and \<^verbatim>\<open>+\<close> repeat everything before them, and take a separator after them.
  So \<^verbatim>\<open>a b + ','\<close> repeats both \<open>a\<close> and \<open>b\<close>; write \<^verbatim>\<open>a (b + ',')\<close> to repeat \<open>b\<close>
  alone.
  \end{warn}
\<close>


section \<open>Descriptions\<close>

text \<open>
  Start each item of a description with the entity that it describes, and make
  its first sentence one that can stand alone: the index shows it.
  Chapter~\ref{ch:pocket} is written like this throughout.
\<close>

end
