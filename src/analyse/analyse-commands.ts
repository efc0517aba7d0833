import type { Excerpt, SourceFile } from '../base/source/source-file.js';
import type { Declaration } from '../base/tree/declaration.js';
import { type Command, markupArgument } from '../read/isabelle/commands.js';
import { isMarkup, isProofCommand } from '../read/isabelle/keyword-kinds.js';
import { contentOf } from '../read/isabelle/outer-lexer.js';
import { ArgumentReader } from './argument-reader.js';
import { argumentsOf, type CommandArguments } from './command-arguments.js';
import { header } from './commands/header.js';
import { libraryCommand } from './commands/library-commands.js';
import type { CommandStep } from './commands/step.js';
import { COMMAND_ANALYSES } from './commands/table.js';
import { Declarer, type TheoryBlock } from './declarer.js';
import { EmbeddedText } from './embedded-text.js';
import { Findings } from './findings.js';
import { Marks } from './marks.js';
import type { NameIndex } from './names/name-index.js';
import { NameSpaces } from './names/name-spaces.js';
import { Scope } from './names/scope.js';
import { StandardNames } from './names/standard-names.js';
import type { TheoryNames } from './names/theory-names.js';
import { ProofStructure } from './proof-structure.js';
import { readOnlyAttributes } from './syntax/facts.js';
import { readLocale } from './syntax/locale-expressions.js';
import type { LoadedFile, Uses } from './theory-analysis.js';

export interface AnalysisSetting {
  /** The theory's names, still empty. The analysis fills them in. */
  theory: TheoryNames;
  /** It has the theory and all its imports. */
  index: NameIndex;
  wantsUses: boolean;
  /** Reads a file that the theory loads, if it is at hand. */
  readFile(path: Excerpt): SourceFile | undefined;
}

/** The `begin` of the theory itself opens no block. */
function opensBlock({ kind }: Command, tokens: CommandArguments['tokens']): boolean {
  return kind !== 'begin' && !isMarkup(kind) && tokens.some(({ text }) => text === 'begin');
}

/** Runs through a theory's commands as Isabelle does, as far as names are concerned. */
class TheoryRun {
  readonly #setting: AnalysisSetting;
  readonly #scope: Scope;
  readonly #standard: StandardNames;
  readonly #declarer: Declarer;
  readonly #proofs: ProofStructure;
  readonly #embedded: EmbeddedText;
  readonly #files: LoadedFile[] = [];
  /** Those of the theory, or for a while those of a file that it loads. */
  #findings: Findings | undefined;

