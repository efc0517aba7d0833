import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { buildSite } from '../../../src/site/build.ts';
import { below, buildFiles, folderWith } from '../../support/build.js';
import { main, names, order, thy } from './support.js';

const session = (name, rest = '') => ({
  ROOT: `session ${name} = HOL + theories ${name} ${rest}`,
  [`${name}.thy`]: thy(name),
});
const messages = ({ diagnostics, folder }) =>
  diagnostics.map(({ message }) => message.replaceAll(`${folder}/`, ''));
const redirects = ({ site }) =>
  Object.fromEntries(
    site.assets
      .filter(({ path }) => path.endsWith('.html'))
      .map(({ path, content }) => [path, /<a href="([^"]*)"/.exec(content)[1]]),
  );

describe('with no ROOT at the top', () => {
  test('those below are found, at any depth, and import from one another', async () => {
    const built = await buildFiles({
      ...below('src/a', session('A')),
      'b/ROOT': 'session B = A + theories B document_theories A.A',
      'b/B.thy': thy('B', 'A.A'),
    });
    expect([names(built), order(built), built.codes]).toEqual([['B', 'A'], ['A', 'B', 'A'], []]);
  });

  test('a theory outside them is named and not published', async () => {
    const built = await buildFiles({ ...below('thys', session('A')), 'attic/Old.thy': thy('Old') });
    expect([order(built), messages(built)]).toEqual([['A'], ['No session lists or imports attic/Old.thy']]);
  });

  test('a main file at the top still makes the manual, and the ROOT is named', async () => {
    const built = await buildFiles({ ...below('lib', session('A')), 'root.tex': main('in-main') });
    expect([order(built), built.codes]).toEqual([['main'], ['unlisted-root']]);
  });
});

describe('what no manual has', () => {
  test('a ROOT that nothing lists is named, once for all its theories', async () => {
    const built = await buildFiles({ ...session('A'), ...below('doc', session('B')) });
    expect(messages(built)).toEqual(['No ROOTS file lists doc/ROOT, so the site lacks B']);
  });

  test('many in one folder share a warning', async () => {
    const many = Array.from('BCDEFGHI', (name) => below(`test/${name}`, session(name)));
    const built = await buildFiles(Object.assign(session('A'), ...many));
    expect(messages(built)).toEqual([expect.stringMatching(/test\/G\/ROOT and 2 more, so/)]);
  });

  test('one that is among the sources is not, and may import from the others', async () => {
    const folder = folderWith({
      ...session('A'),
      'doc/ROOT': 'session B = A + theories B',
      'doc/B.thy': thy('B', 'A.Gone A.A'),
    });
    const { diagnostics } = await buildSite({ sources: [folder, join(folder, 'doc')] });
    expect(diagnostics).toMatchObject([{ message: 'There is no theory A.Gone for B to import' }]);
  });

  test('a theory that only another session imports has a session', async () => {
    const files = {
      ...session('A', '\nsession B in b = A + theories B'),
      'Extra.thy': thy('Extra'),
      'b/B.thy': thy('B', 'A.Extra'),
    };
    expect((await buildFiles(files, { sessions: ['A'] })).codes).toEqual([]);
  });

  test('where sessions are named, only their own folders are looked at', async () => {
    const files = { ...session('A'), 'Lost.thy': thy('Lost'), ...below('doc', session('B')) };
    expect((await buildFiles(files, { sessions: ['A'] })).places).toEqual(['Lost.thy:1:1']);
  });

  test.each([['attic'], ['Old*.thy'], ['**/attic/*.thy'], ['attic/']])('%s excludes it', async (pattern) => {
    const folder = folderWith({ ...session('A'), 'x/attic/Old1.thy': thy('Old1') });
    const exclude = [pattern.startsWith('**') ? join(folder, pattern) : pattern];
    expect((await buildSite({ sources: [folder], exclude })).diagnostics).toEqual([]);
  });

  test('a pattern that matches nothing is noted', async () => {
    expect((await buildFiles(session('A'), { exclude: ['note.md'] })).codes).toEqual(['idle-exclude']);
  });

  test("exclude also leaves out a session, a session's theory, and a folder's theory", async () => {
    const files = {
      ...session('A', 'B\nsession C in c = HOL + theories C'),
      'B.thy': thy('B'),
      'c/C.thy': thy('C'),
    };
    expect(order(await buildFiles(files, { exclude: ['B.thy', 'c'] }))).toEqual(['A']);
    expect(order(await buildFiles(files, { exclude: ['ROOT', 'B.thy'] }))).toEqual(['A', 'C']);
  });
});

test.each([
  ['Gone', true],
  ['"../other/Gone"', true],
  ['S.Gone', true],
  ['Complex_Main', false],
  ['"HOL-Library.Multiset"', false],
  ['"~~/src/HOL/Library/Multiset"', false],
  ['"$AFP/Entry/Theory"', false],
])('whether the missing import %s is warned of is %s', async (name, warns) => {
  const built = await buildFiles({ ROOT: 'session S = HOL + theories A', 'A.thy': thy('A', name) });
  expect(built.places).toEqual(warns ? [expect.stringMatching(/^A.thy:1:2[34]$/)] : []);
});

