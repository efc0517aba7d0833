import { createHash } from 'node:crypto';
import { decode } from '../../base/source/decode.js';
import type { SourceTree } from '../../base/source/source-tree.js';
import { singleSpaced } from '../../base/tree/walk.js';
import type { Command } from '../../read/isabelle/commands.js';
import { findLoadedFile } from '../../read/isabelle/loaded-files.js';
import { contentOf } from '../../read/isabelle/outer-lexer.js';
import type { Theory } from '../../read/isabelle/theories.js';
import type { FormatVersion } from './captured-format.js';
import { outlineOf } from './outline.js';

/** A file that a theory loads, such as with `ML_file`. */
export interface FingerprintedFile {
  /** As the theory writes it. */
  name: string;
  path: string;
}

/** What it takes to tell whether a theory has changed for those that import it. It is small enough to keep for all. */
export interface Fingerprint {
  /** Of all its formal text, as each format of captured values has it. */
  digests: Record<FormatVersion, string>;
  /** Of the formal text that Isabelle's output shows. */
  shownDigest: string;
  hidesCode: boolean;
  /** Those that are at hand. */
  loads: FingerprintedFile[];
}

export function shortDigestOf(text: string): string {
  return createHash('sha256').update(text).digest('hex').slice(0, 12);
}

/** The same for every way of ending lines. */
export function digestOfLoaded({ path }: FingerprintedFile, files: SourceTree): string {
  return shortDigestOf(decode(files.bytes(path, path) ?? Buffer.alloc(0)).text);
}

/**
 * A command's formal text, in the units that a format counts. Format 1 counts commands. Format 2 counts tokens, which
 * stay the same when isadoc learns of another keyword.
 */
export function unitsOf({ tokens }: Command, version: FormatVersion): string[] {
  const texts = tokens.map(({ text }) => singleSpaced(text));
  return version === 1 ? [`${texts.join(' ')}\n`] : texts.map((text) => `${text} `);
}

/** A bibliography and a list of sessions decide no value. */
const LOADS_FILE = /^(?!bibtex_|ROOTS_|generate_)\w+_file(_debug|_no_debug)?$|^use$/;

function namesLoadedBy({ name, kind, tokens }: Command): string[] {
  // Until 2012, a theory's header listed its files.
  const start =
    kind === 'begin' ? tokens.findIndex(({ text }) => text === 'uses') : LOADS_FILE.test(name) ? 0 : -1;
  return start < 0 ? [] : tokens.slice(start + 1).map((token) => contentOf(token).text);
}

export function fingerprintOf(theory: Theory, files: SourceTree): Fingerprint {
  const { commands, code, hidesCode } = outlineOf(theory, () => false);
  const digest = (version: FormatVersion): string =>
    shortDigestOf(commands.flatMap((command) => unitsOf(command, version)).join(''));
  return {
    digests: { 1: digest(1), 2: digest(2) },
    shownDigest: shortDigestOf(code),
    hidesCode,
    loads: commands.flatMap(namesLoadedBy).flatMap((name) => {
      const path = findLoadedFile(theory, name, files);
      return path === undefined ? [] : [{ name, path }];
    }),
  };
}
