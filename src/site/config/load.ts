import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decode } from '../../base/source/decode.js';
import { messageOf } from '../../base/source/diagnostics.js';
import { isBareName } from '../../typeset/manual/exclusion.js';
import { CONFIG_CHECK, type Config, checkOptions, UsageError } from './options.js';

export const CONFIG_NAMES = ['isadoc.config.mjs', 'isadoc.config.js', 'isadoc.config.json'] as const;

/** Only the folder that isadoc is run in counts: a configuration among someone else's sources must not be run. */
export function findConfig(folder = '.'): string | undefined {
  return CONFIG_NAMES.map((name) => join(folder, name)).find((path) => existsSync(path));
}

async function evaluate(path: string): Promise<unknown> {
  if (path.endsWith('.json')) return JSON.parse(decode(readFileSync(path)).text);
  // The query makes Node read a changed file again.
  const module: { default?: unknown } = await import(
    `${pathToFileURL(resolve(path))}?${statSync(path).mtimeMs}`
  );
  return module.default;
}

export async function loadConfig(path: string): Promise<Config> {
  const config = await evaluate(path).catch((error: unknown) => {
    throw new UsageError(`${path}: ${messageOf(error)}`);
  });
  checkOptions(config, CONFIG_CHECK, path);
  return withPathsFrom(dirname(path), config as Config);
}

function withPathsFrom(folder: string, config: Config): Config {
  const place = (path: string): string => (isAbsolute(path) ? path : join(folder, path));
  const { sources, allow, library, macros, links, theme, output = '_site', isabelleOutput, cache } = config;
  return {
    ...config,
    sources: sources?.map(place),
    exclude: config.exclude?.map((pattern) => (isBareName(pattern) ? pattern : resolve(folder, pattern))),
    allow: allow?.map(place),
    library: library?.map(place),
    macros: macros?.map((entry) => (typeof entry === 'string' ? place(entry) : entry)),
    links: links?.map((link) => ({ ...link, xref: place(link.xref) })),
    theme: theme && { ...theme, stylesheets: theme.stylesheets?.map(place) },
    output: place(output),
    isabelleOutput: isabelleOutput && place(isabelleOutput),
    cache: cache && place(cache),
  };
}
