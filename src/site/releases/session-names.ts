import { Diagnostics } from '../../base/source/diagnostics.js';
import { readProject } from '../../typeset/manual/select.js';
import { plainName } from './matching.js';
import type { ReleaseBuild } from './options.js';

/**
 * Gives each release the wanted sessions by its own names for them. A release may lack one that another has, and one
 * that is a single document from before there were sessions is taken as it is.
 */
export function withOwnSessionNames(builds: readonly ReleaseBuild[]): ReleaseBuild[] {
  // Each release's own build reports the faults in its sources.
  const found = builds.map((build) =>
    build.sessions?.length ? readProject(build, new Diagnostics()).found : [],
  );
  const known = new Set(found.flat().map(({ name }) => plainName(name)));
  return builds.map((build, index) => {
    const manuals = found[index] ?? [];
    const names = manuals.map(({ name }) => name);
    const { sessions: wanted = [] } = build;
    const own = wanted.flatMap((session) =>
      names.includes(session) ? session : names.filter((name) => plainName(name) === plainName(session)),
    );
    const unknown = wanted.filter((session) => !known.has(plainName(session)));
    const isSingleDocument = manuals.length === 1 && !manuals[0]?.session;
    const sessions = isSingleDocument ? names : own;
    return sessions.length > 0 ? { ...build, sessions: [...sessions, ...unknown] } : build;
  });
}
