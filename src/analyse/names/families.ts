/**
 * The names that Isabelle's packages generate below the name of what they define, such as `simps` in `f.simps`.
 * A datatype gets over a hundred, and plugins add more, so any name below it is taken for one of its own.
 */
const FAMILIES = {
  function: /^(p?simps|p?induct|cases|p?elims|domintros|termination|cong)$/,
  primitive: /^(simps|induct|transfer|cong)$/,
  corecursive: /^(simps|code|ctr|sel|disc|disc_iff|transfer|unique|coinduct|inner_\w+|friend\w*)$/,
  partial: /^(simps|mono|fixp_induct|raw_induct)$/,
  inductive: /^(intros|cases|simps|(co)?inducts?|mono|defs|unfold|dom_subset)$/,
  lifted: /^(abs_eq|rep_eq|rsp|transfer|cong)$/,
  locale: /^(intro|axioms|intro_of_class|super)$/,
  quotient: /^(abs_\w+|domain\w*|pcr_cr_eq|(bi|left|right)_(total|unique)|\w+_transfer)$/,
  type: /./,
} satisfies Record<string, RegExp>;

export type Family = keyof typeof FAMILIES;

export function isFamily(name: unknown): name is Family {
  return typeof name === 'string' && Object.hasOwn(FAMILIES, name);
}

export function isInFamily(base: string, family: Family): boolean {
  return FAMILIES[family].test(base);
}
