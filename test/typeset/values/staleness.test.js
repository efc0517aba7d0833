import { mkdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Diagnostics } from '../../../src/base/source/diagnostics.ts';
import { buildSite } from '../../../src/site/build.ts';
import { captureManual } from '../../../src/typeset/manual/capture.ts';
import { discoverManuals } from '../../../src/typeset/manual/discover.ts';
import { outputAdvice } from '../../../src/typeset/values/output-command.ts';
import { folderWith, textOf } from '../../support/build.js';
import { block, command, isa, outputFile } from './support.js';

const thy = (name, imports, body) => `theory ${name} imports ${imports} begin\n${body}\nend\n`;
const A_BODY = 'ML_file ‹own.ML› text ‹First @{thm a} then @{thm b}.›';
const latexOfA = (first, second) =>
  outputFile(
    [command('ML_file', ' own.ML'), block(`First ${isa(first)} then ${isa(second)}.`)],
    ' A imports Shown Silent Lib.L begin',
  );

/** The theory A depends on a source of each kind. B depends on none. */
const FILES = {
  's/ROOT': 'session S = Lib + theories [document = false] Silent theories Shown A B',
  's/A.thy': thy('A', 'Shown Silent Lib.L', A_BODY),
  's/B.thy': thy('B', 'Main', 'text ‹Last @{thm c}.›'),
  's/Shown.thy': thy('Shown', 'Main', 'term shown (*<*)term hidden(*>*)'),
  's/Silent.thy': thy('Silent', 'Main', 'term silent ML_file "ml/imported.ML" text ‹@{thm unprinted}›'),
  's/own.ML': 'val own = 1',
  's/ml/imported.ML': 'val imported = 1',
  'Lib/ROOT': 'session Lib = HOL + theories L',
  'Lib/L.thy': thy('L', 'Deep', 'term library'),
  'Lib/Deep.thy': thy('Deep', 'Main', 'term deep ML_file ‹deep.ML›'),
  'Lib/deep.ML': 'val deep = 1',
};
const OUTPUT = {
  'out/A.tex': latexOfA('one', 'two'),
  'out/B.tex': outputFile([block(`Last ${isa('three')}.`)], ' B imports Main begin'),
  'out/Shown.tex': outputFile([command('term', ' shown')], ' Shown imports Main begin'),
};

/** A project that Isabelle has been run on, with a clock by which each step comes a minute after the one before. */
function project() {
  const folder = folderWith({});
  const at = (name) => join(folder, name);
  const known = new Set();
  let clock = 1e9;
  const settings = { isabelleOutput: at('out'), library: [at('Lib')] };
  const self = {
    at,
    read: (name) => readFileSync(at(name), 'utf8'),
    write(files) {
      clock += 60;
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(at(name)), { recursive: true });
        writeFileSync(at(name), content);
        utimesSync(at(name), clock, clock);
        known.add(name);
      }
    },
    edit: (name, from, to) => self.write({ [name]: self.read(name).replace(from, to) }),
    /** Gives all files one date, as a checkout does. */
    checkOut: () => self.write(Object.fromEntries([...known].map((name) => [name, self.read(name)]))),
    capture(overrides) {
      const diagnostics = new Diagnostics();
      const [source] = discoverManuals(at('s'), [], diagnostics);
      const { content, count } = captureManual(source, { ...settings, ...overrides }, diagnostics);
      const faults = diagnostics.all
        .filter(({ severity }) => severity !== 'note')
        .map(({ severity }) => severity);
      if (!faults.includes('error')) self.write({ 's/S.values.json': content });
      return { count, faults };
    },
    /** The exact values that the site shows. */
    async shown(overrides) {
      const { pages } = await buildSite({ sources: [at('s')], library: settings.library, ...overrides });
      const body = pages.filter(({ kind }) => kind !== 'index');
      const text = textOf(body.map(({ content }) => content).join(''));
      return text.match(/\b(one|two|three|new)\b/g).join(' ');
    },
    withOutput: () => self.shown(settings),
  };
  self.write(FILES);
  self.write(OUTPUT);
  return self;
}

const EDITS = [
  ['s/Shown.thy', 'shown'],
  ['s/Shown.thy', 'hidden'],
  ['s/Silent.thy', 'silent'],
  ['s/own.ML', 'own'],
  ['s/ml/imported.ML', 'imported'],
  ['Lib/L.thy', 'library'],
  ['Lib/Deep.thy', 'deep'],
  ['Lib/deep.ML', 'deep'],
];

