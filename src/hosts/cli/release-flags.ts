import { CONFIG_CHECK, type Config, checkOptions, UsageError } from '../../site/config/options.js';
import type { ReleaseOptions } from '../../site/options.js';
import type { Invocation } from './arguments.js';

function releaseOf(flag: string): ReleaseOptions {
  const [, name, source] = /^([^=]+)=(.+)$/.exec(flag) ?? [];
  if (name && source) return { name, sources: [source] };
  throw new UsageError('--release needs a name and a path, as in --release 2024=src/Doc');
}

/**
 * The releases to build. A path on the command line builds that alone. A release that the flag names keeps the other
 * options that the configuration has for its name, and what is `given` on the command line holds for every release.
 */
export function chosenReleases(
  { operands, flags }: Invocation,
  config: Config,
  given: Config,
): ReleaseOptions[] | undefined {
  const named = flags.release?.map(releaseOf);
  if (named && operands.length > 0)
    throw new UsageError(`${operands[0]} belongs to no release. Write --release NAME=${operands[0]}`);
  if (operands.length > 0) return undefined;
  checkOptions({ releases: named }, CONFIG_CHECK, 'isadoc --release');
  const releases =
    named?.map((release) => ({
      ...config.releases?.find(({ name }) => name === release.name),
      ...release,
    })) ?? config.releases;
  const overridden = Object.fromEntries(Object.keys(given).map((option) => [option, undefined]));
  return releases?.map((release) => ({ ...release, ...overridden }));
}
