import { isProofCommand, type KeywordKind } from './keyword-kinds.js';
import {
  HOL_KEYWORDS,
  type KeywordTable,
  LIBRARY_KEYWORDS,
  PURE_KEYWORDS,
  RETIRED_KEYWORDS,
} from './keyword-table.js';

export interface Keyword {
  kind: KeywordKind;
  /** The tag that the command has unless the theory gives it another. */
  tag?: string | undefined;
  /** It may come from a library that is not at hand, so it counts only where a command would stand. */
  doubtful?: boolean;
}

export type Keywords = ReadonlyMap<string, Keyword>;

export interface Ancestry {
  /** The imports, direct or not, whose sources are absent, as written. */
  absent: readonly string[];
  /** What the theory and the ancestors at hand declare. */
  declared: Keywords;
  /** The theory is written in the syntax of 2015 or before. */
  legacy: boolean;
}

const OTHER_LOGICS = /^(Pure|IFOL|FOLP?|ZFC?|CCL|CTT|LCF|Cube|Sequents|LK)\b/;

export function keywordsFor({ absent, declared, legacy }: Ancestry): Keywords {
  const keywords = new Map<string, Keyword>();
  const add = (table: KeywordTable, doubtful: boolean): void => {
    for (const [kind, names] of Object.entries(table) as [KeywordKind, string][]) {
      if (doubtful && kind === 'minor') continue;
      const keyword = { kind, tag: defaultTag(kind), doubtful };
      for (const name of names.split(/\s+/))
        if (!doubtful || !keywords.has(name)) keywords.set(name, keyword);
    }
  };
  const onlyPure = absent.every((name) => name === 'Pure');
  if (legacy) add(RETIRED_KEYWORDS, false);
  for (const [theory, table] of Object.entries(LIBRARY_KEYWORDS)) {
    if (!onlyPure) add(table, !absent.some((name) => brings(name, theory)));
  }
  if (!absent.every((name) => OTHER_LOGICS.test(name))) add(HOL_KEYWORDS, false);
  add(PURE_KEYWORDS, false);
  for (const [name, keyword] of declared) keywords.set(name, keyword);
  return keywords;
}

export function defaultTag(kind: KeywordKind): string | undefined {
  if (kind === 'ml' || kind === 'mlDiagnostic') return 'ML';
  if (kind === 'begin') return 'theory';
  if (kind === 'heading') return 'document';
  return isProofCommand(kind) ? 'proof' : undefined;
}

/** Whether an import is known to lead to `theory`: it names it, or the main theory of its session. */
function brings(imported: string, theory: string): boolean {
  const [session = '', name] = theory.split('.');
  const base = imported.split(/[./]/).at(-1);
  return base === name || base === session.replace(/^HOL-/, '');
}
