import { join } from 'node:path';
import { buildSite } from '../../../src/site/build.ts';
import { below, folderWith } from '../../support/build.js';

/** The files of a session with one theory. */
export const session = (body, name = 'Ref') => ({
  ROOT: `session ${name} = HOL + theories A`,
  'A.thy': `theory A imports Main begin\n${body}\nend\n`,
});

/** The text of an entry for a command. */
export function entry(
  name,
  { logic = '', signature = 'theory', rail = 'name', says = 'does its work.' } = {},
) {
  const command = `${logic && `(${logic}) `}"${name}"`;
  return String.raw`text ‹
\begin{matharray}{rcl} @{command_def ${command}} & : & ‹${signature}› \\ \end{matharray}
\<^rail>‹@@{command ${command}} ${rail}›
\<^descr> @{command ${command}} ${says}›
`;
}

/** Builds releases from pairs of a name and its files, or just the body of its theory. The newest comes first. */
export async function buildReleases(pairs, options = {}) {
  const filesOf = (content) => (typeof content === 'string' ? session(content) : content);
  const folder = folderWith(
    Object.assign({}, ...pairs.map(([name, content]) => below(name, filesOf(content)))),
  );
  const releases = pairs.map(([name, , source = '']) => ({ name, sources: [join(folder, name, source)] }));
  const site = await buildSite({ sources: [], releases, ...options });
  const asset = (path) => site.assets.find((each) => each.path === path)?.content;
  return {
    site,
    asset,
    page: (path) => [...site.pages, ...site.servicePages].find((each) => each.path === path),
    changes: (release) => JSON.parse(asset(`${release}/changes.json`)),
  };
}
