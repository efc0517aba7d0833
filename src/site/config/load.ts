import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decode } from '../../base/source/decode.js';
import { messageOf } from '../../base/source/diagnostics.js';
import { pathFrom } from '../../base/source/paths.js';
import type { Point } from '../../base/source/source-file.js';
import { isBareName } from '../../typeset/manual/exclusion.js';
import { locateFailure, locateOption, readConfigFile } from '../config-places.js';
import type { SiteOptions } from '../options.js';
import type { OptionFault } from './checks.js';
import { CONFIG_CHECK, type Config, UsageError } from './options.js';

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
  if (!statSync(path, { throwIfNoEntry: false })?.isFile())
    throw new UsageError(`${path}: There is no such file`);
  const config = await evaluate(path).catch((error: unknown) => {
    throw new UsageError(located(path, locateFailure(readConfigFile(path), error), messageOf(error)));
  });
  if (config === undefined)
    throw new UsageError(located(path, undefined, 'This file should end with export default { … }'));
  refuseFaults(path, CONFIG_CHECK(config, ''));
  return withPathsFrom(dirname(path), config as Config);
}

function located(path: string, point: Point | undefined, message: string): string {
  return `${path}:${point?.line ?? 1}:${point?.column ?? 1}: error: ${message}`;
}

/** Throws an error that gives each of the faults with its line in the configuration file. */
export function refuseFaults(path: string, faults: readonly OptionFault[]): void {
  const lines = faults.map(({ name, message }) => {
    const { file, offset } = locateOption(path, name);
    return located(path, file.point(offset), message);
  });
  if (lines.length > 0) throw new UsageError(lines.join('\n'));
}

function withPathsFrom(folder: string, config: Config): Config {
  const { output = '_site', releases } = config;
  return {
    ...withSitePathsFrom(folder, config),
    output: pathFrom(folder, output),
    ...(releases && { releases: releases.map((release) => withSitePathsFrom(folder, release)) }),
  };
}

function withSitePathsFrom<Options extends Partial<SiteOptions>>(folder: string, config: Options): Options {
  const place = (path: string): string => pathFrom(folder, path);
  const { sources, allow, library, macros, links, theme, isabelleOutput, cache } = config;
  const { logo, favicon, socialImage } = config;
  return {
    ...config,
    logo:
      typeof logo === 'object' ? { light: place(logo.light), dark: place(logo.dark) } : logo && place(logo),
    favicon: favicon && place(favicon),
    socialImage: socialImage && place(socialImage),
    static: config.static && place(config.static),
    sources: sources?.map(place),
    exclude: config.exclude?.map((pattern) => (isBareName(pattern) ? pattern : resolve(folder, pattern))),
    allow: allow?.map(place),
    library: library?.map((entry) =>
      typeof entry === 'string' ? place(entry) : { ...entry, folder: place(entry.folder) },
    ),
    browserInfo: config.browserInfo && place(config.browserInfo),
    macros: macros?.map((entry) => (typeof entry === 'string' ? place(entry) : entry)),
    links: links?.map((link) => ({ ...link, xref: place(link.xref) })),
    theme: theme && { ...theme, stylesheets: theme.stylesheets?.map(place) },
    isabelleOutput: isabelleOutput && place(isabelleOutput),
    cache: cache && place(cache),
  };
}
