import { basename } from 'node:path';
import type { KeywordTable } from './keyword-table.js';
import { splitTheoryName } from './theory-locator.js';

/** Keywords that hold only below the library theory that declares them. */
export interface KeywordLibrary {
  /** That theory, and others that are known to import it. `Session.*` stands for all of a session's. */
  theories: string;
  /** Sessions in which only some theories import it. */
  sessions?: string;
  /** Whether it is an example or a logic of its own, which no other library is taken to import. */
  standsAlone?: boolean;
  keywords: KeywordTable;
}

const WHOLE_LIBRARY = 'HOL-Library.Library';
const ASYMPTOTICS = 'HOL-Real_Asymp.Real_Asymp HOL-Analysis.Analysis HOL-Complex_Analysis.*';

export const KEYWORD_LIBRARIES: readonly KeywordLibrary[] = [
  {
    theories: 'FOL ZF ZFC ZF.*',
    keywords: { diagnostic: 'print_claset print_induct_rules' },
  },
  {
    theories: 'HOL-Library.Time_Commands HOL-Library.Time_Functions HOL-Data_Structures.Define_Time_Function',
    sessions: 'HOL-Data_Structures',
    keywords: {
      declaration: 'time_fun time_fun_0',
      goal: 'time_function time_definition',
      minor: 'equations',
    },
  },
  {
    theories: 'HOL-Decision_Procs.Approximation HOL-Decision_Procs.Decision_Procs',
    sessions: 'HOL-Real_Asymp',
    keywords: { diagnostic: 'approximate' },
  },
  {
    theories: 'HOL-Eisbach.Eisbach HOL-Eisbach.Eisbach_Tools HOL-Eisbach.*',
    keywords: { declaration: 'method', minor: 'conclusion declares methods uses' },
  },
  {
    theories: 'HOL-Examples.Commands',
    standsAlone: true,
    keywords: { diagnostic: 'print_test', declaration: 'global_test local_test' },
  },
  {
    theories: 'HOLCF HOLCF.Domain HOLCF-Library.*',
    sessions: 'HOLCF',
    keywords: {
      goal: 'pcpodef cpodef',
      declaration: 'domaindef domain domain_isomorphism fixrec',
      minor: 'lazy unsafe',
    },
  },
  {
    theories: 'HOL-Import.Import_Setup',
    keywords: { declaration: 'import_type_map import_const_map import_file' },
  },
  {
    theories: `HOL-Library.BNF_Axiomatization ${WHOLE_LIBRARY}`,
    keywords: { declaration: 'bnf_axiomatization' },
  },
  {
    theories: `HOL-Library.BNF_Corec ${WHOLE_LIBRARY} ${ASYMPTOTICS}`,
    sessions: 'HOL-Analysis HOL-Probability HOL-Real_Asymp',
    keywords: { declaration: 'corec coinduction_upto', goal: 'corecursive friend_of_corec' },
  },
  {
    theories: `HOL-Library.Code_Lazy ${WHOLE_LIBRARY}`,
    keywords: {
      declaration: `code_lazy_type activate_lazy_type deactivate_lazy_type activate_lazy_types
        deactivate_lazy_types print_lazy_types`,
    },
  },
  { theories: 'HOL-Library.Code_Prolog', keywords: { diagnostic: 'values_prolog' } },
  { theories: `HOL-Library.Code_Test ${WHOLE_LIBRARY}`, keywords: { diagnostic: 'test_code' } },
  {
    theories: `HOL-Library.Conditional_Parametricity HOL-Library.Finite_Map HOL-Library.Disjoint_FSets ${WHOLE_LIBRARY}`,
    sessions: 'HOL-Probability',
    keywords: { declaration: 'parametric_constant' },
  },
  { theories: 'HOL-Library.Datatype_Records', keywords: { declaration: 'datatype_record' } },
  {
    theories: 'HOL-Library.Old_Recdef',
    sessions: 'HOL-Decision_Procs',
    keywords: { declaration: 'recdef', minor: 'permissive congs hints' },
  },
  { theories: 'HOL-Library.Refute', keywords: { diagnostic: 'refute', declaration: 'refute_params' } },
  {
    theories: `HOL-Library.Simps_Case_Conv HOL-Library.Extended ${WHOLE_LIBRARY}`,
    sessions: 'HOL-IMP',
    keywords: { declaration: 'simps_of_case case_of_simps' },
  },
  {
    theories: 'HOL-Nominal.Nominal',
    keywords: {
      declaration: 'atom_decl nominal_datatype equivariance',
      goal: 'nominal_primrec nominal_inductive nominal_inductive2',
      minor: 'avoids',
    },
  },
  {
    theories: ASYMPTOTICS,
    sessions: 'HOL-Analysis HOL-Probability HOL-Real_Asymp',
    keywords: { diagnostic: 'real_limit real_expansion' },
  },
  { theories: 'HOL-SMT_Examples.Boogie', standsAlone: true, keywords: { declaration: 'boogie_file' } },
  {
    theories: 'HOL-SPARK.SPARK_Setup HOL-SPARK.SPARK',
    keywords: {
      declaration: 'spark_open_vcg spark_open spark_proof_functions spark_types spark_end',
      goal: 'spark_vc',
      diagnostic: 'spark_status',
    },
  },
  {
    theories: 'HOL-Statespace.StateSpaceLocale HOL-Statespace.StateSpaceSyntax',
    keywords: { declaration: 'statespace' },
  },
  { theories: 'HOL-TPTP.TPTP_Interpret', keywords: { declaration: 'import_tptp' } },
  {
    theories: 'HOL-Types_To_Sets.Prerequisites',
    sessions: 'HOL-Types_To_Sets',
    keywords: { declaration: 'lemmas_with' },
  },
  {
    theories: 'HOL-Types_To_Sets.Types_To_Sets',
    sessions: 'HOL-Types_To_Sets',
    keywords: { declaration: 'unoverload_definition' },
  },
  { theories: 'HOL-ex.Cartouche_Examples', standsAlone: true, keywords: { diagnostic: 'cartouche' } },
  { theories: 'HOL-ex.Sketch_and_Explore', keywords: { diagnostic: 'sketch explore sketch_subgoals' } },
  {
    theories: 'Isabelle_DOF.*',
    keywords: {
      heading: 'chapter* section* subsection* subsubsection* paragraph*',
      text: 'text*',
    },
  },
  {
    // Without this library, `lemma*` is a lemma with the name `*`.
    theories: 'Isabelle_DOF.*',
    standsAlone: true,
    keywords: {
      text: `title* subtitle* author* abstract* figure* listing* frame* Proposition* Definition* Lemma* Theorem*
        Premise* Corollary* Consequence* Conclusion* Assumption* Hypothesis* Assertion* Proof* Example*`,
      declaration: `open_monitor* close_monitor* declare_reference* update_instance* doc_class onto_class
        onto_morphism ML* define_shortcut* define_macro* definition* use_template use_ontology`,
      goal: 'theorem* lemma* corollary* proposition* schematic_goal*',
      diagnostic: 'term* value* assert* check_doc_global',
    },
  },
  { theories: 'Pure-ex.Guess', keywords: { subgoal: 'guess' } },
  { theories: 'Sequents.Sequents Sequents.LK', keywords: { diagnostic: 'print_pack' } },
  {
    theories: 'ZF ZFC ZF.Datatype',
    sessions: 'ZF',
    keywords: { declaration: 'datatype codatatype' },
  },
  {
    theories: 'ZF ZFC ZF.Datatype ZF.Inductive',
    sessions: 'ZF',
    keywords: {
      declaration: 'inductive coinductive inductive_cases rep_datatype primrec',
      minor:
        'domains intros monos con_defs type_intros type_elims elimination induction case_eqns recursor_eqns',
    },
  },
  { theories: 'ZF ZFC ZF.*', keywords: { diagnostic: 'print_tcset' } },
];

