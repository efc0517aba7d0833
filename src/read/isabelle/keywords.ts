import { isProofCommand, type KeywordKind } from './keyword-kinds.js';
import { HOL_KEYWORDS, type KeywordTable, PURE_KEYWORDS, RETIRED_KEYWORDS } from './keyword-table.js';
import { brings, KEYWORD_LIBRARIES } from './library-keywords.js';

/** Why a keyword may be an ordinary name: its library may not be imported, or the theory may be too new for it. */
export type Doubt = 'library' | 'retired';

export interface Keyword {
  kind: KeywordKind;
  /** The tag that the command has unless the theory gives it another. */
  tag?: string | undefined;
  /** With a doubt, it counts only where a command would stand. */
  doubt?: Doubt | undefined;
}

export type Keywords = ReadonlyMap<string, Keyword>;

export interface KeywordSources {
  /** The imports, direct or not, whose sources are absent, as written. */
  absent: readonly string[];
  /** What the theory and the ancestors at hand declare. */
  declared: Keywords;
  /** The theory is written in the syntax of 2015 or before. */
  legacy: boolean;
}

export const OTHER_LOGICS = /^(Pure|IFOL|FOLP?|ZFC?|CCL|CTT|LCF|Cube|Sequents|LK)\b/;

export function keywordsFor({ absent, declared, legacy }: KeywordSources): Keywords {
  const keywords = new Map<string, Keyword>();
  const add = (table: KeywordTable, doubt?: Doubt): void => {
    for (const [kind, names] of Object.entries(table) as [KeywordKind, string][]) {
      if (doubt === 'library' && kind === 'minor') continue;
      const keyword = { kind, tag: defaultTag(kind), doubt };
      for (const name of names.split(/\s+/)) if (!doubt || !keywords.has(name)) keywords.set(name, keyword);
    }
  };
  if (legacy) add(RETIRED_KEYWORDS, 'retired');
  for (const library of KEYWORD_LIBRARIES) {
    const answer = brings(absent, library);
    if (answer !== 'no') add(library.keywords, answer === 'perhaps' ? 'library' : undefined);
  }
  if (!absent.every((name) => OTHER_LOGICS.test(name))) add(HOL_KEYWORDS);
  for (const [name, keyword] of declared) keywords.set(name, keyword);
  // Where Pure's own header is at hand, its kinds say less than the table's.
  add(PURE_KEYWORDS);
  return keywords;
}

export function defaultTag(kind: KeywordKind): string | undefined {
  if (kind === 'ml' || kind === 'mlDiagnostic') return 'ML';
  if (kind === 'begin') return 'theory';
  if (kind === 'heading') return 'document';
  return isProofCommand(kind) ? 'proof' : undefined;
}
