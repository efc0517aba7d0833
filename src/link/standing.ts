import type { Target } from './targets.js';

/** How well a place documents a name. Where several do, the one of highest standing is the name's entry. */
export const STANDING = {
  code: -1,
  mention: 0,
  description: 1,
  signatureOrRail: 2,
  signatureAndRail: 3,
} as const;

/** Whether one standing is clearly above another. A manual's own full entry gives way to none. */
export function outranks(standing: number, other: number): boolean {
  return Math.min(standing, STANDING.signatureOrRail) > other;
}

export function standingOf({ signature, syntax, descriptions }: Target): number {
  const hasSignature = signature !== undefined && signature.length > 0;
  if (hasSignature && syntax.length > 0) return STANDING.signatureAndRail;
  if (hasSignature || syntax.length > 0) return STANDING.signatureOrRail;
  // A paragraph stands in for a description only because it names the entity.
  return descriptions.some(({ node }) => node.type === 'listItem') ? STANDING.description : STANDING.mention;
}
