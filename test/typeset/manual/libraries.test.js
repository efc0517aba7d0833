import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildSite } from '../../../src/site/build.ts';
import { buildFiles, folderWith, latex } from '../../support/build.js';

const r = String.raw;
const main = (body, preamble = '') =>
  r`\documentclass{article}${preamble}\begin{document}${body}\end{document}`;

test.each(['Types', 'Types.tex', 'Other.Types'])(
  '%s of a session that is absent is left out with a warning',
  async (name) => {
    const { diagnostics, text } = await buildFiles({
      ROOT: 'session Doc = HOL + document_theories Other.Types',
      'document/root.tex': main(r`a \input{${name}} b`),
    });
    expect(diagnostics).toMatchObject(Array(2).fill({ severity: 'warning', code: 'missing-theory' }));
    expect(text).toBe('a b');
  },
);

test(r`\input of a known package loads it`, async () => {
  const { codes, text } = await latex(r`a\xspace b`, { preamble: r`\input xspace.sty ` });
  expect([codes, text]).toEqual([[], 'a b']);
});

describe.each(['~~', '$ISABELLE_HOME'])('document files in %s', (home) => {
  const session = (folder) => ({
    [`${folder}/ROOT`]: `session Doc = HOL + document_files (in "${home}/src/Doc") "own.sty"`,
    [`${folder}/document/root.tex`]: main(r`\own`, r`\usepackage{own}`),
  });
  const style = { 'isabelle/src/Doc/own.sty': r`\def\own{found}` };

  test("are found in Isabelle's own tree", async () => {
    const files = { ...style, ...session('isabelle/src/HOL'), 'isabelle/ROOTS': 'src/HOL' };
    expect(await buildFiles(files, { source: 'isabelle' })).toMatchObject({ codes: [], text: 'found' });
  });

  test.each(['isabelle/src/HOL', 'mine'])('need --allow from %s', async (source) => {
    const folder = folderWith({ ...style, ...session(source) });
    const sources = [join(folder, source)];
    expect((await buildSite({ sources })).diagnostics[0].hint).toContain('--allow');
    expect((await buildSite({ sources, allow: [join(folder, 'isabelle')] })).diagnostics).toEqual([]);
  });
});
