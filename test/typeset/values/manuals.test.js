import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Diagnostics } from '../../../src/base/source/diagnostics.ts';
import { buildSite } from '../../../src/site/build.ts';
import { discoverManuals } from '../../../src/typeset/manual/discover.ts';
import { loadManual } from '../../../src/typeset/manual/load.ts';
import { ownSurroundings } from '../../../src/typeset/manual/surroundings.ts';
import { ManualValues } from '../../../src/typeset/values/manual-values.ts';
import { folderWith } from '../../support/build.js';
import { CLI, run } from '../../support/cli.js';
import { hasShared, shared } from '../../support/shared.js';

describe.skipIf(!hasShared)('with real manuals', () => {
  const isabelleOutput = shared('isabelle-output/2024');

  /** The exact values of a theory of the Tutorial after an edit, each with its antiquotation's first line. */
  function valuesAfter(edit) {
    const source = edit(readFileSync(shared('corpus/2024/src/Doc/Tutorial/Inductive/Even.thy'), 'utf8'));
    const diagnostics = new Diagnostics();
    const [manual] = discoverManuals(folderWith({ 'Even.thy': source }), [], diagnostics);
    const { forValues, theories } = loadManual(manual, ownSurroundings(), diagnostics);
    const values = new ManualValues({ ...forValues, isabelleOutput }).take(theories[0].theory);
    const asked = (offset) => /^.*?(\}|\\<close>)/s.exec(source.slice(offset))[0];
    return [...values]
      .filter(([, { origin }]) => origin === 'output')
      .map(([offset, { text }]) => `${asked(offset)} → ${text}`);
  }

  test.each([
    ['a new paragraph', (text) => text.replace(/^text ?\\<open>/m, '$&Also @{thm refl} holds.\n\n'), 0],
    [
      'two paragraphs swapped',
      (text) => text.replace(/^(text ?\\<open>\n)((?:.+\n)+\n)((?:.+\n)+\n)/m, '$1$3$2'),
      0,
    ],
    [
      'a changed antiquotation',
      (text) => text.replace('\\<^term>\\<open>even\\<close>', '\\<^term>\\<open>odd\\<close>'),
      1,
    ],
    ['a changed lemma', (text) => text.replace('lemma even_imp_dvd:', 'lemma even_imp_dvd [simp]:'), 1],
  ])('%s misplaces no value', (_, edit, leastLost) => {
    const before = valuesAfter((text) => text);
    const after = valuesAfter((text) => {
      expect(edit(text)).not.toBe(text);
      return edit(text);
    });
    expect(before).toEqual(expect.arrayContaining(after));
    expect(after.length).toBeGreaterThan(leastLost ? 5 : before.length - 1);
    expect(after.length).toBeLessThanOrEqual(before.length - leastLost);
  });

  test('captured values give the same site, byte for byte', async () => {
    const folder = folderWith({});
    cpSync(shared('corpus/2024/src/HOL'), folder, { recursive: true });
    const options = { sources: [folder], sessions: ['HOL-Imperative_HOL'] };
    const exact = await buildSite({ ...options, isabelleOutput });
    const args = [
      CLI,
      'capture',
      folder,
      '--session',
      'HOL-Imperative_HOL',
      '--isabelle-output',
      isabelleOutput,
    ];
    expect((await run(process.execPath, args)).status).toBe(0);
    expect(existsSync(join(folder, 'Imperative_HOL/HOL-Imperative_HOL.values.json'))).toBe(true);
    const captured = await buildSite(options);
    expect(captured.values).toEqual({ captured: exact.values.output });
    expect(captured.pages).toEqual(exact.pages);
    const bytes = ({ assets }) =>
      assets.map(({ path, content }) => `${path} ${Buffer.from(content).toString('base64')}`);
    expect(bytes(captured)).toEqual(bytes(exact));
  });
});
