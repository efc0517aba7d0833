import { describe, expect, test } from 'vitest';
import { isFundamental } from '../../src/site/output/soundness.ts';
import { buildFiles } from '../support/build.js';

const r = String.raw;
const CONFLICT = '<<<<<<< HEAD\nours\n=======\ntheirs\n>>>>>>> topic\n';
const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 12\n`;
const thy = (body) => `theory A imports Main begin\n${body}\nend\n`;
const tex = (body, preamble = '') =>
  r`\documentclass{article}${preamble}\begin{document}${body}\end{document}`;
const bytes = (text) => Buffer.from(text, 'latin1');

describe('a warning names the cause', () => {
  test.each([
    [{ 'A.thy': thy(`text ‹\n${CONFLICT}›`) }, 'A.thy:3:1', 'merge conflict'],
    [{ 'a.md': `# A\n\n${CONFLICT}` }, 'a.md:3:1', 'merge conflict'],
    [{ 'root.tex': tex(`\n${CONFLICT}`) }, 'root.tex:2:1', 'merge conflict'],
    [{ 'A.thy': POINTER }, 'A.thy:1:1', 'Git LFS'],
    [{ 'a.md': '![](a.png)', 'a.png': POINTER }, 'a.png:1:1', 'Git LFS'],
    [{ 'A.thy': 'theory A imports Main begin\nlemma P by simp\n' }, 'A.thy:2:12', 'before its end'],
    [{ 'A.thy': 'theory A imports Main begin\ncontext begin\nend\n' }, 'A.thy:3:1', 'before its end'],
    [{ 'A.thy': 'theory A = Main:\nconsts' }, 'A.thy:2:1', 'before its end'],
    [{ 'a.md': '---\ntags: x\nDraft: true\n---\n' }, 'a.md:3:1', 'Did you mean draft?'],
    [{ 'a.md': '---\ntitel: A\n---\n' }, 'a.md:2:1', 'Did you mean title?'],
    [{ 'a.md': '---\ndraft: yes\n---\n' }, 'a.md:2:1', 'should be a boolean'],
    [{ 'a.md': '---\ndraft:true\n---\n' }, 'a.md:2:1', 'a colon, a space'],
    [{ 'a.md': '\n---\ndraft: true\n---\n' }, 'a.md:2:1', 'a blank line comes before'],
    [{ 'a.md': '+++\ndraft = true\n+++\n' }, 'a.md:1:1', 'starts with +++'],
    [{ 'a.md': '---\ndraft: true\n\nText' }, 'a.md:1:1', 'no line of three hyphens ends it'],
  ])('%j', async (files, place, cause) => {
    const { diagnostics, places } = await buildFiles(files);
    const [{ severity, message, hint }] = diagnostics;
    expect([places, severity, `${message} ${hint}`]).toEqual([
      [place],
      'warning',
      expect.stringContaining(cause),
    ]);
  });

  test.each([
    { 'a.md': 'Title\n=======\n\n>>>>>>> quoted\n\n    <<<<<<< HEAD\n    =======\n    >>>>>>> topic' },
    { 'a.md': '---\nborder: 1\nlayout: page\n---\n' },
    { 'a.md': '\n---\n\nA rule comes first.' },
    { 'root.tex': r`\documentclass{article}\begin{document}\input{rest}`, 'rest.tex': r`\end{document}` },
    { 'A.thy': thy('notepad begin have P oops') },
    { 'A.thy': `${thy('locale l begin end (*<*)')}(*>*) (* the rest *)` },
  ])('but not for %j', async (files) => {
    expect((await buildFiles(files)).codes).toEqual([]);
  });
});

describe('a declared encoding is honoured', () => {
  const inputenc = (name) => r`\usepackage[${name}]{inputenc}`;
  const ERDOS = 'Erd\xf5s';
  test.each([
    ['in the main file', { 'root.tex': bytes(tex(ERDOS, inputenc('latin2'))) }, 'Erdős'],
    [
      'for a file that it reads',
      { 'root.tex': tex(r`\input{in/a}`, inputenc('cp1250')), 'in/a.tex': bytes(ERDOS) },
      'Erdős',
    ],
    ['in a preamble', { 'root.tex': bytes(tex(ERDOS, r`\input{p}`)), 'p.tex': inputenc('latin2') }, 'Erdős'],
    [
      'for a theory',
      { 'document/root.tex': tex(r`\input{A}`, inputenc('latin2')), 'A.thy': bytes(thy(`text "${ERDOS}"`)) },
      'Erdős',
    ],
    ['by an editor', { 'root.tex': bytes(`% !TeX encoding = ISO-8859-2\n${tex(ERDOS)}`) }, 'Erdős'],
    ['for Cyrillic', { 'root.tex': bytes(tex('\xe4\xc1', inputenc('koi8-r'))) }, 'Да'],
    ['for the euro', { 'root.tex': bytes(tex('5\xa4', inputenc('latin9'))) }, '5€'],
    ['for the Mac', { 'root.tex': bytes(tex('G\x9adel', inputenc('applemac'))) }, 'Gödel'],
    ['for DOS', { 'root.tex': bytes(tex('G\x94del', inputenc('cp850'))) }, 'Gödel'],
    ['unless the file is UTF-8', { 'root.tex': tex('Erdős', inputenc('latin2')) }, 'Erdős'],
  ])('%s', async (_, files, word) => {
    const { text, codes } = await buildFiles(files);
    expect([text, codes]).toEqual([expect.stringContaining(word), []]);
  });

  test.each([
    [inputenc('next'), ['unsupported-encoding', 'legacy-encoding']],
    [`%${inputenc('latin2')}\n`, ['legacy-encoding']],
  ])('or else the guess is reported: %s', async (preamble, codes) => {
    expect((await buildFiles({ 'root.tex': bytes(tex(ERDOS, preamble)) })).codes).toEqual(codes);
  });
});

describe('a previous site is kept', () => {
  const ROOT = 'session S = HOL + theories A document_files "root.tex"\n';
  const GOOD = { ROOT, 'A.thy': thy(''), 'document/root.tex': tex(r`\input{session}`) };
  test.each([
    [true, { ROOT: ROOT.replace('+', '') }],
    [true, { ROOT: `${ROOT}(* open` }],
    [true, { ROOT: POINTER }],
    [true, { ROOT: '' }],
    [true, { 'document/root.tex': '\0'.repeat(99) }],
    [true, { 'document/root.tex': r`\documentclass{article}\begin{document}\input{session}` }],
    [true, { 'document/root.tex': r`\documentclass{article}\title{T}` }],
    [true, { 'document/root.tex': '' }],
    [true, { 'document/root.tex': POINTER }],
    [
      true,
      {
        ROOT: ROOT.replace('_files', '_files (in elsewhere)').replace('S =', 'S in sub ='),
        'sub/A.thy': thy(''),
      },
    ],
    [false, { 'A.thy': thy('text ‹open') }],
    [false, { 'A.thy': '' }],
    [false, { ROOT: ROOT.replace('A', 'A B') }],
  ])('%s: %j', async (isKept, files) => {
    const { diagnostics } = await buildFiles({ ...GOOD, ...files });
    expect(diagnostics).not.toEqual([]);
    expect(diagnostics.some((each) => isFundamental(each, []))).toBe(isKept);
  });
});
