import type { Excerpt } from '../../base/source/source-file.js';
import type { Block, Declarer } from '../declarer.js';
import type { StandardNames } from '../names/standard-names.js';
import type { Reader } from '../reader.js';

/** One command as it is analysed: its arguments, and all that it can do to the theory. */
export interface Step {
  keyword: Excerpt;
  reader: Reader;
  declarer: Declarer;
  standard: StandardNames;
  /** Runs the action once the command's own variables are gone, which for a goal is at the end of its proof. */
  afterwards(action: () => void): void;
  /** Says what the command's `begin` opens. What the command has bound holds until its `end`. */
  opens(block: Partial<Block>): void;
  /** Takes ML code that stands in the theory. */
  readML(source: Excerpt): void;
  /** Takes the path of a file of ML code. */
  readMLFile(path: Excerpt): void;
}

export type CommandAnalysis = (step: Step) => void;
export type CommandTable = Readonly<Record<string, CommandAnalysis>>;

/** The same analysis for each of the space-separated commands. */
export function forCommands(names: string, analysis: CommandAnalysis): CommandTable {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, analysis]));
}
