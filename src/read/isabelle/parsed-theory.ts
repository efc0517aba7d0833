import type { Diagnostics } from '../../base/source/diagnostics.js';
import type { SourceFile } from '../../base/source/source-file.js';
import { type Command, splitCommands } from './commands.js';
import { joinCompoundKeywords } from './compound-keywords.js';
import { OUTER_KINDS, type OuterKind, type OuterToken, outerTokens, reportUnclosed } from './outer-lexer.js';
import type { Theory } from './theories.js';
import { keywordsOf } from './theory-keywords.js';

type CommandHead = Pick<Command, 'name' | 'kind' | 'tag'> & { tokenCount: number };

/**
 * A theory's commands. As objects, the tokens of a large session would take fifty times the memory of its text, so
 * only their kinds and ends are kept, and each reader gets commands of its own to change.
 */
export class ParsedTheory {
  readonly #heads: CommandHead[];
  readonly #kinds: Uint8Array;
  readonly #ends: Uint32Array;
  readonly #unclosed = new Set<number>();

  constructor(tokens: readonly OuterToken[], commands: readonly Command[]) {
    this.#heads = commands.map(({ name, kind, tag, tokens: own }) => ({
      name,
      kind,
      tag,
      tokenCount: own.length,
    }));
    this.#kinds = new Uint8Array(tokens.length);
    this.#ends = new Uint32Array(tokens.length);
    tokens.forEach(({ kind, text, at, unclosed }, index) => {
      this.#kinds[index] = OUTER_KINDS.indexOf(kind);
      this.#ends[index] = at.offset + text.length;
      if (unclosed) this.#unclosed.add(index);
    });
  }

  /** `file` is the one that was parsed, or another with the same text. */
  commands(file: SourceFile): Command[] {
    let next = 0;
    return this.#heads.map(({ name, kind, tag, tokenCount }) => {
      const tokens = new Array<OuterToken>(tokenCount);
      for (let index = 0; index < tokenCount; index++) tokens[index] = this.#token(file, next++);
      return { name, kind, tag, tokens, proofOf: undefined };
    });
  }

  /** The faults of a theory are reported only where it is shown. */
  report(file: SourceFile, diagnostics: Diagnostics): void {
    for (const index of this.#unclosed) reportUnclosed(this.#token(file, index), diagnostics);
  }

  #token(file: SourceFile, index: number): OuterToken {
    const start = index > 0 ? (this.#ends[index - 1] as number) : 0;
    const kind = OUTER_KINDS[this.#kinds[index] as number] as OuterKind;
    const token: OuterToken = { kind, text: file.text.slice(start, this.#ends[index]), at: file.at(start) };
    return this.#unclosed.size > 0 && this.#unclosed.has(index) ? { ...token, unclosed: true } : token;
  }
}

function parse(theory: Theory): { packed: ParsedTheory; commands: Command[] } {
  const { file } = theory;
  const keywords = keywordsOf(theory);
  const tokens = joinCompoundKeywords(outerTokens({ text: file.text, at: file.at(0) }), keywords);
  const commands = splitCommands(tokens, keywords);
  theory.parsed = new ParsedTheory(tokens, commands);
  return { packed: theory.parsed, commands };
}

/** The theory, parsed the first time that anyone asks. */
export function parsed(theory: Theory): ParsedTheory {
  return theory.parsed ?? parse(theory).packed;
}

export function commandsOf(theory: Theory): Command[] {
  return theory.parsed?.commands(theory.file) ?? parse(theory).commands;
}
