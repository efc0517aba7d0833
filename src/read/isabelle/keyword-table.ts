import type { KeywordKind } from './keyword-kinds.js';

/** Keywords by kind, separated by white space. */
export type KeywordTable = Readonly<Partial<Record<KeywordKind, string>>>;

export const PURE_KEYWORDS: KeywordTable = {
  heading: `chapter section subsection subsubsection paragraph subparagraph`,
  text: `text txt`,
  raw: `text_raw`,
  begin: `theory`,
  ml: `ML ML_file ML_file_debug ML_file_no_debug SML_file SML_file_debug SML_file_no_debug
    SML_import SML_export ML_export simproc_setup setup local_setup attribute_setup
    method_setup declaration syntax_declaration parse_ast_translation parse_translation
    print_translation typed_print_translation print_ast_translation oracle`,
  minor: `and begin imports keywords abbrevs binder congproc identifier in infix infixl infixr is
    open output overloaded passive pervasive premises structure unchecked weak_congproc
    assumes constrains defines fixes for if includes notes rewrites obtains shows when where
    external_files export_files export_prefix export_classpath opening`,
  modifier: `private qualified`,
  declaration: `default_sort typedecl nonterminal judgment consts syntax no_syntax syntax_consts
    syntax_types translations no_translations type_notation no_type_notation notation
    no_notation alias type_alias declare hide_class hide_type hide_const hide_fact
    type_synonym definition abbreviation lemmas axiomatization external_file bibtex_file
    ROOTS_file generate_file unbundle code_datatype realizers realizability extract_type
    extract named_theorems adhoc_overloading no_adhoc_overloading`,
  diagnostic: `export_generated_files scala_build_generated_files compile_generated_files print_bundles
    help print_commands print_options print_context print_theory print_definitions
    print_syntax print_abbrevs print_defn_rules print_theorems print_locales print_classes
    print_locale print_interps print_attributes print_simpset print_rules print_trans_rules
    print_methods print_antiquotations print_ML_antiquotations thy_deps locale_deps class_deps
    thm_deps thm_oracles print_term_bindings print_facts print_cases print_statement thm prf
    full_prf prop term typ print_codesetup print_context_tracing unused_thms print_state
    welcome find_theorems find_consts`,
  step: `ML_prf include including then from with note supply using unfolding fix assume presume
    define let write case next defer prefer apply apply_end proof also moreover finally
    ultimately back`,
  mlDiagnostic: `ML_val ML_command`,
  block: `bundle open_bundle context locale experiment class instantiation overloading notepad`,
  subgoal: `interpret have hence show thus consider obtain subgoal`,
  goal: `interpretation global_interpretation sublocale subclass instance theorem lemma corollary
    proposition schematic_goal`,
  open: `{`,
  close: `}`,
  qed: `qed by .. . sorry \\<proof> done`,
  abandon: `oops`,
  end: `end`,
};

export const HOL_KEYWORDS: KeywordTable = {
  diagnostic: `print_bnfs value print_case_translations try solve_direct quickcheck print_coercions
    print_claset print_induct_rules print_inductives print_quot_maps print_quotients nitpick
    nunchaku print_orders values try0 find_unused_assms print_quotmapsQ3 print_quotientsQ3
    print_quotconsts print_record smt_status sledgehammer print_codeproc code_thms code_deps`,
  goal: `bnf primcorecursive free_constructors functor function termination specification
    old_rep_datatype lift_definition code_pred quotient_type quotient_definition lift_bnf
    typedef`,
  declaration: `codatatype primcorec datatype datatype_compat fun fun_cases quickcheck_params inductive
    coinductive inductive_cases inductive_simps primrec setup_lifting lifting_forget
    lifting_update nitpick_params nunchaku_params partial_function inductive_set
    coinductive_set quickcheck_generator copy_bnf record sledgehammer_params export_code
    code_identifier code_printing code_reserved code_monad code_reflect`,
  minor: `monos parametric morphisms checking datatypes functions module_name file file_prefix
    constant type_constructor type_class class_relation class_instance code_module`,
};

/** Keywords of earlier releases. */
export const RETIRED_KEYWORDS: KeywordTable = {
  minor: `attach binds defining advanced contains actions compose distinct hide_action initially
    inject inputs internals otherwise outputs post pre rename restrict signature states to
    transitions transrel concl files`,
  diagnostic: `display_drafts pr print_binds print_dependencies smt2_status term_cartouche boogie_status
    pretty_setmargin print_coercion_maps print_configs print_drafts print_quotmaps pwd cd
    commit disable_pr enable_pr kill_thy normal_form remove_thy touch_child_thys touch_thy
    use_thy touch_all_thys update_thy update_thy_only use_thy_only`,
  heading: `header sect subsect subsubsect`,
  declaration: `datatype_new defer_recdef defs text_cartouche theorems arities axioms boogie_end
    boogie_open classes classrel code_abort code_class code_const code_include code_instance
    code_modulename code_type use code_library consts_code finalconsts types types_code
    automaton axclass code_exception code_props constdefs defaultsort fixpat hide local
    nonterminals token_translation ML_setup`,
  goal: `nominal_function nominal_termination permanent_interpretation recdef_tc
    schematic_corollary schematic_lemma schematic_theorem ax_specification boogie_vc
    enriched_type`,
  raw: `txt_raw`,
  subgoal: `invoke guess`,
  step: `def`,
};
