import { append } from '../../base/source/multimap.js';
import type { Location } from '../../base/source/source-file.js';
import type { Command } from '../../read/isabelle/commands.js';
import { isProofCommand } from '../../read/isabelle/keyword-kinds.js';
import { boundNames, type Named, statedBy } from './statements.js';

/** A name for theorems. Without `propositions`, the source does not say for certain what they are. */
export interface Fact extends Named {
  /** How many commands come before its own. */
  index: number;
  /** It can be named after this many commands, and while fewer than `until` have run. */
  from: number;
  until: number;
  /** Its place, from one, among the facts of its theory that share its name. */
  ordinal: number;
  /** Where its command's keyword is. */
  at: Location;
}

/** Whether the block that the command opens leaves theorems as they are written. */
function isTransparent({ name, tokens }: Command): boolean {
  return name === 'context' && tokens[1]?.text === 'begin';
}

/** Every name that the commands may give to theorems, in order. */
export function factsOf(commands: readonly Command[]): Map<string, Fact[]> {
  const all: Fact[] = [];
  /** For each open block, whether it and all around it are transparent. */
  const blocks: boolean[] = [];
  /** The facts of the goal that is being proved, and those within its proof. */
  const goal: Fact[] = [];
  let local: Fact[] = [];
  let depth = 0;
  let proved = 0;
  // A goal has its name once its proof is over.
  const closeGoal = (): void => {
    for (const fact of goal.splice(0)) fact.from = Math.max(fact.from, proved);
  };

  for (const [index, command] of commands.entries()) {
    const { kind, tokens } = command;
    const at = tokens.find(({ text }) => text === command.name)?.at;
    if (!at) continue;
    const isStep = isProofCommand(kind);
    if (!isStep && kind !== 'diagnostic' && kind !== 'mlDiagnostic') {
      for (const fact of local) fact.until = index + 1;
      closeGoal();
      local = [];
    }
    if (isStep) proved = kind === 'abandon' ? Number.POSITIVE_INFINITY : index + 1;
    if (kind === 'abandon') {
      closeGoal();
      proved = 0;
    }
    if (kind === 'end') blocks.pop();

    const isLocal = isStep || blocks.at(-1) === false || tokens.some(({ text }) => text === 'private');
    const stated = isLocal ? [] : statedBy(command);
    const statedNames = new Set(stated.map(({ name }) => name));
    const others = boundNames(command).filter((name) => !statedNames.has(name));
    const place = { index, from: index + 1, until: Number.POSITIVE_INFINITY, ordinal: 1, at };
    for (const named of [...others.map((name): Named => ({ name })), ...stated]) {
      const fact = { ...named, ...place };
      all.push(fact);
      if (isStep) local.push(fact);
      else if (kind === 'goal' && named.propositions) goal.push(fact);
    }
    if (kind === 'goal') depth = 1;
    else if (command.name === 'notepad') depth = Number.POSITIVE_INFINITY;
    else if (kind === 'subgoal' || kind === 'open') depth++;
    else if (kind === 'abandon' || ((kind === 'qed' || kind === 'close') && --depth === 0)) {
      for (const fact of local.splice(0)) fact.until = index + 1;
    }
    if (kind !== 'begin' && tokens.at(-1)?.text === 'begin')
      blocks.push(blocks.at(-1) !== false && isTransparent(command));
  }
  closeGoal();

  const byName = new Map<string, Fact[]>();
  for (const fact of all) {
    fact.ordinal = (byName.get(fact.name)?.length ?? 0) + 1;
    append(byName, fact.name, fact);
  }
  return byName;
}
