/** Isabelle's keyword kinds, reduced to the differences that show in a document. */
export type KeywordKind =
  | 'minor'
  /** `private`, `qualified` */
  | 'modifier'
  | 'heading'
  | 'text'
  | 'raw'
  | 'begin'
  | 'end'
  | 'declaration'
  | 'block'
  | 'diagnostic'
  | 'ml'
  | 'mlDiagnostic'
  /** Starts a proof at the top level. */
  | 'goal'
  /** Starts a proof within a proof. */
  | 'subgoal'
  | 'step'
  | 'open'
  | 'close'
  | 'qed'
  /** `oops` */
  | 'abandon';

const DECLARED_KINDS: readonly (readonly [RegExp, KeywordKind])[] = [
  [/^$|^quasi_command$/, 'minor'],
  [/^before_command$/, 'modifier'],
  [/heading/, 'heading'],
  [/^document_body$/, 'text'],
  [/^document_raw$/, 'raw'],
  [/^diag$/, 'diagnostic'],
  [/^thy_decl_block$/, 'block'],
  [/^thy_.*goal/, 'goal'],
  [/^prf_.*goal/, 'subgoal'],
  [/^prf_open$/, 'open'],
  [/^prf_close$/, 'close'],
  [/^qed_global$/, 'abandon'],
  [/^qed/, 'qed'],
  [/^prf_|^next_block$/, 'step'],
];

/** The kind for what a theory header writes after `::`. */
export function declaredKind(name: string): KeywordKind {
  return DECLARED_KINDS.find(([pattern]) => pattern.test(name))?.[1] ?? 'declaration';
}

export function isMarkup(kind: KeywordKind): boolean {
  return kind === 'heading' || kind === 'text' || kind === 'raw';
}

export function isProofCommand(kind: KeywordKind): boolean {
  return ['subgoal', 'step', 'open', 'close', 'qed', 'abandon'].includes(kind);
}
