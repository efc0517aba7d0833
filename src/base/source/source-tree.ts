import { basename, dirname, join } from 'node:path';
import type { Bytes } from './bytes.js';
import { isLfsPointer, reportConflicts } from './damage.js';
import { decode } from './decode.js';
import { Diagnostics, type Place, type Severity } from './diagnostics.js';
import { type Decoder, decoderFor, documentEncoding, notedEncoding } from './encodings.js';
import { ask, noteAnswer } from './inputs.js';
import { limits } from './limits.js';
import { contains, LONGEST_PATH, realPath } from './paths.js';
import { namesByLowerCase } from './probes.js';
import { SourceFile } from './source-file.js';

const LATEX_FILE = /\.(tex|sty|cls)$/i;

/** The one door to the file system for documents: it reads only below the folders that it was given. */
export class SourceTree {
  readonly #roots: string[];
  readonly #diagnostics: Diagnostics;
  readonly #unsaved: ReadonlyMap<string, string>;
  /** The names in each folder that has been searched for another letter case. */
  readonly #byLowerCase = new Map<string, Map<string, string>>();
  /** What the LaTeX that has been read last declared as its input encoding. */
  #inputEncoding: string | undefined;

  /** `unsaved` gives the text of files that are not on disk, or not as they are there. */
  constructor(
    roots: readonly string[],
    diagnostics: Diagnostics,
    unsaved: ReadonlyMap<string, string> = new Map(),
  ) {
    this.#unsaved = unsaved;
    this.#roots = roots.map((root) => realPath(onDisk(root)));
    this.#diagnostics = diagnostics;
  }

  isFile(path: string): boolean {
    return ask('kind', onDisk(path)) === 'file';
  }

  isFolder(path: string): boolean {
    return ask('kind', onDisk(path)) === 'folder';
  }

  allows(path: string): boolean {
    const real = realPath(onDisk(path));
    return this.#roots.some((root) => contains(root, real));
  }

  /** The names in a folder, in an order that is the same on every machine. `wanted` matches in any letter case. */
  list(folder: string, wanted = /(?:)/): string[] {
    const names = this.#mayList(folder) ? ask('names', onDisk(folder), wanted.source) : [];
    return names.map((name) => name.normalize()).sort();
  }

