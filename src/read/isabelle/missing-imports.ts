import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { Excerpt } from '../../base/source/source-file.js';
import type { SourceTree } from '../../base/source/source-tree.js';
import { isLegacy } from './legacy-syntax.js';
import { howToSet } from './path-variables.js';
import type { Theory } from './theories.js';
import type { TheorySearch } from './theory-locator.js';

/** The theories that Isabelle's own logics declare global. */
const GLOBAL_THEORIES = new Set(
  'Pure ML_Bootstrap Main Complex_Main HOLCF IFOL FOL IFOLP FOLP ZF ZFC'.split(' '),
);

/** Warns of an import that was not found, unless it is a library's, which need not be at hand. */
export function reportMissingImport(
  name: Excerpt,
  importer: Theory,
  { owner, candidates, unset }: TheorySearch,
  files: SourceTree,
  diagnostics: Diagnostics,
): void {
  if (unset !== undefined) {
    const message = `Imports with $${unset} in their path are left out, since that variable is not set`;
    diagnostics.once('warning', 'unset-variable', message, name.at, howToSet(unset));
    return;
  }
  // The theory is most likely in the folder that a variable names, and that has its own warning.
  if (candidates.length === 0 || owner?.lacksTheories) return;
  const isItself = name.text.toLowerCase() === importer.name.toLowerCase();
  const otherCase = isItself ? undefined : files.caseHint(candidates);
  if (!otherCase && isLibraryName(name.text, importer)) return;
  const hint = otherCase ?? "Put its folder under directories in ROOT, or its session's name in front";
  diagnostics.warn(
    'missing-theory',
    `There is no theory ${name.text} for ${importer.name} to import`,
    name.at,
    hint,
  );
}

/** Old theories name those of any library without a session in front. */
function isLibraryName(name: string, importer: Theory): boolean {
  return GLOBAL_THEORIES.has(name) || (!/[./]/.test(name) && isLegacy(importer.file));
}
