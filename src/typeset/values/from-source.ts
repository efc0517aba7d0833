import type { Analyser } from '../../analyse/analyser.js';
import { statedBy } from '../../analyse/statements/statements.js';
import type { QuotableFact } from '../../analyse/theory-analysis.js';
import type { Location } from '../../base/source/source-file.js';
import type { Declaration, Statement } from '../../base/tree/nodes.js';
import type { Command } from '../../read/isabelle/commands.js';
import type { Theory } from '../../read/isabelle/theories.js';
import { TokenCursor } from '../../read/isabelle/token-cursor.js';
import { memo } from './memo.js';
import type { Outline, Use } from './outline.js';

export interface PlacedStatement extends Statement {
  /** Where its command's keyword is, and the label that the command gets if the site shows it. */
  at: Location;
  label: string;
}

/** The propositions that `(1, 3-4)` or `(2-)` selects. */
function select(propositions: readonly string[], selection: string): string[] | undefined {
  const picked = selection.split(',').map((range) => {
    const [, from, dash, to] = /^(\d+)(-?)(\d*)$/.exec(range) ?? [];
    const last = dash ? Number(to || propositions.length) : Number(from);
    return Number(from) >= 1 && last <= propositions.length ? propositions.slice(Number(from) - 1, last) : [];
  });
  return picked.every((range) => range.length > 0) ? picked.flat() : undefined;
}

/** A name that a theory declares again has its count at the end of its key, and so has its label. */
function labelOf(written: string, { key, origin }: Declaration): string {
  const name = written.startsWith(`${origin.name}.`) ? written : `${origin.name}.${written}`;
  const count = / (\d+)$/.exec(key)?.[1];
  return `fact:${name}${count ? `-${count}` : ''}`;
}

/** Looks up the statements that `@{thm}` names, where the sources leave no doubt. */
export class SourceStatements {
  readonly #analyser: Analyser;
  /** A theory's declarations by their keys, and its commands by the offsets of their keywords. */
  readonly #contents: (theory: Theory) => {
    declarations: Map<string, Declaration>;
    commands: Map<number, Command>;
  };

  constructor(outline: (theory: Theory) => Outline, analyser: Analyser) {
    this.#analyser = analyser;
    this.#contents = memo((theory) => {
      const declared = analyser.analyse(theory).names.entries.flatMap(({ declaration }) => declaration ?? []);
      const keywordOffset = ({ name, tokens }: Command): number =>
        tokens.find(({ text }) => text === name)?.at.offset ?? -1;
      return {
        declarations: new Map(declared.map((declaration) => [declaration.key, declaration])),
        commands: new Map(outline(theory).commands.map((command) => [keywordOffset(command), command])),
      };
    });
  }

  of({ antiquotation }: Use, theory: Theory): PlacedStatement[] | undefined {
    if (antiquotation.name !== 'thm') return undefined;
    const facts = this.#analyser.analyse(theory).uses?.antiquotations.get(antiquotation.at.offset)?.facts;
    const cursor = new TokenCursor(antiquotation.arguments);
    const inside = (opener: '(' | '['): string | undefined =>
      cursor
        .bracketed(opener)
        ?.map(({ text }) => text)
        .join('');
    const statements: PlacedStatement[] = [];
    do {
      // A style such as `(concl)` is no name, and neither is a literal fact.
      const name = cursor.name() ?? '';
      const stated = this.#stated(facts?.get(name));
      const selection = inside('(');
      const picked = stated && (selection ? select(stated.propositions, selection) : stated.propositions);
      if (!stated || !picked || (inside('[') ?? 'no_vars') !== 'no_vars') return undefined;
      const { declaration, at } = stated;
      for (const text of picked)
        statements.push({ text, declaration, label: labelOf(name, declaration), at });
    } while (cursor.peek());
    return statements;
  }

  #stated(
    fact: QuotableFact | undefined,
  ): { propositions: readonly string[]; declaration: Declaration; at: Location } | undefined {
    const owner = fact && this.#analyser.sourceOf(fact.theoryKey);
    if (!owner) return undefined;
    const { declarations, commands } = this.#contents(owner);
    const declaration = declarations.get(fact.declarationKey);
    const command = declaration && commands.get(declaration.offset);
    const { propositions } = (command && statedBy(command).find(({ name }) => name === fact.localName)) ?? {};
    return (
      declaration && propositions && { propositions, declaration, at: owner.file.at(declaration.offset) }
    );
  }
}