describe.each(EDITS)('an edit to %s (%s)', (name, word) => {
  test("makes Isabelle's output stale for what depends on it", async () => {
    const it = project();
    it.edit(name, word, 'changed');
    expect(await it.withOutput()).toBe('three');
  });

  test('makes captured values stale, and the old output does not freshen them, whatever the dates', async () => {
    const it = project();
    it.capture();
    it.edit(name, word, 'changed');
    it.checkOut();
    expect(it.capture().faults).toEqual(['error']);
    expect([await it.shown(), await it.withOutput()]).toEqual(['three', 'three']);
  });
});

test('output that Isabelle has written again is taken, though it is the same', async () => {
  const it = project();
  it.capture();
  it.edit('s/own.ML', '1', '2');
  it.write(OUTPUT);
  expect(it.capture()).toEqual({ count: 3, faults: [] });
  expect(await it.shown()).toBe('one two three');
});

test('a copy of the sources is no edit', async () => {
  const it = project();
  it.write(FILES);
  expect(await it.withOutput()).toBe('one two three');
});

test('captured values need no library, and survive prose and other line ends in what they depend on', async () => {
  const it = project();
  it.write({ 's/own.ML': 'a\nb' });
  it.write(OUTPUT);
  it.capture();
  it.edit('s/own.ML', '\n', '\r\n');
  it.edit('Lib/L.thy', 'begin', 'begin text ‹More prose›');
  expect([await it.shown(), await it.shown({ library: [] })]).toEqual(['one two three', 'one two three']);
});

describe('capture', () => {
  const swap = (it) => it.edit('s/A.thy', '@{thm a} then @{thm b}', '@{thm b} then @{thm a}');

  test.each(['checkOut', 'rewriting the output', 'nothing'])('swaps no values after %s', async (step) => {
    const it = project();
    it.capture();
    swap(it);
    if (step === 'checkOut') it.checkOut();
    if (step === 'rewriting the output') it.write(OUTPUT);
    expect(it.capture()).toEqual({ count: 3, faults: [] });
    expect([await it.shown(), await it.withOutput()]).toEqual(['two one three', 'two one three']);
  });

  test('takes nothing for a theory that was edited after Isabelle ran', () => {
    const it = project();
    swap(it);
    expect(it.capture()).toEqual({ count: 1, faults: ['warning'] });
  });

  test('keeps the values that the output lacks, with what they depend on', async () => {
    const it = project();
    it.capture();
    rmSync(it.at('out/A.tex'));
    it.edit('out/B.tex', 'three', 'new');
    expect(it.capture({ library: [] })).toEqual({ count: 3, faults: [] });
    expect(await it.shown()).toBe('one two new');
    writeFileSync(it.at('Lib/L.thy'), thy('L', 'Deep', 'term changed'));
    utimesSync(it.at('Lib/L.thy'), 0, 0);
    expect(await it.shown()).toBe('new');
  });

  test('tells apart equal antiquotations whose values differ', async () => {
    const it = project();
    it.edit('s/A.thy', /thm \w/g, 'next');
    it.write(OUTPUT);
    it.capture();
    expect(await it.shown()).toBe('one two three');
  });
});

describe('a file of format 1', () => {
  // As isadoc 0.1.0 wrote it for these sources.
  function released() {
    const it = project();
    it.write({ 's/S.values.json': readFileSync(join(import.meta.dirname, 'format-1.values.json'), 'utf8') });
    return it;
  }

  test('opens whole, and is carried over whole', async () => {
    const it = released();
    expect(await it.shown()).toBe('one two three');
    it.capture({ isabelleOutput: folderWith({}) });
    expect([JSON.parse(it.read('s/S.values.json')).version, await it.shown()]).toEqual([2, 'one two three']);
  });

  test.each(EDITS)('goes stale with an edit to %s (%s)', async (name, word) => {
    const it = released();
    it.edit(name, word, 'changed');
    expect([it.capture().faults, await it.shown()]).toEqual([['error'], 'three']);
  });

  test('is not freshened by old output of the same date', () => {
    const it = released();
    it.edit('s/Silent.thy', 'silent', 'changed');
    it.checkOut();
    expect(it.capture().faults).toEqual(['error']);
  });
});

test("the advice names ROOT's document_output if it is there, and else the command that makes one", () => {
  const folder = folderWith({
    ROOT: 'session S in sub = HOL + options [document_output = "made"] theories A',
  });
  const advice = () =>
    outputAdvice(discoverManuals(folder, [], new Diagnostics()).map(({ session }) => session));
  expect(advice()).toContain(`isabelle document -d ${folder} -S output S and pass --isabelle-output output`);
  mkdirSync(join(folder, 'sub/made'), { recursive: true });
  expect(advice()).toContain(`--isabelle-output ${folder}/sub/made,`);
});
