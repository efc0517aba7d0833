// Measures the speed targets of docs/performance.md. It needs the manuals in ../shared.
import { execFileSync } from 'node:child_process';
import { appendFileSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { install, refusals } from './install.js';
import { timeKeys, timeSaves } from './interactive.js';
import { bytesOf, ELEVENTY, ISADOC, measure, median, medians, PROJECT } from './measure.js';
import {
  copyIsarRef,
  theoryOfLeaf,
  writableCopy,
  writeMarkdownSite,
  writeRepeatedIsarRef,
} from './workloads.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    archive: { type: 'string' },
    isabelle: { type: 'string' },
    isarmathlib: { type: 'string' },
    cache: { type: 'string' },
    earlier: { type: 'string' },
    rounds: { type: 'string', default: '7' },
  },
});
const rounds = Number(values.rounds);
const DOC = resolve(PROJECT, '../shared/corpus/2024/src/Doc');
const scratch = mkdtempSync(join(tmpdir(), 'isadoc-bench-'));
const SITE = join(scratch, 'site');

const CACHE = resolve(values.cache ?? join(scratch, 'cache'));

/** An earlier release's command line. Seconds from another machine mean something only beside its seconds on this one. */
const EARLIER = values.earlier && resolve(values.earlier);

const buildWith = (cli, args) => measure(scratch, cli, 'build', ...args, '-o', SITE, '--cache', CACHE);
const buildAgain = (...args) => buildWith(ISADOC, args);

/** Cold but for the figures. It still pays for keeping its manuals. */
function buildColdWith(cli, args) {
  for (const folder of [SITE, join(CACHE, 'manuals-1')]) rmSync(folder, { recursive: true, force: true });
  return buildWith(cli, args);
}
const build = (...args) => buildColdWith(ISADOC, args);

/** Times cold builds, in turn with the earlier release's. The site that stays is this release's. */
function timeCold(work, count, ...args) {
  const clis = EARLIER ? [EARLIER, ISADOC] : [ISADOC];
  const [ours, earlier] = medians(
    count,
    clis.map((cli) => () => buildColdWith(cli, args)),
  ).reverse();
  if (earlier) compare(work, 'the earlier release', [ours, earlier]);
  else console.log(`${work}: ${figures(ours)}`);
  return ours;
}

function eleventy(folder) {
  rmSync(join(folder, '_site'), { recursive: true, force: true });
  return measure(folder, ELEVENTY, '--quiet');
}

const figures = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;
const spread = (times) =>
  `median ${median(times).toFixed(0)} ms, slowest ${Math.max(...times).toFixed(0)} ms`;

function compare(work, baseline, [ours, theirs]) {
  const ratios = `${(ours.seconds / theirs.seconds).toFixed(2)} times the time, ${(ours.megabytes / theirs.megabytes).toFixed(2)} times the memory`;
  console.log(`${work}: ${figures(ours)}; ${baseline}: ${figures(theirs)}; ${ratios}`);
}

async function search(work, queries, page = 'index.html') {
  const browser =
    process.env.ISADOC_CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  const typed = await timeKeys(join(SITE, page), queries, browser);
  const groups = {
    'first keys': typed.map(({ cold }) => cold[0]),
    'further keys': typed.flatMap(({ cold }) => cold.slice(1)),
    'keys with all loaded': typed.flatMap(({ loaded }) => loaded),
  };
  for (const [name, keys] of Object.entries(groups)) {
    const [first, all] = [keys.map((key) => key.first), keys.map((key) => key.all)];
    console.log(`${work}, ${keys.length} ${name}: first hits ${spread(first)}; all ${spread(all)}`);
  }
}

const isarRef = () => build(DOC, '--session', 'Isar_Ref');