  constructor(setting: AnalysisSetting) {
    this.#setting = setting;
    this.#scope = new Scope(new NameSpaces(setting.theory, setting.index));
    this.#standard = new StandardNames(this.#scope.names.ancestry);
    this.#declarer = new Declarer(setting.theory, this.#scope, (place, declaration) =>
      this.#anchor(place, declaration),
    );
    this.#proofs = new ProofStructure(this.#scope);
    this.#embedded = new EmbeddedText(this.#scope, this.#standard, this.#declarer);
    this.#findings = setting.wantsUses ? new Findings(this.#scope, this.#standard) : undefined;
  }

  run(commands: readonly Command[]): Uses | undefined {
    for (const command of commands) this.#take(command);
    this.#proofs.closeAll();
    while (this.#declarer.blocks.length > 0) this.#declarer.closeBlock();
    const findings = this.#findings;
    return (
      findings && {
        marks: new Marks(findings.marks),
        antiquotations: this.#embedded.antiquotations,
        files: this.#files,
      }
    );
  }

  #take(command: Command): void {
    const { kind } = command;
    const canStandInProof =
      isProofCommand(kind) || isMarkup(kind) || kind === 'diagnostic' || kind === 'mlDiagnostic';
    if (!canStandInProof && command.name) this.#proofs.closeAll();
    if (kind === 'end') this.#declarer.closeBlock();
    // Nothing that a proof or a text does is seen by other theories.
    const parts = this.#findings || !canStandInProof ? argumentsOf(command) : undefined;
    const isGoal = kind === 'goal' || kind === 'subgoal';
    if (parts) this.#read(command, parts, isGoal);
    else if (isGoal) this.#proofs.openGoal(this.#scope.open(), []);
    if (!isGoal) this.#proofs.follow(command);
  }

  #read(
    command: Command,
    { keyword, restriction, tokens, comments }: CommandArguments,
    isGoal: boolean,
  ): void {
    const scope = this.#scope;
    const depth = scope.open();
    const actions: (() => void)[] = [];
    let block: Partial<TheoryBlock> = {};
    const onComment = (body: Excerpt): void => this.#embedded.document(body);
    const reader = new ArgumentReader(tokens, { scope, findings: this.#findings, onComment });
    this.#declarer.command = { name: command.name, offset: keyword.at.offset, restriction };
    this.#enterTarget(reader);
    this.#analyse(command, {
      keyword,
      reader,
      declarer: this.#declarer,
      standard: this.#standard,
      afterwards: (action) => actions.push(action),
      opens: (details) => {
        block = details;
      },
      readML: (source) => this.#embedded.ml(source, this.#findings),
      readMLFile: (path) => this.#readFile(path),
    });
    reader.finish();
    if (this.#findings) comments.forEach(onComment);

    if (isGoal) this.#proofs.openGoal(depth, actions);
    else if (opensBlock(command, tokens)) this.#declarer.openBlock(depth, block);
    else {
      scope.closeTo(depth);
      for (const action of actions) action();
    }
  }

  /** `(in locale)`, or `(in -)` for the theory itself. */
  #enterTarget(reader: ArgumentReader): void {
    const target = reader.peek(1)?.text === 'in' ? reader.inside('(') : undefined;
    if (target?.next()) this.#scope.enter(readLocale(target, this.#standard));
  }

  #analyse(command: Command, step: CommandStep): void {
    const { theory, index } = this.#setting;
    const { keyword, reader } = step;
    const declared =
      reader.findings?.use('command', command.name, keyword.at.offset) ??
      this.#scope.find('command', command.name);
    const analysis = COMMAND_ANALYSES.get(command.name);
    if (command.kind === 'begin')
      header(step, (name) => index.theory(theory.imports.find((each) => each.name === name)?.key));
    else if (isMarkup(command.kind)) {
      const text = markupArgument(command);
      if (text) this.#embedded.document(contentOf(text));
    } else if (analysis) analysis(step);
    // Tools such as `nitpick [card = 2]` have options of their own in brackets.
    else if (command.kind === 'diagnostic' || command.name.endsWith('_params')) return;
    else if (declared?.entry.keywordKind) libraryCommand(step, declared.entry.keywordKind);
    else readOnlyAttributes(reader);
  }

  #readFile(path: Excerpt): void {
    const file = this.#setting.readFile(path);
    if (!file) return;
    const outer = this.#findings;
    const declaration = this.#declarer.create('file', path.text);
    outer?.mark(path.at.offset, path.text, undefined, declaration);
    this.#findings = outer && new Findings(this.#scope, this.#standard);
    this.#embedded.ml({ text: file.text, at: file.at(0) }, this.#findings);
    if (this.#findings) this.#files.push({ declaration, file, marks: new Marks(this.#findings.marks) });
    this.#findings = outer;
  }

  #anchor({ text, at: { offset } }: Excerpt, declaration: Declaration): void {
    this.#findings?.marks.push({ start: offset, end: offset + text.length, declares: [declaration] });
  }
}

/** Enters what the commands declare into the theory's names, and gives what their names refer to if that is wanted. */
export function analyseCommands(commands: readonly Command[], setting: AnalysisSetting): Uses | undefined {
  return new TheoryRun(setting).run(commands);
}
