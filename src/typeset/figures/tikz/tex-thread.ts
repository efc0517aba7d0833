// The entry of a thread that runs TeX on each program that it is sent. TeX is WebAssembly, and sees only the files in
// its own archive. node-tikzjax's own loader would unpack that with some forty further packages, so this one does.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { parentPort } from 'node:worker_threads';
import { gunzipSync, type ZlibOptions } from 'node:zlib';
import { vendorFile } from '../../../base/package-files.js';

export interface TexReply {
  log: string;
  /** In base 64. */
  dvi: string | undefined;
}

/** The operating system that node-tikzjax gives its TeX. */
interface TexSystem {
  pages: number;
  setShowConsole(): void;
  setMemory(memory: ArrayBuffer): void;
  setInput(terminalInput: string): void;
  setFileLoader(load: (path: string) => Promise<Buffer | undefined>): void;
  writeFileSync(name: string, content: Buffer): void;
  readFileSync(name: string): Uint8Array;
  executeAsync(exports: object): Promise<void>;
  deleteEverything(): void;
}

/** Node's types leave this global out. */
declare const WebAssembly: {
  Memory: new (pages: { initial: number; maximum: number }) => { buffer: ArrayBuffer };
  Module: new (code: Buffer) => object;
  instantiate(module: object, imports: object): Promise<{ exports: object }>;
};

const LONGEST_LOG = 1_000_000;
const TAR_BLOCK = 512;
const MEMORY_PAGE = 65_536;

/** The files of a tar archive that has no subfolders, by name. Each follows a block with its name and its size. */
function untar(archive: Buffer): Map<string, Buffer> {
  const files = new Map<string, Buffer>();
  for (let header = 0; archive[header]; ) {
    const name = archive.toString('utf8', header, header + 100).replace(/\0.*/s, '');
    const size = Number.parseInt(archive.toString('latin1', header + 124, header + 136), 8);
    const start = header + TAR_BLOCK;
    if (!name.endsWith('/')) files.set(basename(name), archive.subarray(start, start + size));
    header = start + Math.ceil(size / TAR_BLOCK) * TAR_BLOCK;
  }
  return files;
}

/** The pages that are not all zeros, by their offsets. New memory is zero, and filling it takes longer than TeX does. */
function usedPages(memory: Buffer): Map<number, Buffer> {
  const empty = Buffer.alloc(MEMORY_PAGE);
  const pages = new Map<number, Buffer>();
  for (let offset = 0; offset < memory.length; offset += MEMORY_PAGE) {
    const page = memory.subarray(offset, offset + MEMORY_PAGE);
    if (!page.equals(empty)) pages.set(offset, Buffer.from(page));
  }
  return pages;
}

const unpacked = (name: string, options: ZlibOptions = {}): Buffer =>
  gunzipSync(readFileSync(vendorFile(`node-tikzjax/tex/${name}.gz`)), options);

const system = createRequire(import.meta.url)(vendorFile('node-tikzjax/dist/library.js')) as TexSystem;
/** Compiled once, so that what V8 has optimised for one picture serves the next. */
const code = new WebAssembly.Module(unpacked('tex.wasm'));
/** TeX's memory after it has read LaTeX and TikZ. Unpacked as one chunk, it need not be joined from many. */
const preloaded = usedPages(unpacked('core.dump', { chunkSize: system.pages * MEMORY_PAGE }));
const files = untar(unpacked('tex_files.tar'));

async function runTex(program: string): Promise<TexReply> {
  let log = '';
  // The system has no other way to report.
  console.log = (line: string) => {
    if (log.length < LONGEST_LOG) log += `${line}\n`;
  };
  system.setShowConsole();
  const memory = new WebAssembly.Memory({ initial: system.pages, maximum: system.pages });
  for (const [offset, page] of preloaded) new Uint8Array(memory.buffer).set(page, offset);
  system.setMemory(memory.buffer);
  system.writeFileSync('input.tex', Buffer.from(`\n${program}`));
  system.setInput(' input.tex \n\\end\n');
  system.setFileLoader(async (path) => files.get(path.replace(/^\/tex_files\/(\.\/)?/, '')));
  try {
    const instance = await WebAssembly.instantiate(code, { library: system, env: { memory } });
    await system.executeAsync(instance.exports);
    return { log, dvi: Buffer.from(system.readFileSync('input.dvi')).toString('base64') };
  } catch {
    // The log says why there is no DVI file.
    return { log, dvi: undefined };
  } finally {
    system.deleteEverything();
  }
}

parentPort?.on('message', async (program: string) => parentPort?.postMessage(await runTex(program)));