/** The sessions and global theories of Isabelle for which the table above has all that they bring. */
const SURVEYED = new Set(
  `Pure Main Complex_Main HOL HOL-Algebra HOL-Analysis HOL-Cardinals HOL-Combinatorics HOL-Complex_Analysis
  HOL-Computational_Algebra HOL-Data_Structures HOL-Decision_Procs HOL-Eisbach HOL-Hoare HOL-IMP HOL-Imperative_HOL
  HOL-Library HOL-Nominal HOL-Number_Theory HOL-Probability HOL-Real_Asymp HOL-Statespace HOL-Types_To_Sets
  HOLCF HOLCF-Library IFOL FOL ZF ZFC`.split(/\s+/),
);

/** Whether these imports, whose sources are absent, bring a library's keywords. */
export function brings(imports: readonly string[], library: KeywordLibrary): 'surely' | 'perhaps' | 'no' {
  const theories = library.theories.split(' ');
  const sessions = library.sessions?.split(' ') ?? [];
  let answer: 'perhaps' | 'no' = 'no';
  for (const name of imports) {
    const { qualifier, base } = splitTheoryName(name);
    // Old theories name a library's theory by its path, or by its name alone.
    const isNamed = (theory: string): boolean =>
      qualifier === undefined
        ? splitTheoryName(theory).base === basename(base)
        : theory === name || theory === `${qualifier}.*` || (theory === base && base === qualifier);
    if (theories.some(isNamed)) return 'surely';
    const origin = qualifier ?? name;
    if (sessions.includes(origin) || (!SURVEYED.has(origin) && !library.standsAlone)) answer = 'perhaps';
  }
  return answer;
}
