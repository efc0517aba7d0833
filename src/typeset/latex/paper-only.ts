import type { Expander } from '../../read/tex/expander.js';
import { acceptKeyword, readDimension, readGlue, readNumber } from '../../read/tex/quantities.js';
import type { Token } from '../../read/tex/tokens.js';
import { declaredKeys, type Keys } from './declarations.js';
import { proseIn, reportLostWords } from './prose.js';

const TOKEN_READERS = {
  required: (tex: Expander) => tex.argument(),
  optional: (tex: Expander) => tex.optional(),
  parenthesised: (tex: Expander) => tex.optional('(', ')'),
};

const OTHER_READERS = {
  star: (tex: Expander) => tex.star(),
  equals: (tex: Expander) => acceptKeyword(tex, '='),
  number: readNumber,
  dimension: readDimension,
  glue: readGlue,
};

export type Argument = keyof typeof TOKEN_READERS | keyof typeof OTHER_READERS;

/** Commands that change no word, no number, no order and nothing of what is shown. */
export interface PaperCommands {
  /** Without backslashes, and with spaces between. */
  names: string;
  takes?: readonly Argument[];
  /** The last argument is a list of keys. Any but these is reported. */
  keys?: Keys;
  /** Words in the arguments are not printed, or only repeat what is shown elsewhere, as a running title does. */
  losesNoWords?: true;
}

function read(tex: Expander, argument: Argument): Token[] | undefined {
  if (argument === 'required' || argument === 'optional' || argument === 'parenthesised')
    return TOKEN_READERS[argument](tex);
  OTHER_READERS[argument](tex);
  return undefined;
}

/** Reports that a command's words are not shown, if the tokens hold any. */
export function reportProse(tex: Expander, command: string, tokens: readonly Token[] | undefined): void {
  const prose = proseIn(tokens ?? []);
  if (prose) reportLostWords(tex, prose, `of \\${command}`);
}

/** Reads arguments that only shape paper. Prose in them is reported as the command's. */
export function dropArguments(tex: Expander, command: string, takes: readonly Argument[]): void {
  for (const argument of takes) reportProse(tex, command, read(tex, argument));
}

/** Defines commands that read their arguments and do nothing. Prose in an argument is reported. */
export function paperOnly(tex: Expander, ...declarations: readonly PaperCommands[]): void {
  for (const { names, takes = [], keys, losesNoWords } of declarations) {
    tex.command(names, ({ text: command }) => {
      const values = takes.map((argument) => read(tex, argument));
      if (keys) declaredKeys(tex, values.pop(), { ...keys, owner: `\\${command}` });
      if (!losesNoWords) for (const value of values) reportProse(tex, command, value);
    });
  }
}
