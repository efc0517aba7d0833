import { dirname } from 'node:path';
import { Diagnostics } from '../../base/source/diagnostics.js';
import { contains, realPath } from '../../base/source/paths.js';
import { SourceTree } from '../../base/source/source-tree.js';
import type { OptionFault } from './checks.js';
import type { Config } from './options.js';

type NamedPath = [option: string, path: string | undefined];

const listed = (option: string, paths: readonly string[] = []): NamedPath[] =>
  paths.map((path, index) => [`${option}[${index}]`, path]);

function missing(paths: readonly NamedPath[], what: 'file' | 'folder' | 'file or folder'): OptionFault[] {
  return paths.flatMap(([name, path]) => {
    if (path === undefined) return [];
    const files = new SourceTree([dirname(path)], new Diagnostics());
    if ((what !== 'folder' && files.isFile(path)) || (what !== 'file' && files.isFolder(path))) return [];
    const hint = files.caseHint([path]);
    return { name, message: `There is no ${what} ${path}${hint ? `. ${hint}` : ''}` };
  });
}

/** The faults in a configuration whose paths have been made to start at the working folder. */
export function pathFaults(config: Config): OptionFault[] {
  const ofReleases = (config.releases ?? []).flatMap((release, index) =>
    ownPathFaults({ ...release, output: config.output }).map((fault) => ({
      ...fault,
      name: `releases[${index}].${fault.name}`,
    })),
  );
  return [...ownPathFaults(config), ...ofReleases];
}

function ownPathFaults(config: Config): OptionFault[] {
  const { sources, logo, favicon, socialImage, theme, output } = config;
  const logos: NamedPath[] =
    typeof logo === 'object'
      ? [
          ['logo.light', logo.light],
          ['logo.dark', logo.dark],
        ]
      : [['logo', logo]];
  const files: NamedPath[] = [
    ...logos,
    ['favicon', favicon],
    ['socialImage', socialImage],
    ...listed('theme.stylesheets', theme?.stylesheets),
  ];
  const faults = [
    ...missing(listed('sources', sources), 'file or folder'),
    ...missing(files, 'file'),
    ...missing([['static', config.static]], 'folder'),
  ];
  if (config.static === undefined || output === undefined) return faults;
  const [from, to] = [realPath(config.static), realPath(output)];
  if (contains(from, to) || contains(to, from))
    faults.push({
      name: 'static',
      message: `The static folder and the output folder ${output} must lie apart`,
    });
  return faults;
}
