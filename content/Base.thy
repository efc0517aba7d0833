theory Base
  imports Main
begin

ML_file \<open>~~/src/Doc/antiquote_setup.ML\<close>

end