const BENCHMARKS = {
  manual() {
    const markdown = join(scratch, 'markdown');
    const bytes = bytesOf(join(DOC, 'Isar_Ref'), '.thy');
    writeMarkdownSite(markdown, bytes, 14);
    compare(
      'Isar_Ref',
      `Eleventy on ${(bytes / 1000).toFixed(0)} KB of Markdown`,
      medians(rounds, [isarRef, () => eleventy(markdown)]),
    );
  },
  small() {
    const empty = join(scratch, 'empty');
    mkdirSync(empty);
    compare(
      'Sledgehammer',
      'Eleventy on nothing',
      medians(rounds, [() => build(DOC, '--session', 'Sledgehammer'), () => eleventy(empty)]),
    );
  },
  large() {
    const large = join(scratch, 'large');
    writeRepeatedIsarRef(DOC, large, 10);
    compare(
      'Ten times Isar_Ref',
      'once',
      medians(Math.min(rounds, 3), [() => build(large, '--session', 'Isar_Ref'), isarRef]),
    );
  },
  async serve() {
    const clis = EARLIER ? [ISADOC, EARLIER] : [ISADOC];
    const times = clis.map(() => []);
    for (let round = 0; round < Math.min(rounds, 5); round++) {
      for (const [position, cli] of clis.entries()) {
        const folder = mkdtempSync(join(scratch, 'served-'));
        const theory = join(copyIsarRef(DOC, folder), 'Proof.thy');
        const saving = { cli, folder, session: 'Isar_Ref', theory, page: 'proofs.html', saves: 9 };
        times[position].push(...(await timeSaves(saving)));
      }
    }
    console.log(`Saving a chapter of Isar_Ref: ${times.map(spread).join('; the earlier release: ')}`);
  },
  async library() {
    if (!values.isarmathlib) return console.log('IsarMathLib is measured with --isarmathlib FOLDER');
    const folder = writableCopy(values.isarmathlib, join(scratch, 'library'));
    const [cold] = medians(Math.min(rounds, 3), [() => build(folder)]);
    const theory = join(folder, 'Group_ZF.thy');
    const saving = { folder, session: 'IsarMathLib', theory, page: 'groups-introduction.html', saves: 5 };
    for (const isHasty of [false, true]) {
      const times = await timeSaves({ ...saving, isHasty });
      const share = (median(times) / 1000 / cold.seconds).toFixed(2);
      const work = `Saving a theory of IsarMathLib${isHasty ? ' during a build' : ''}`;
      console.log(`${work}: ${spread(times)}; cold: ${figures(cold)}; ${share} times the time`);
    }
  },
  session() {
    if (!values.isabelle) return console.log('HOL-Analysis is measured with --isabelle FOLDER');
    timeCold(
      'HOL-Analysis',
      Math.min(rounds, 3),
      resolve(values.isabelle, 'src/HOL'),
      '--session',
      'HOL-Analysis',
    );
  },
  async search() {
    isarRef();
    const queries = ['apply_end', 'print_theorems', 'proof state', 'simp', 'inductoin'];
    await search('Search on Isar_Ref', queries);
    build(resolve(DOC, '..'));
    await search('Search on the manuals of 2024', queries, 'Isar_Ref/index.html');
    if (!values.isabelle) return;
    build(resolve(values.isabelle, 'src/HOL'), '--session', 'HOL');
    await search('Search on HOL', ['rev_map', 'finite', 'wellfounded', 'least upper', 'inj_no']);
  },
  install() {
    const { packages, bytes, diskBytes, tarballBytes } = install(join(scratch, 'installed'));
    const [files, disk, tarball] = [bytes, diskBytes, tarballBytes].map(
      (size) => `${(size / 1e6).toFixed(1)} MB`,
    );
    console.log(
      `Installing the tarball of ${tarball}: ${Object.keys(packages).length} packages, ${files} of files, ${disk} on disk`,
    );
    console.log(
      `Refused by --engine-strict on Node 20, 22 or 24: ${refusals(packages).join(', ') || 'none'}`,
    );
  },
  async archive() {
    if (!values.archive) return console.log('The archive is measured with --archive FOLDER');
    const archive = writableCopy(values.archive, join(scratch, 'archive'));
    // This draws the pictures.
    if (!values.cache) timeCold('The archive with its pictures', 1, archive);
    const result = timeCold('The archive', 1, archive);
    const again = Math.min(rounds, 3);
    compare('The archive again', 'cold', [...medians(again, [() => buildAgain(archive)]), result]);
    const theory = theoryOfLeaf(archive);
    function withLeafChanged() {
      appendFileSync(theory, '\n');
      return buildAgain(archive);
    }
    compare('The archive with a leaf changed', 'cold', [...medians(again, [withLeafChanged]), result]);
    await search('Search on the archive', ['Kleene_Algebra', 'dijkstra', 'Jinja', 'red black']);
  },
};

try {
  const unknown = positionals.filter((name) => !(name in BENCHMARKS));
  if (unknown.length > 0) throw new Error(`The benchmarks are ${Object.keys(BENCHMARKS).join(', ')}`);
  if (!existsSync(DOC)) throw new Error(`The benchmarks need the manuals in ${DOC}`);
  console.log(`Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0].model}`);
  for (const name of positionals.length > 0 ? positionals : Object.keys(BENCHMARKS)) await BENCHMARKS[name]();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
