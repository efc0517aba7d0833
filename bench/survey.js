// Builds every document below a folder, and ranks what is not supported. Run `npm run compile` first.
import { fork } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { Diagnostics } from '../dist/base/source/diagnostics.js';
import { discoverManuals } from '../dist/typeset/manual/discover.js';
import { isSupported, summary } from './survey-ranking.js';

const USAGE = `Usage: node bench/survey.js FOLDER [SESSION...] [options]

Builds, in memory, each session below FOLDER that has a root.tex, or only those named.

  --results FILE   keep each document's diagnostics here; a later run updates them
  --failing        build only what FILE has as crashed, hung or unsupported
  --allow FOLDER   a further folder that documents may read from
  --cache FOLDER   keep converted figures here
  --no-pictures    do not draw TikZ pictures, which takes most of the time; their faults are then not counted
  --timeout N      seconds for one document (120)
  --jobs N         documents to build at once (1)`;

const RESULTS_VERSION = 1;

function foldersWithRoot(folder) {
  const entries = readdirSync(folder, { withFileTypes: true });
  const below = entries.filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'));
  const own = entries.some((entry) => entry.isFile() && entry.name === 'ROOT') ? [folder] : [];
  return [...own, ...below.flatMap((entry) => foldersWithRoot(join(folder, entry.name)))];
}

function documentsBelow(folder) {
  const documents = new Map();
  for (const source of foldersWithRoot(folder)) {
    for (const { name, session } of discoverManuals(source, [], new Diagnostics())) {
      if (
        session &&
        existsSync(join(session.folder, 'document', 'root.tex')) &&
        session.documentFiles.length > 0
      )
        documents.set(name, { name, source });
    }
  }
  return [...documents.values()];
}

const workerArguments = process.argv.filter((argument) => argument === '--no-pictures');

/** A child process that builds documents. One that dies or overruns is replaced. */
class Builder {
  #child;

  build(options, seconds) {
    this.#child ??= fork(join(import.meta.dirname, 'survey-worker.js'), workerArguments);
    const child = this.#child;
    return new Promise((done) => {
      const finish = (result) => {
        clearTimeout(timer);
        child.removeAllListeners('message').removeAllListeners('exit');
        if (result.failure) this.stop();
        done(result);
      };
      const fail = (failure) => finish({ failure, diagnostics: [] });
      const timer = setTimeout(() => fail(`hang: not built after ${seconds} s`), seconds * 1000);
      child.on('message', finish).on('exit', (code, signal) => fail(`crash: ended with ${signal ?? code}`));
      child.send(options);
    });
  }

  stop() {
    this.#child?.kill('SIGKILL');
    this.#child = undefined;
  }
}

function readResults(path) {
  const stored = path && existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
  return new Map(stored?.version === RESULTS_VERSION ? stored.results.map((one) => [one.name, one]) : []);
}

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    results: { type: 'string' },
    failing: { type: 'boolean' },
    allow: { type: 'string', multiple: true, default: [] },
    'no-pictures': { type: 'boolean' },
    cache: { type: 'string' },
    timeout: { type: 'string', default: '120' },
    jobs: { type: 'string', default: '1' },
  },
});
const [folder, ...names] = positionals;
if (!folder || !existsSync(folder) || (options.failing && !options.results)) {
  console.error(USAGE);
  process.exit(2);
}

const results = readResults(options.results);
const documents = documentsBelow(resolve(folder));
const unknown = names.filter((name) => !documents.some((document) => document.name === name));
if (unknown.length > 0) {
  console.error(`No document below ${folder} is called ${unknown.join(' or ')}`);
  process.exit(2);
}
const queue = documents
  .filter(({ name }) => names.length === 0 || names.includes(name))
  .filter(({ name }) => !options.failing || !results.has(name) || !isSupported(results.get(name)));

function save() {
  const stored = { version: RESULTS_VERSION, results: [...results.values()] };
  if (options.results) writeFileSync(options.results, JSON.stringify(stored));
}

async function work() {
  const builder = new Builder();
  for (let next = queue.shift(); next; next = queue.shift()) {
    const { name, source } = next;
    const start = performance.now();
    const site = {
      sources: [source],
      sessions: [name],
      allow: [folder, ...options.allow],
      cache: options.cache,
    };
    const result = await builder.build(site, Number(options.timeout));
    results.set(name, { name, milliseconds: Math.round(performance.now() - start), ...result });
    if (queue.length % 20 === 0) save();
  }
  builder.stop();
}

await Promise.all(Array.from({ length: Number(options.jobs) }, work));
save();
const shown = [...results.values()].filter(({ name }) => names.length === 0 || names.includes(name));
console.log(summary(shown));
process.exitCode = shown.some(({ failure }) => failure) ? 1 : 0;
