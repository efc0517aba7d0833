import { parseArgs } from 'node:util';
import { didYouMean } from '../../base/source/suggest.js';
import { UsageError } from '../../site/config/options.js';
import { COMMANDS, type CommandName, FLAGS, type Flag, type FlagName } from './commands.js';

type ValueOf<F> = F extends { multiple: true } ? string[] : F extends { value: string } ? string : boolean;

export type Flags = { [N in FlagName]?: ValueOf<(typeof FLAGS)[N]> };

export interface Invocation {
  operands: string[];
  flags: Flags;
}

export function commandNamed(name: string): CommandName {
  if (Object.hasOwn(COMMANDS, name)) return name as CommandName;
  throw new UsageError(
    `There is no command ${name}. ${didYouMean(name, Object.keys(COMMANDS)) ?? 'See isadoc --help'}`,
  );
}

export function parseInvocation(command: CommandName, args: string[]): Invocation {
  const known: readonly FlagName[] = COMMANDS[command].flags;
  const options = Object.fromEntries(
    known.map((name) => {
      const { value, short, multiple = false }: Flag = FLAGS[name];
      return [name, { type: value ? 'string' : 'boolean', multiple, ...(short && { short }) }] as const;
    }),
  );
  // Not strict, so that `--tags -proof` works and faults get our own words.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(options, name)) {
      const hint =
        didYouMean(
          rawName,
          known.map((flag) => `--${flag}`),
        ) ?? `See isadoc ${command} --help`;
      throw new UsageError(`isadoc ${command} has no option ${rawName}. ${hint}`);
    }
    const takesValue = options[name]?.type === 'string';
    if (takesValue && (!value || value.startsWith('--'))) throw new UsageError(`${rawName} needs a value`);
    if (!takesValue && value !== undefined) throw new UsageError(`${rawName} takes no value`);
  }
  return { operands: positionals, flags: values as Flags };
}
