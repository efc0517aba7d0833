import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const PROJECT = resolve(import.meta.dirname, '..');
export const ISADOC = join(
  PROJECT,
  JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8')).bin.isadoc,
);
export const ELEVENTY = join(PROJECT, 'node_modules/@11ty/eleventy/cmd.cjs');

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The wall time and peak memory of a whole Node process, with all its threads. */
export function measure(cwd, ...args) {
  const start = performance.now();
  const { output, stdout, stderr } = spawnSync(
    process.execPath,
    ['--require', join(PROJECT, 'bench/peak-memory.cjs'), ...args],
    {
      cwd,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    },
  );
  const seconds = (performance.now() - start) / 1000;
  if (!stdout.includes('Wrote')) throw new Error(`${args.join(' ')} wrote nothing:\n${stderr.slice(-2000)}`);
  return { seconds, megabytes: Number(output[3]) / 1024, stdout };
}

/** The median of each piece of work. They take turns, so that a change in the machine's load meets all alike. */
export function medians(rounds, works) {
  const runs = Array.from({ length: rounds }, () => works.map((work) => work()));
  return works.map((_, index) => ({
    seconds: median(runs.map((round) => round[index].seconds)),
    megabytes: median(runs.map((round) => round[index].megabytes)),
  }));
}

export function bytesOf(folder, extension) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(extension));
  return names.reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
}
