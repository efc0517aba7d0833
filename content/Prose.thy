theory Prose
  imports Sessions
begin

chapter \<open>Prose\<close>

section \<open>Text blocks \label{sec:text}\<close>

text \<open>
  \begin{matharray}{rcl}
    @{command_def chapter} & : & \<open>any \<rightarrow> any\<close> \\
    @{command_def section} & : & \<open>any \<rightarrow> any\<close> \\
    @{command_def "text"} & : & \<open>any \<rightarrow> any\<close> \\
    @{command_def text_raw} & : & \<open>any \<rightarrow> any\<close> \\
  \end{matharray}

  \<^rail>\<open>
    (@@{command chapter} | @@{command section}) @{syntax cartouche}
    ;
    (@@{command "text"} | @@{command text_raw}) @{syntax cartouche}
  \<close>

    \<^descr> @{command chapter} starts a page, and gives it its title.

    \<^descr> @{command section} starts a numbered section. The commands for the levels
    below it work in the same way.

    \<^descr> @{command "text"} holds paragraphs of {\LaTeX}. A blank line parts one
    from the next.

    \<^descr> @{command text_raw} holds {\LaTeX} that need not be balanced, so that one
    can open a figure and a later one close it, with code in between.


  A @{syntax_def cartouche} is any text between the brackets of \<open>\<open>\<dots>\<close>\<close>.
  Cartouches nest, so nothing in them needs escaping.
\<close>


section \<open>Lists\<close>

text \<open>
  A line that starts with a marker is an item.\index{list}

    \<^enum> Choose the marker.

      \<^item> \<^verbatim>\<open>\<^item>\<close> gives a bullet,
      \<^item> \<^verbatim>\<open>\<^enum>\<close> a number,
      \<^item> and \<^verbatim>\<open>\<^descr>\<close> a description, with its label in square brackets if it has one.

    \<^enum> Indent an item further to nest it in the one above.

    \<^enum> Leave two blank lines to end all lists.


  The list environments of {\LaTeX} work as well.
\<close>


section \<open>Antiquotations\<close>

text \<open>
  \begin{matharray}{rcl}
    @{antiquotation_def "text"} & : & \<open>antiquotation\<close> \\
    @{antiquotation_def theory_text} & : & \<open>antiquotation\<close> \\
    @{antiquotation_def "term"} & : & \<open>antiquotation\<close> \\
    @{antiquotation_def "thm"} & : & \<open>antiquotation\<close> \\
  \end{matharray}

  An antiquotation\index{antiquotation} puts formal material into prose.

    \<^descr> @{antiquotation "text"} prints its argument with symbols and subscripts, as
    in \<open>x\<^sub>1 \<le> x\<^sub>2\<close>. A bare cartouche is short for it.

    \<^descr> @{antiquotation theory_text} also highlights keywords and links them:
    \<^theory_text>\<open>by (induct xs) simp_all\<close>.

    \<^descr> @{antiquotation "term"} prints a term, such as @{term "mirror (x # xs)"}.

    \<^descr> @{antiquotation "thm"} prints the statement of a theorem:
    @{thm [display] mirror_append}


  \begin{warn}
  Only the prover knows how a theorem or a goal prints, and isadoc never
  guesses. Without Isabelle's output it shows the statement as the source has
  it, or a placeholder, and marks it as such.
  \end{warn}
\<close>


section \<open>References\<close>

text \<open>
  Labels, references\index{reference}, citations and index entries are those of
  {\LaTeX}: this sentence points to \secref{sec:tags}, cites a book
  \<^cite>\<open>"knuth-texbook"\<close>, and has a footnote.\<^footnote>\<open>It stands at the foot of the
  page, with a link back.\<close> A reference to a label that is missing gives a
  warning with its file, line and column.
\<close>

end