  #mayList(folder: string): boolean {
    return this.isFolder(folder) && this.allows(folder);
  }

  /** Says that what is at `path` is not read, and how to have it read. */
  refuse(severity: Severity, path: string, wantedAt: Place): void {
    const real = realPath(onDisk(path));
    const hint = `Pass --allow ${this.isFolder(path) ? real : dirname(real)} to read it`;
    const report = severity === 'warning' ? 'warn' : severity;
    this.#diagnostics[report]('outside-sources', `${path} lies outside the source tree`, wantedAt, hint);
  }

  /** The file's bytes, or nothing after a diagnostic at the place that asked for them. */
  bytes(path: string, wantedAt: Place): Bytes | undefined {
    if (!this.isFile(path)) {
      this.#diagnostics.error('missing-file', `There is no file ${path}`, wantedAt, this.caseHint([path]));
    } else if (!this.allows(path)) {
      this.refuse('error', path, wantedAt);
    } else if (ask('size', onDisk(path)) > mostBytes(path)) {
      this.#diagnostics.error('limit-file-size', `${path} is over ${mostBytes(path)} bytes`, wantedAt);
    } else {
      const content = ask('content', onDisk(path));
      if ('fault' in content) {
        this.#diagnostics.error('unreadable-file', `Cannot read ${path}: ${content.fault}`, wantedAt);
      } else if (isLfsPointer(content)) {
        const message = 'This is a Git LFS pointer, and not the file itself';
        const hint = 'Run git lfs pull. In a workflow, check the repository out with LFS';
        this.#diagnostics.warn('lfs-pointer', message, path, hint);
      } else return content;
    }
    return undefined;
  }

  read(path: string, wantedAt: Place): SourceFile | undefined {
    const unsaved = this.#unsaved.get(path);
    const bytes = unsaved === undefined ? this.bytes(path, wantedAt) : Buffer.from(unsaved);
    if (!bytes) return undefined;
    const { text, guessed } = decode(bytes, () => this.#declaredDecoder(path, bytes));
    if (guessed) {
      this.#diagnostics.note(
        'legacy-encoding',
        'Not UTF-8, so read as Windows-1252',
        path,
        'Save it as UTF-8',
      );
    }
    if (LATEX_FILE.test(path)) this.#inputEncoding = documentEncoding(text) ?? this.#inputEncoding;
    const file = new SourceFile(path, text);
    reportConflicts(file, this.#diagnostics);
    return file;
  }

  /** For a file that is not Unicode: the encoding that it declares, or else the one that its document does. */
  #declaredDecoder(path: string, bytes: Buffer): Decoder | undefined {
    const text = bytes.toString('latin1');
    const own = LATEX_FILE.test(path) ? documentEncoding(text) : undefined;
    const encoding = own ?? notedEncoding(text) ?? this.#inputEncoding ?? this.#encodingNear(path);
    // The bytes have already shown such a declaration to be wrong.
    if (encoding === undefined || /^(utf-?(8|16)|ascii)/i.test(encoding)) return undefined;
    const decoder = decoderFor(encoding);
    if (!decoder)
      this.#diagnostics.warn(
        'unsupported-encoding',
        `Unknown encoding ${encoding}`,
        path,
        'Save the file as UTF-8',
      );
    return decoder;
  }

  /** Theories, and a main file that inputs its preamble, are read before the declaration. It counts if all agree. */
  #encodingNear(path: string): string | undefined {
    const declared = [dirname(path), join(dirname(path), 'document')]
      .flatMap((folder) => this.list(folder, LATEX_FILE).map((name) => join(folder, name)))
      .flatMap((other) => documentEncoding(this.#quietBytes(other)?.toString('latin1') ?? '') ?? []);
    return new Set(declared).size === 1 ? declared[0] : undefined;
  }

  #quietBytes(path: string): Buffer | undefined {
    return new SourceTree(this.#roots, new Diagnostics()).bytes(path, path);
  }

  /** Names a file that differs from one of the missing paths in letter case alone. */
  caseHint(paths: readonly string[]): string | undefined {
    for (const path of paths) {
      const found = path.length < LONGEST_PATH && this.#inAnyCase(path);
      if (found && found !== path) return `There is ${found}, which differs in letter case`;
    }
    return undefined;
  }

  #inAnyCase(path: string): string | undefined {
    if (ask('kind', onDisk(path)) || dirname(path) === path) return path;
    const folder = this.#inAnyCase(dirname(path));
    if (!folder || !this.#mayList(folder)) return undefined;
    const names = this.#byLowerCase.get(folder) ?? namesByLowerCase(onDisk(folder));
    this.#byLowerCase.set(folder, names);
    const wanted = basename(path).toLowerCase();
    const name = names.get(wanted);
    noteAnswer(['nameInAnyCase', onDisk(folder), wanted], name);
    return name && join(folder, name);
  }
}

function mostBytes(path: string): number {
  if (/\.thy$/i.test(path)) return limits.theoryBytes;
  return /\.md$/i.test(path) ? limits.markdownBytes : limits.fileBytes;
}

/** The path as the disk spells it, where that differs only in whether accents are composed. */
function onDisk(path: string): string {
  if (!/[^\0-\x7f]/.test(path) || path.length > LONGEST_PATH || ask('kind', path)) return path;
  const folder = onDisk(dirname(path));
  const wanted = basename(path).normalize();
  return join(folder, ask('names', folder, '').find((name) => name.normalize() === wanted) ?? wanted);
}
