import { HOL_KEYWORDS, PURE_KEYWORDS, RETIRED_KEYWORDS } from './keyword-table.js';
import { KEYWORD_LIBRARIES } from './library-keywords.js';

const METHODS = `
  algebra all argo arith assumption atomize atomize_elim auto best bestsimp blast case_tac cases catch
  changed clarify clarify_step clarsimp cleaning code_simp coherent coinduct coinduction contradiction
  cut_tac deepen defer_tac descending determ drule drule_tac elim erule erule_tac eval eventually_elim
  fact fail fails fast fastforce find_goal fold force frule frule_tac goal_cases hypsubst hypsubst_thin
  ind_cases induct induct_tac induction induction_schema injection insert inst_step intro intro_classes
  intro_locales iprover lexicographic_order lifting linarith match meson metis moura normalization order
  pat_completeness prefer_last presburger print_headgoal print_raw_goal raw_tactic regularize relation
  rename_tac repeat_new rotate_tac rtrancl rtranclp rule rule_tac safe safe_step sat satx simp simp_all
  simplesubst size_change sleep slow slow_step slowsimp smt solves split standard step subgoal_tac
  subproofs subst succeed succeeds tactic thin_tac this timeit trancl tranclp transfer transfer_end
  transfer_prover transfer_start transfer_step unfold unfold_locales use`;

const ATTRIBUTES = `
  OF THEN abs_def ac_simps algebra algebra_simps arith atomize bit_simps case_conclusion case_names
  case_product cases cases_open code code_abbrev code_post code_pred_def code_pred_intro code_unfold
  coercion coercion_args coercion_delete coercion_map coinduct cong cong_format constraints consumes
  continuous_intros curry defn derivative_intros dest divide_simps elim elim_format field_simps folded
  fundef_cong iff induct induct_simp intro kind linarith_split measure_function mod_simps mono mono_set
  nitpick_simp nitpick_unfold no_atp no_vars of params partial_function_mono pred_set_conv presburger
  quot_map reflection reify relator_distr relator_eq relator_mono rename_abs rotated rule rule_format
  rulify simp simp_break simp_trace simplified simproc smt_solver split split_format split_rule swapped
  sym symmetric tagged tendsto_intros termination_simp thin to_pred to_set trans transfer_domain_rule
  transfer_rule transferred uncurry unfolded untagged untransferred where`;

const KEYWORDS = [
  PURE_KEYWORDS,
  HOL_KEYWORDS,
  RETIRED_KEYWORDS,
  ...KEYWORD_LIBRARIES.map(({ keywords }) => keywords),
]
  .flatMap((table) => Object.values(table))
  .join(' ');

const setOf = (names: string): Set<string> => new Set(names.trim().split(/\s+/));
const KEYWORD_SET = setOf(KEYWORDS);

const NAMES: Readonly<Record<string, ReadonlySet<string>>> = {
  command: KEYWORD_SET,
  keyword: KEYWORD_SET,
  element: KEYWORD_SET,
  method: setOf(METHODS),
  attribute: setOf(ATTRIBUTES),
};

/** Whether the name is a keyword of Isabelle's, or one of the usual methods and attributes of Pure, HOL and Eisbach. */
export function isStandardName(kind: string, name: string): boolean {
  return NAMES[kind]?.has(name) ?? false;
}
