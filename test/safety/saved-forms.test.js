import { mkdirSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SourceFile } from '../../src/base/source/source-file.ts';
import { Symbols } from '../../src/read/isabelle/symbols.ts';
import { below, buildFiles, folderWith, latex, prose, theory } from '../support/build.js';
import { MANUAL, siteAt } from './manual.js';

const r = String.raw;
const each = (save) =>
  Object.fromEntries(Object.entries(MANUAL).map(([name, text]) => [name, save(text, name)]));
const clean = async () => (await siteAt(folderWith(MANUAL))).site;

const SIGNS = { open: '‹', close: '›', '^sub': '⇩', '^emph': '∗', '^item': '▪', comment: '―', newline: '⏎' };
const symbols = new Symbols();
const typed = (text) =>
  symbols.decode(text.replace(/\\<(\^?\w+)>/g, (symbol, name) => SIGNS[name] ?? symbol));

describe('the same site comes from files saved with', () => {
  test.each([
    ['a byte-order mark', (text) => `\ufeff${text}`],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['CR', (text) => text.replaceAll('\n', '\r')],
    ['UTF-16LE', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['UTF-16BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['no final newline', (text) => text.trimEnd()],
    ['decomposed accents', (text) => text.normalize('NFD')],
    ['Unicode symbols', typed],
    ['both spellings of symbols', (text) => text.replaceAll(r`\<open>`, '‹').replace(r`\<alpha>`, 'α')],
  ])('%s', async (_, save) => {
    const { site, codes } = await siteAt(folderWith(each(save)));
    expect(codes).toEqual([]);
    expect(site).toEqual(await clean());
  });

  test('tabs, which code keeps', async () => {
    const { site, codes } = await siteAt(folderWith(each((text) => text.replaceAll(' '.repeat(8), '\t'))));
    const pages = site.pages.map(({ content }) => content.replaceAll('\t', ' '.repeat(8)));
    expect([codes, pages]).toEqual([[], (await clean()).pages.map(({ content }) => content)]);
  });

  test('Windows-1252, with a note for each', async () => {
    const save = (text) => Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1');
    const { site, diagnostics } = await siteAt(folderWith(each(save)));
    expect(diagnostics).toMatchObject(Array(6).fill({ severity: 'note', code: 'legacy-encoding' }));
    expect(site).toEqual(await clean());
  });

  test('UTF-8 with one letter from Latin-1', async () => {
    const [before, after] = typed(MANUAL['A.thy']).split('ï');
    const mixed = Buffer.concat([Buffer.from(before), Buffer.from([0xef]), Buffer.from(after)]);
    const { site, codes } = await siteAt(folderWith({ ...MANUAL, 'A.thy': mixed }));
    expect([codes, site]).toEqual([['legacy-encoding'], await clean()]);
  });
});

describe('paths', () => {
  test('may have spaces and any letters', async () => {
    const name = 'mes thèses/日本 #1%';
    expect((await siteAt(folderWith(below(name, MANUAL)), name)).site).toEqual(await clean());
  });

  test.each(['NFC', 'NFD'])('within a document find a file whose name is in %s', async (form) => {
    const files = {
      ROOT: 'session Doc in "dé jà" = HOL + theories Théorie',
      'dé jà/Théorie.thy': r`theory Théorie imports "Δ ü" begin text ‹\input{α é} \includegraphics{β é}› end`,
      'dé jà/Δ ü.thy': 'theory "Δ ü" imports Main begin text ‹imported› end',
      'dé jà/document/root.tex': r`\documentclass{article}\begin{document}\input{Δ ü}\input{Théorie}\end{document}`,
      'dé jà/document/α é.tex': 'included',
      'dé jà/document/β é.svg': '<svg width="9" height="9"/>',
    };
    const saved = Object.entries(files).map(([name, text]) => [name.normalize(form), text]);
    const { codes, text, html } = await buildFiles(Object.fromEntries(saved));
    expect(codes).toEqual([]);
    expect(text).toMatch(/imported.*included/);
    expect(html).toContain('<img');
  });

  test('may be links within the sources, or lead to them', async () => {
    const folder = folderWith(below('real', MANUAL));
    mkdirSync(join(folder, 'real/.store'));
    for (const name of ['ROOT', 'A.thy', 'document', 'notes.md']) {
      renameSync(join(folder, 'real', name), join(folder, 'real/.store', name));
      symlinkSync(join('.store', name), join(folder, 'real', name));
    }
    symlinkSync('real', join(folder, 'link'));
    const { site, codes } = await siteAt(folder, 'link');
    expect([codes, site]).toEqual([[], await clean()]);
  });

  test.each([
    ['a/b/Doc.tex', 'Doc.tex', 'x/y/Doc.tex'],
    ['a/b/T.thy', 'T.thy', 'x/y/T.thy'],
    ['a/b', 'z', 'x/y/z/Up.tex'],
  ])('a given link to %s is followed', async (target, link, source) => {
    const main = (body) => r`\documentclass{article}\begin{document}${body}\end{document}`;
    const folder = folderWith({
      'a/b/Doc.tex': main('found'),
      'a/b/Up.tex': main(r`\input{../part}`),
      'a/part.tex': 'found',
      'a/b/T.thy': 'theory T imports Main begin text ‹found› end',
      'x/y/other': '',
    });
    symlinkSync(join(folder, target), join(folder, 'x/y', link));
    const { site, codes } = await siteAt(folder, source);
    expect(codes).toEqual([]);
    expect(site.pages[0].content).toContain('found');
  });

  test.each([
    [r`\input{Part}`, 'part.tex'],
    [r`\includegraphics{Part}`, 'part.svg'],
    [r`\bibliography{Part}`, 'part.bib'],
    [r`\lstinputlisting{Part.c}`, 'part.c'],
  ])('%s in the wrong letter case names %s', async (body, name) => {
    const preamble = r`\usepackage{listings,verbatim}`;
    const { diagnostics } = await latex(body, { preamble, files: { [name]: '' } });
    expect(diagnostics[0].hint).toContain(`${name}, which differs in letter case`);
  });

  test('an import in the wrong letter case names the theory', async () => {
    const files = { 'base.thy': 'theory base imports Main begin end' };
    const { diagnostics } = await theory('', { imports: 'Base', files });
    expect(diagnostics[0].hint).toContain('base.thy, which differs in letter case');
  });
});

test('Unicode symbols in LaTeX print as they are, in text and in formulas', async () => {
  const { text, codes } = await latex('‹a› ⟹ ∀ x⇩1 $α ⟹ β ≤ γ$');
  expect([codes, text.replace(/\s/g, '')]).toEqual([[], '‹a›⟹∀x⇩1α⟹β≤γ']);
});

test.each(['Ελληνικά', 'Русский', '日本語', 'עברית', 'हिन्दी', 'α→β', 'größe'])(
  '%s serves as title and label',
  async (word) => {
    const { text, codes, targets } = await buildFiles({
      'A.thy': r`theory A imports Main begin section ‹${word}\label{${word}}› text ‹${word}› end`,
      'root.tex': r`\documentclass{article}\begin{document}\input{A} see \ref{${word}}\end{document}`,
    });
    expect(codes).toEqual([]);
    expect(text).toContain(`${word} ${word}`);
    expect(text).toContain('see 1');
    expect(targets).toContainEqual(expect.objectContaining({ name: word }));
  },
);

test('every symbol is saved as it was after it has been shown', () => {
  for (const name of symbols.printed) {
    const shown = symbols.glyph(name) ?? '';
    expect(symbols.decode(symbols.encode(new SourceFile('', shown)).text)).toBe(shown);
  }
});

test.each(['_', '&', '#', '$', '^'])(
  'a stray %s keeps its text, warns, and swallows nothing',
  async (sign) => {
    for (const build of [latex, prose]) {
      const { text, diagnostics } = await build(`one${sign}two three \\emph{four}\n\nfive`);
      expect(text).toBe(`one${sign}two three four five`);
      expect(diagnostics).toMatchObject([{ severity: 'warning', line: 2 }]);
    }
  },
);

describe('a file with its extension in capitals', () => {
  test.each(['A.thy', 'document/root.tex', 'document/root.bib'])(
    'is named where %s is wanted',
    async (name) => {
      const { [name]: content, ...others } = MANUAL;
      const saved = name.replace(/\w+$/, (extension) => extension.toUpperCase());
      const { diagnostics } = await siteAt(folderWith({ ...others, [saved]: content }));
      expect(diagnostics.map(({ hint }) => hint).join()).toContain(`${saved}, which differs in letter case`);
    },
  );

  test.each([
    ['a.MD', 'found'],
    ['A.THY', 'theory A imports Main begin text ‹found› end'],
  ])('is read where no name asks for it: %s', async (name, content) => {
    for (const source of ['.', name])
      expect(await buildFiles({ [name]: content }, { source })).toMatchObject({
        codes: [],
        text: expect.stringContaining('found'),
      });
  });
});

test.each(['A.thy', 'document/root.tex'])('an empty %s is reported', async (name) => {
  expect((await siteAt(folderWith({ ...MANUAL, [name]: '' }))).codes).toContain('empty-file');
});
