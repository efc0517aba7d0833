import { readFileSync } from 'node:fs';
import { Failure } from '../../base/failure.js';
import { packageFile } from '../../base/package-files.js';
import { UsageError } from '../../site/config/options.js';
import { commandNamed, type Invocation, parseInvocation } from './arguments.js';
import type { BuilderPool } from './builder-pool.js';
import { type CommandName, help } from './commands.js';

/** Each is loaded only when it is run, and gives the exit status. */
const RUNNERS: Record<
  CommandName,
  () => Promise<{ run(invocation: Invocation, pool: BuilderPool): Promise<number> }>
> = {
  init: () => import('./init.js'),
  build: () => import('./build.js'),
  serve: () => import('./serve.js'),
  check: () => import('./check.js'),
  capture: () => import('./capture.js'),
};

function version(): string {
  return (JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as { version: string }).version;
}

async function run([name, ...args]: string[], pool: BuilderPool): Promise<number> {
  const asksForHelp = (word: string): boolean => word === '--help' || word === '-h';
  if (name === undefined) throw new UsageError(help());
  if (name === '--version' || name === '-v') console.log(version());
  else if (name === 'help' || asksForHelp(name))
    console.log(help(args[0] ? commandNamed(args[0]) : undefined));
  else if (args.some(asksForHelp)) console.log(help(commandNamed(name)));
  else {
    const command = commandNamed(name);
    const invocation = parseInvocation(command, args);
    return (await RUNNERS[command]()).run(invocation, pool);
  }
  return 0;
}

/** A reader such as `head` may leave before the last line. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== 'EPIPE') throw error;
}

/** Runs the command that the arguments name, and gives the exit status. */
export function dispatch(args: string[], pool: BuilderPool): Promise<number> {
  for (const stream of [process.stdout, process.stderr]) stream.on('error', ignoreClosedPipe);
  return run(args, pool).catch((error: unknown) => {
    // A full disk or a folder that cannot be written says all in its message. Anything else is a bug in isadoc.
    const isSystemFault = error instanceof Failure || (error instanceof Error && 'syscall' in error);
    if (!(error instanceof UsageError) && !isSystemFault) throw error;
    console.error(error.message);
    return isSystemFault ? 1 : 2;
  });
}