test('a global theory is imported from the session that lists it', async () => {
  const built = await buildFiles(
    {
      ROOT: 'session L in l = Pure + theories Logic (global)\nsession S in s = Pure + theories A',
      'l/Logic.thy': 'theory Logic imports Pure keywords "axiom" :: thy_decl begin end',
      's/A.thy': 'theory A imports Logic begin axiom x end',
    },
    { sessions: ['S'] },
  );
  expect([built.codes, built.html]).toEqual([[], expect.stringMatching(/class="command">axiom</)]);
});

describe('variables in paths', () => {
  const files = {
    ROOTS: '$PART',
    'p/ROOT':
      'session S in "$PLACE" = HOL + directories "$ARCH" theories "more/$ARCH/C" A document_files (in "$ARCH") "root.tex"',
    'p/s/A.thy': thy('A', 'B "./$ARCH/deep/D"'),
    'p/s/arm/B.thy': thy('B'),
    'p/s/arm/deep/D.thy': thy('D'),
    'p/s/more/arm/C.thy': thy('C'),
    'p/s/arm/root.tex': main('in-main \\input{session}'),
  };
  const variables = { PART: 'p', PLACE: 's', ARCH: 'arm' };

  test('come from the configuration, and else from the environment', async ({ onTestFinished }) => {
    onTestFinished(() => vi.unstubAllEnvs());
    vi.stubEnv('PART', 'p').stubEnv('ARCH', 'x64');
    const built = await buildFiles(files, { variables: { PLACE: 's', ARCH: 'arm' } });
    expect([order(built), built.codes]).toEqual([['main', 'C', 'B', 'D', 'A'], []]);
  });

  test.each(['PLACE', 'ARCH'])('%s is named if it is not set, and nothing else is blamed', async (name) => {
    const { diagnostics } = await buildFiles(files, { variables: { ...variables, [name]: '' } });
    const blamed = diagnostics.filter(({ code }) => code !== 'empty-session' && code !== 'no-main-file');
    expect(new Set(blamed.map(({ code }) => code))).toEqual(new Set(['unset-variable']));
    expect(blamed[0]).toMatchObject({ severity: 'warning', message: expect.stringContaining(`$${name}`) });
  });

  test('one that only document files have does not hide a missing theory', async () => {
    const ROOT = 'session S = HOL + theories Gone document_files (in "$NOT_SET_ANYWHERE") "a.sty"';
    expect((await buildFiles({ ROOT })).codes).toEqual(['unset-variable', 'missing-theory']);
  });

  test('one in ROOTS is named too', async () => {
    const { diagnostics } = await buildFiles({ ...session('A'), ROOTS: '$NOT_SET_ANYWHERE/x' });
    expect(diagnostics).toMatchObject([{ code: 'unset-variable', line: 1 }]);
  });
});

describe('ROOT', () => {
  test('may have formal comments anywhere', async () => {
    const ROOT = '― ‹a› session S = HOL + ― ‹b› theories \\<^cancel>‹Gone› A ― ‹c›';
    const built = await buildFiles({ ROOT, 'A.thy': thy('A') });
    expect([order(built), built.codes]).toEqual([['A'], []]);
  });

  test('document = false on a theory holds where the session has it too', async () => {
    const ROOT = 'session S = HOL + options [document = false] theories [document = false] A theories B';
    expect(order(await buildFiles({ ROOT, 'A.thy': thy('A'), 'B.thy': thy('B') }))).toEqual(['B']);
  });

  test('document_theories stand only where the main file reads them', async () => {
    const files = {
      ...session('A', '\nsession B in b = A + theories B document_theories A.A'),
      'b/B.thy': thy('B'),
      'b/document/root.tex': main('\\input{session} \\input{A}'),
    };
    expect(order(await buildFiles(files, { sessions: ['B'] }))).toEqual(['B', 'A']);
  });

  test('without a main file, citations come from the bibliography among the document_files', async () => {
    const built = await buildFiles({
      ROOT: 'session S = HOL + theories A document_files "refs.bib"',
      'A.thy': 'theory A imports Main begin text ‹See \\<^cite>‹k›.› end',
      'document/refs.bib': '@misc{k, title = {Kettles}}',
    });
    expect([built.codes, built.text]).toEqual([[], expect.stringMatching(/See \[1\]\..*Kettles/)]);
  });
});

describe('a session that prints nothing', () => {
  const withBase = (theories, base = '') => ({
    ROOT: `session Base in base = HOL + ${theories}\nsession A = Base + theories A`,
    'A.thy': 'theory A imports Main begin section ‹One› end',
    ...(base && { 'base/B.thy': base }),
  });

  test.each([
    ['no theories', withBase('')],
    ['only libraries', withBase('theories "HOL-Library.Multiset"')],
    ['document = false', withBase('theories [document = false] B', thy('B'))],
    ['all hidden', withBase('theories B', '(*<*)theory B imports Main begin end(*>*)')],
  ])('with %s is no manual', async (_, files) => {
    const built = await buildFiles(files);
    expect([names(built), built.diagnostics]).toMatchObject([
      ['A'],
      [{ severity: 'note', code: 'empty-session' }],
    ]);
  });

  test('leaves the addresses that it gave the other manuals in working order', async () => {
    expect(redirects(await buildFiles(withBase('')))).toEqual({
      'A/index.html': '../index.html',
      'A/one.html': '../one.html',
      'Base/index.html': '../index.html',
    });
  });

  test('is still one if its theory is missing, so that this is reported', async () => {
    expect((await buildFiles(withBase('theories Gone'))).codes).toEqual(['missing-theory']);
  });
});
