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
    extract named_theorems`,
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
  block: `bundle context locale experiment class instantiation overloading notepad`,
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

/** Keywords that hold only below the library theory that declares them. */
export const LIBRARY_KEYWORDS: Readonly<Record<string, KeywordTable>> = {
  'FOL.FOL': { diagnostic: 'print_claset print_induct_rules' },
  'HOL-Data_Structures.Define_Time_Function': {
    declaration: 'time_fun time_fun_0',
    goal: 'time_function time_definition',
    minor: 'equations',
  },
  'HOL-Decision_Procs.Approximation': { diagnostic: 'approximate' },
  'HOL-Eisbach.Eisbach': { declaration: 'method', minor: 'conclusion declares methods uses' },
  'HOL-Examples.Commands': { diagnostic: 'print_test', declaration: 'global_test local_test' },
  'HOLCF.Cpodef': { goal: 'pcpodef cpodef' },
  'HOLCF.Domain': { minor: 'lazy unsafe', declaration: 'domaindef domain domain_isomorphism' },
  'HOLCF.Fixrec': { declaration: 'fixrec' },
  'HOL-Import.Import_Setup': { declaration: 'import_type_map import_const_map import_file' },
  'HOL-Library.Adhoc_Overloading': { declaration: 'adhoc_overloading no_adhoc_overloading' },
  'HOL-Library.BNF_Axiomatization': { declaration: 'bnf_axiomatization' },
  'HOL-Library.BNF_Corec': { declaration: 'corec coinduction_upto', goal: 'corecursive friend_of_corec' },
  'HOL-Library.Code_Lazy': {
    declaration:
      'code_lazy_type activate_lazy_type deactivate_lazy_type activate_lazy_types deactivate_lazy_types print_lazy_types',
  },
  'HOL-Library.Code_Prolog': { diagnostic: 'values_prolog' },
  'HOL-Library.Code_Test': { diagnostic: 'test_code' },
  'HOL-Library.Conditional_Parametricity': { declaration: 'parametric_constant' },
  'HOL-Library.Datatype_Records': { declaration: 'datatype_record' },
  'HOL-Library.Old_Recdef': { declaration: 'recdef', minor: 'permissive congs hints' },
  'HOL-Library.Refute': { diagnostic: 'refute', declaration: 'refute_params' },
  'HOL-Library.Simps_Case_Conv': { declaration: 'simps_of_case case_of_simps' },
  'HOL-Nominal.Nominal': {
    declaration: 'atom_decl nominal_datatype equivariance',
    goal: 'nominal_primrec nominal_inductive nominal_inductive2',
    minor: 'avoids',
  },
  'HOL-Real_Asymp.Real_Asymp': { diagnostic: 'real_limit real_expansion' },
  'HOL-SMT_Examples.Boogie': { declaration: 'boogie_file' },
  'HOL-SPARK.SPARK_Setup': {
    declaration: 'spark_open_vcg spark_open spark_proof_functions spark_types spark_end',
    goal: 'spark_vc',
    diagnostic: 'spark_status',
  },
  'HOL-Statespace.StateSpaceLocale': { declaration: 'statespace' },
  'HOL-TPTP.TPTP_Interpret': { declaration: 'import_tptp' },
  'HOL-Types_To_Sets.Prerequisites': { declaration: 'lemmas_with' },
  'HOL-Types_To_Sets.Types_To_Sets': { declaration: 'unoverload_definition' },
  'HOL-ex.Cartouche_Examples': { diagnostic: 'cartouche' },
  'HOL-ex.Sketch_and_Explore': { diagnostic: 'sketch explore sketch_subgoals' },
  'Sequents.Sequents': { diagnostic: 'print_pack' },
  'ZF.Datatype': { declaration: 'datatype codatatype' },
  'ZF.Inductive': {
    declaration: 'inductive coinductive inductive_cases rep_datatype primrec',
    minor:
      'domains intros monos con_defs type_intros type_elims elimination induction case_eqns recursor_eqns',
  },
  'ZF.upair': { diagnostic: 'print_tcset' },
};
