import { describe, expect, test } from 'vitest';
import { buildFiles, theory } from '../../support/build.js';
import { main, names, order, thy } from './support.js';

const SESSION = main('\\input{session}');

describe('a ROOT file', () => {
  test('lists theories, which come after their imports', async () => {
    const files = {
      ROOT: 'session S = HOL + theories C A',
      'A.thy': thy('A'),
      'B.thy': thy('B'),
      'C.thy': thy('C', 'B "HOL-Library.X"'),
    };
    expect(order(await buildFiles(files))).toEqual(['B', 'C', 'A']);
  });

  test('leaves out a group with document = false, and what only that imports', async () => {
    const files = {
      ROOT: 'session S = HOL + theories [document = false] B theories C',
      'A.thy': thy('A'),
      'B.thy': thy('B', 'A'),
      'C.thy': thy('C', 'B'),
    };
    expect(order(await buildFiles(files))).toEqual(['C']);
  });

  test('such a theory prints nothing even where the main file reads it, as in Isabelle', async () => {
    const built = await buildFiles({
      ROOT: 'session S = HOL + theories [document = false] A',
      'A.thy': thy('A'),
      'document/root.tex': main('\\input{A}'),
    });
    expect([order(built), built.codes]).toEqual([undefined, ['theory-not-printed']]);
  });

  test('names directories and document files elsewhere', async () => {
    const built = await buildFiles({
      ROOT: 'chapter X\nsession "S-1" (main) in s = "HOL-Library" + description ‹About› options [timeout = 1] sessions Y directories "sub" theories A (global) document_files (in "../common") "intro.tex" document_files "root.tex"',
      's/sub/A.thy': thy('A'),
      'common/intro.tex': 'in-intro',
      's/document/root.tex': main('\\input{intro} \\input{A.tex}'),
    });
    expect([names(built), order(built), built.codes]).toEqual([['S-1'], ['intro', 'A'], []]);
  });

  const TWO = {
    ROOT: 'session P in p = HOL + theories A B\nsession Q in q = P + theories C document_theories P.B',
    'p/A.thy': thy('A'),
    'p/B.thy': thy('B'),
    'q/C.thy': thy('C', 'P.A'),
  };

  test("includes another session's theory only through document_theories", async () => {
    expect(order(await buildFiles(TWO, { sessions: ['Q'] }))).toEqual(['B', 'C']);
  });

  test('gives all its sessions, or the one whose folder is named', async () => {
    expect(names(await buildFiles(TWO))).toEqual(['P', 'Q']);
    expect(names(await buildFiles(TWO, { source: 'p' }))).toEqual(['P']);
  });

  test('a session that is not there is an error that lists those that are', async () => {
    const { diagnostics } = await buildFiles(TWO, { sessions: ['R'] });
    expect(diagnostics).toMatchObject([{ code: 'unknown-session', hint: 'The sessions here are P, Q' }]);
  });

  test('has variants, each with its tags and perhaps its own main file', async () => {
    const files = {
      ROOT: 'session S = HOL + options [document_variants = "full:short=-proof"] theories A',
      'A.thy': 'theory A imports Main begin lemma P by magic end',
      'document/root.tex': SESSION,
      'document/root_short.tex': main('Short \\input{session}'),
    };
    expect((await buildFiles(files)).text).toMatch(/^S theory.*magic/);
    expect((await buildFiles(files, { variant: 'short' })).text).toBe(
      'S Short theory A imports Main begin lemma P end',
    );
  });

  test('a missing theory is an error at its name, and the rest is built', async () => {
    const built = await buildFiles({
      ROOT: 'session S = HOL +\n  theories Gone A',
      'A.thy': thy('A'),
      'gone.thy': '',
    });
    expect(built.diagnostics).toMatchObject([
      { severity: 'error', code: 'missing-theory', hint: expect.stringContaining('gone.thy') },
    ]);
    expect([built.places, order(built)]).toEqual([['ROOT:2:12'], ['A']]);
  });

  test('an import cycle is an error, and both theories are built', async () => {
    const built = await buildFiles({
      ROOT: 'session S = HOL + theories A',
      'A.thy': thy('A', 'B'),
      'B.thy': thy('B', 'A'),
    });
    expect([built.codes, order(built)]).toEqual([['import-cycle'], ['B', 'A']]);
  });
});

test('ROOTS leads to further folders', async () => {
  const files = {
    ROOTS: '# all\na\nb\n',
    'a/ROOT': 'session A = HOL + theories A',
    'a/A.thy': thy('A'),
    'b/ROOT': 'session B = A + theories B',
    'b/B.thy': thy('B'),
  };
  expect(names(await buildFiles(files))).toEqual(['A', 'B']);
});

describe('without a ROOT', () => {
  test('a folder is its theories in import order', async () => {
    expect(order(await buildFiles({ 'A.thy': thy('A', '"sub/B"'), 'sub/B.thy': thy('B') }))).toEqual([
      'B',
      'A',
    ]);
  });

  test("a theory alone has the manuals' macros", async () => {
    const source =
      'theory A imports Main begin chapter ‹C› section ‹S \\label{s}› text ‹\\secref{s} \\<AND> a_b› end';
    const { text, codes } = await buildFiles({ 'A.thy': source }, { source: 'A.thy' });
    expect(text).toContain('§1.1 and a_b');
    expect(codes).toEqual([]);
  });

  test("a main file's \\input{Thy/document/X.tex} means the theory X", async () => {
    const built = await buildFiles(
      { 'm/book.tex': main('\\input{Thy/document/X.tex}'), 'm/Thy/X.thy': thy('X') },
      { source: 'm/book.tex' },
    );
    expect([names(built), order(built)]).toEqual([['book'], ['X']]);
  });

  test('an empty folder is an error', async () => {
    expect((await buildFiles({ 'notes.txt': '' })).codes).toEqual(['no-documents']);
  });
});

test("a session's document folder stands for the session", async () => {
  expect((await theory('text ‹Whole›', { source: 'document' })).text).toBe('Whole');
});

test('a variant that no session has builds nothing', async () => {
  const sessionOptions = 'document_variants = "document:outline=/proof"';
  const { site, diagnostics } = await theory('term a', { sessionOptions, variant: 'outlin' });
  expect([site.pages, diagnostics]).toMatchObject([
    [],
    [{ hint: 'The variants here are document, outline' }],
  ]);
});

test('a file of macros that is missing is one error', async () => {
  expect((await theory('term a', { macros: ['none.tex'] })).places).toEqual(['none.tex:1:1']);
});

test('a lone theory finds the files beside it, but takes no main file', async () => {
  const files = {
    'A.thy': 'theory A imports Main begin text ‹\\input{one} \\input{two}› end',
    'one.tex': 'One',
    'document/two.tex': 'Two',
    'document/root.tex': 'Other',
  };
  const { text, codes } = await buildFiles(files, { source: 'A.thy' });
  expect([text, codes]).toEqual([expect.stringMatching(/begin One Two end$/), []]);
});
