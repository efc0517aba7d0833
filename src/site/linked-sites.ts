import { dirname, join } from 'node:path';
import { type LinkedManual, LinkedTheories, type LinkedTheory } from '../analyse/linked-theories.js';
import { type Diagnostic, Diagnostics, messageOf } from '../base/source/diagnostics.js';
import { type Inputs, recordInputs } from '../base/source/inputs.js';
import { SourceTree } from '../base/source/source-tree.js';
import type { OtherEntry } from '../link/code-links.js';
import type { XrefManual, XrefTarget } from './data.js';
import { publicAddress } from './hosting.js';
import { readDeclarationFile } from './linked-declarations.js';
import type { LinkedSite } from './options.js';
import { XREF_VERSION } from './xref.js';

/** The manuals of another site, from a copy of its `xref.json`. */
interface SiteIndex {
  /** The site's address, and the path of the copy. */
  site: string;
  xref: string;
  manuals: Partial<XrefManual>[];
}

/** A tool that only code declares is linked to by way of the imports, and never by its name alone. */
function isEntry(value: Partial<XrefTarget> | null): value is XrefTarget {
  const { kind, name, href, logic = '', declaredInCode } = value ?? {};
  const isWhole = [kind, name, href, logic].every((field) => typeof field === 'string');
  return isWhole && kind !== 'label' && kind !== 'citation' && !declaredInCode;
}

function manualsIn(source: string): SiteIndex['manuals'] {
  const { version, manuals } = JSON.parse(source) as { version?: unknown; manuals?: SiteIndex['manuals'] };
  if (typeof version === 'number' && version > XREF_VERSION)
    throw new Error(`its version ${version} needs a newer isadoc`);
  if (version !== XREF_VERSION || !Array.isArray(manuals))
    throw new Error('it has no version and list of manuals');
  return manuals.map((manual) => ({ ...manual, targets: (manual.targets ?? []).filter(isEntry) }));
}

function readSites(links: readonly LinkedSite[], diagnostics: Diagnostics): SiteIndex[] {
  return links.flatMap(({ xref, url }) => {
    const site = /^\.\.?\//.test(url) ? url.replace(/\/?$/, '/') : publicAddress(url, diagnostics);
    const file = new SourceTree([xref], diagnostics).read(xref, xref);
    try {
      return file && site ? [{ site, xref, manuals: manualsIn(file.text) }] : [];
    } catch (error) {
      diagnostics.error('bad-xref', `Cannot read this as an xref.json: ${messageOf(error)}`, xref);
      return [];
    }
  });
}

/** The entries that other sites have. */
export function linkedEntries(links: readonly LinkedSite[], diagnostics: Diagnostics): OtherEntry[] {
  return readSites(links, diagnostics).flatMap(({ site, manuals }) =>
    manuals
      .flatMap(({ targets = [] }) => targets)
      .map(({ kind, logic = '', name, href, declaration }) => ({
        kind,
        logic,
        name,
        address: { site, page: href },
        // A linked declaration's key is its address.
        declarationKey: declaration && site + declaration,
      })),
  );
}

function readTheories({ site, xref }: SiteIndex, name: string, diagnostics: Diagnostics): LinkedTheory[] {
  const path = join(dirname(xref), name);
  const files = new SourceTree([dirname(xref)], diagnostics);
  if (!files.isFile(path)) {
    const message = `${name} is not beside this file, so names in code do not link into its manual`;
    diagnostics.note('missing-declarations', message, xref, `Copy it from ${site}${name}`);
    return [];
  }
  const file = files.read(path, path);
  try {
    return file ? readDeclarationFile(file.text, site) : [];
  } catch (error) {
    diagnostics.error('bad-xref', `Cannot read this as a file of declarations: ${messageOf(error)}`, path);
    return [];
  }
}

interface ReadDeclarations {
  theories: LinkedTheory[];
  faults: Diagnostic[];
}

/** The theories that other sites show. Each file is read once for all manuals, and only when it is needed. */
export class LinkedSites {
  readonly inputs: Inputs = new Map();
  readonly #sites: SiteIndex[];
  readonly #read = new Map<object, ReadDeclarations>();

  constructor(links: readonly LinkedSite[]) {
    // `linkedEntries` reports the faults in these files.
    this.#sites = recordInputs(this.inputs, () => readSites(links, new Diagnostics()));
  }

  /** For one manual, which hears of the faults in those files of declarations that it imports from. */
  theories(diagnostics: Diagnostics): LinkedTheories {
    const manuals = this.#sites.flatMap((index) =>
      index.manuals.flatMap((manual): LinkedManual[] => {
        const { file, theories } = manual.declarations ?? {};
        if (typeof file !== 'string' || !Array.isArray(theories)) return [];
        const read = (): LinkedTheory[] => {
          const known = this.#read.get(manual) ?? this.#readFile(index, file);
          this.#read.set(manual, known);
          diagnostics.repeat(known.faults);
          return known.theories;
        };
        return [{ name: manual.name ?? '', theoryNames: theories, read }];
      }),
    );
    return new LinkedTheories(manuals);
  }

  #readFile(index: SiteIndex, file: string): ReadDeclarations {
    const diagnostics = new Diagnostics();
    const theories = recordInputs(this.inputs, () => readTheories(index, file, diagnostics));
    return { theories, faults: diagnostics.all };
  }
}
