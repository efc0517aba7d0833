import { basename, dirname, resolve } from 'node:path';
import type { SourceTree } from '../../base/source/source-tree.js';
import type { Theory } from '../../read/isabelle/theories.js';
import { FileDates } from './file-dates.js';
import { digestOfLoaded, type Fingerprint, type FingerprintedFile, fingerprintOf } from './fingerprint.js';
import { ImportsAtHand } from './imports-at-hand.js';
import { memo } from './memo.js';

/** All that a manual's values depend on and that is at hand: its theories, their imports, and the files that they load. */
export class Dependencies {
  readonly imports: ImportsAtHand;
  readonly dates = new FileDates();
  readonly fingerprint: (theory: Theory) => Fingerprint;
  readonly loadedDigest: (file: FingerprintedFile) => string;
  /** The manual's theories that are alone in having their name. */
  readonly #uniquelyNamed: Set<Theory | undefined>;

  constructor(
    own: Iterable<Theory>,
    files: SourceTree,
    findInLibrary: (imported: string) => Theory | undefined,
  ) {
    this.imports = new ImportsAtHand(findInLibrary);
    this.fingerprint = memo((theory) => fingerprintOf(theory, files));
    this.loadedDigest = memo((file) => digestOfLoaded(file, files));
    const byName = new Map<string, Theory | undefined>();
    for (const theory of own) byName.set(theory.name, byName.has(theory.name) ? undefined : theory);
    this.#uniquelyNamed = new Set(byName.values());
  }

  /** The name that a theory has in a file of captured values. */
  keyOf(theory: Theory): string {
    const { name, session, file } = theory;
    if (session) return `${session.name}.${name}`;
    return this.#uniquelyNamed.has(theory) ? name : `${basename(dirname(resolve(file.path)))}/${name}`;
  }
}
