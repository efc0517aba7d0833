import type { Excerpt } from '../../base/source/source-file.js';
import type { ArgumentReader } from '../argument-reader.js';
import type { Declarer, TheoryBlock } from '../declarer.js';
import type { StandardNames } from '../names/standard-names.js';

/** One command as it is analysed: its arguments, and all that it can do to the theory. */
export interface CommandStep {
  keyword: Excerpt;
  reader: ArgumentReader;
  declarer: Declarer;
  standard: StandardNames;
  /** Runs the action once the command's own variables are gone, which for a goal is at the end of its proof. */
  afterwards(action: () => void): void;
  /** Says what the command's `begin` opens. What the command has bound holds until its `end`. */
  opens(block: Partial<TheoryBlock>): void;
  /** Takes ML code that stands in the theory. */
  readML(source: Excerpt): void;
  /** Takes the path of a file of ML code. */
  readMLFile(path: Excerpt): void;
}

export type CommandAnalysis = (step: CommandStep) => void;
export type CommandTable = Readonly<Record<string, CommandAnalysis>>;
