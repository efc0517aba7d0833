import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import {
  brotliCompress,
  brotliCompressSync,
  brotliDecompress,
  brotliDecompressSync,
  constants,
} from 'node:zlib';
import { type CacheBounds, CacheFolder, digestOf } from '../../base/cache-folder.js';
import { quickDigest } from '../../base/source/inputs.js';
import { contains } from '../../base/source/paths.js';

/** Raise it when the form of an entry changes. */
const VERSION = 1;
const BOUNDS: CacheBounds = { bytes: 1e9, entries: 5000 };
/** Nearly the quickest setting. Pages are so repetitive that it still packs them to a tenth. */
const PACKING = { params: { [constants.BROTLI_PARAM_QUALITY]: 1 }, chunkSize: 1 << 20 };

/** Describes files that lie in the store one after another, packed together. */
export interface Bundle {
  files: { path: string; size: number }[];
  digest: string;
}

/** The part of the cache for manuals. Its values are in V8's own format, so their keys must cover Node's version. */
export class ManualStore {
  readonly #folder: CacheFolder;

  constructor(cache: string | undefined) {
    this.#folder = new CacheFolder(cache, `manuals-${VERSION}`, BOUNDS);
  }

  read<T>(key: string): T | undefined {
    const packed = this.#folder.read(digestOf('value', key));
    return packed && (deserialize(brotliDecompressSync(packed)) as T);
  }

  write(key: string, value: unknown): void {
    this.#folder.write(digestOf('value', key), brotliCompressSync(serialize(value), PACKING));
  }

  async packFiles(key: string, site: string, paths: Iterable<string>): Promise<Bundle> {
    const files = Array.from(paths, (path) => ({ path, content: readFileSync(join(site, path)) }));
    const joined = Buffer.concat(files.map(({ content }) => content));
    const packed = await promisify(brotliCompress)(joined, PACKING);
    this.#folder.write(digestOf('files', key), packed);
    return {
      files: files.map(({ path, content }) => ({ path, size: content.length })),
      digest: quickDigest(packed),
    };
  }

  /** Writes the files into the site's folder, and says whether they were still to be had. */
  async unpackFiles(key: string, site: string, { files, digest }: Bundle): Promise<boolean> {
    const packed = this.#folder.read(digestOf('files', key));
    if (!packed || quickDigest(packed) !== digest) return false;
    if (!files.every(({ path }) => contains(site, join(site, path)))) return false;
    const joined = await promisify(brotliDecompress)(packed, { chunkSize: PACKING.chunkSize });
    // A build that has failed meanwhile has removed its folder, which must not come back.
    if (!existsSync(site)) return false;
    for (const folder of new Set(files.map(({ path }) => dirname(path))))
      mkdirSync(join(site, folder), { recursive: true });
    let start = 0;
    for (const { path, size } of files) {
      writeFileSync(join(site, path), joined.subarray(start, start + size));
      start += size;
    }
    return true;
  }

  trim(): void {
    this.#folder.trim();
  }
}
