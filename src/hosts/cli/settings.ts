import { findConfig, loadConfig, refuseFaults } from '../../site/config/load.js';
import { CONFIG_CHECK, type Config, checkOptions, UsageError } from '../../site/config/options.js';
import { pathFaults } from '../../site/config/paths.js';
import { sourcelessReleases } from '../../site/config/release-checks.js';
import type { BuildOptions, LinkedSite } from '../../site/options.js';
import type { LibraryOption } from '../../typeset/manual/surroundings.js';
import type { Flags, Invocation } from './arguments.js';
import { chosenReleases } from './release-flags.js';

export interface Settings {
  site: BuildOptions;
  output: string;
  strict: boolean;
  /** The configuration file, if there is one. */
  config: string | undefined;
}

function linkedSite(flag: string): LinkedSite {
  const [, xref, url] = /^([^=]+)=(.+)$/.exec(flag) ?? [];
  if (xref && url) return { xref, url };
  throw new UsageError(
    '--link needs a file and an address, as in --link isar-ref.json=https://example.org/isar-ref/',
  );
}

/** `DIR`, or `DIR=URL`. */
function libraryOption(flag: string): LibraryOption {
  const [, folder, url] = /^(.+?)=(https?:.*)$/.exec(flag) ?? [];
  return folder && url ? { folder, url } : flag;
}

function asConfig(flags: Flags): Config {
  const { output, title, variant, tags, macros, allow, split, strict } = flags;
  const options = {
    output,
    title,
    variant,
    tags,
    macros,
    allow,
    split,
    strict,
    cache: flags['no-cache'] ? false : flags.cache,
    sessions: flags.session,
    exclude: flags.exclude,
    markdown: flags.markdown,
    comments: flags.comments,
    isabelleOutput: flags['isabelle-output'],
    library: flags.library?.map(libraryOption),
    browserInfo: flags['browser-info'],
    links: flags.link?.map(linkedSite),
    baseUrl: flags['base-url'],
    sourceUrl: flags['source-url'],
  };
  checkOptions(options, CONFIG_CHECK, 'isadoc');
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

/** The configuration, with each option that the command line gives in its place. */
export async function readSettings({ operands, flags }: Invocation): Promise<Settings> {
  const path = flags.config ?? findConfig();
  // Without a configuration, nobody has chosen the pages, and the files beside a paper may be private notes.
  const config: Config = path === undefined ? { markdown: 'named' } : await loadConfig(path);
  const given = asConfig(flags);
  const { version: _, output = '_site', strict = false, ...options } = { ...config, ...given };
  const sources = operands.length > 0 ? operands : (config.sources ?? []);
  const releases = chosenReleases({ operands, flags }, config, given);
  if (sources.length === 0 && !releases?.length)
    throw new UsageError('Name a folder or file to read, or run isadoc init to start a manual');
  if (path !== undefined) {
    // What the command line has replaced is not read, and so has no fault.
    const isReplaced = operands.length > 0 || flags.release !== undefined;
    const used = isReplaced ? { ...config, sources: [], releases: [] } : config;
    refuseFaults(path, [...sourcelessReleases(used), ...pathFaults({ ...used, output })]);
  }
  return { site: { ...options, sources, releases, configFile: path }, output, strict, config: path };
}
