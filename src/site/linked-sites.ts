import type { Diagnostics } from '../base/source/diagnostics.js';
import { SourceTree } from '../base/source/source-tree.js';
import type { Address } from '../base/tree/nodes.js';
import type { Named } from '../link/targets.js';
import type { XrefTarget } from './data.js';
import { publicAddress } from './hosting.js';
import type { LinkedSite } from './options.js';
import { XREF_VERSION } from './xref.js';

export type LinkedEntity = Named & { address: Address };

function isEntityTarget(value: Partial<XrefTarget> | null): value is XrefTarget {
  const { kind, name, href, logic = '' } = value ?? {};
  return (
    [kind, name, href, logic].every((field) => typeof field === 'string') &&
    kind !== 'label' &&
    kind !== 'citation'
  );
}

function targetsIn(source: string): XrefTarget[] {
  const { version, manuals } = JSON.parse(source) as {
    version?: unknown;
    manuals?: { targets?: XrefTarget[] }[];
  };
  if (typeof version === 'number' && version > XREF_VERSION)
    throw new Error(`its version ${version} needs a newer isadoc`);
  if (version !== XREF_VERSION || !Array.isArray(manuals))
    throw new Error('it has no version and list of manuals');
  return manuals.flatMap(({ targets = [] }) => targets.filter(isEntityTarget));
}

/** The entities that other sites define, from copies of their `xref.json`. */
export function linkedEntities(links: readonly LinkedSite[], diagnostics: Diagnostics): LinkedEntity[] {
  return links.flatMap(({ xref, url }) => {
    const site = /^\.\.?\//.test(url) ? url.replace(/\/?$/, '/') : publicAddress(url, diagnostics);
    const file = new SourceTree([xref], diagnostics).read(xref, xref);
    try {
      const targets = file && site ? targetsIn(file.text) : [];
      return targets.map(({ kind, logic = '', name, href }) => ({
        kind,
        logic,
        name,
        address: { site, page: href },
      }));
    } catch (error) {
      diagnostics.error('bad-xref', `Cannot read this as an xref.json: ${(error as Error).message}`, xref);
      return [];
    }
  });
}
