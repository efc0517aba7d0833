import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Diagnostics } from '../../../src/base/source/diagnostics.ts';
import { SourceFile } from '../../../src/base/source/source-file.ts';
import { contentOf, outerTokens } from '../../../src/read/isabelle/outer-lexer.ts';
import { Symbols } from '../../../src/read/isabelle/symbols.ts';

const symbols = new Symbols();

function lex(source, diagnostics) {
  const file = symbols.encode(new SourceFile('A.thy', source));
  return outerTokens({ text: file.text, at: file.at(0) }, diagnostics);
}

const kinds = (source) =>
  lex(source)
    .filter(({ kind }) => kind !== 'space')
    .map(({ kind, text }) => `${kind} ${symbols.decode(text)}`);

describe('outer tokens', () => {
  test('cartouches and comments nest', () => {
    expect(kinds('‹a ‹b› c› (* d (* e *) f *)')).toEqual([
      'cartouche ‹a ‹b› c›',
      'comment (* d (* e *) f *)',
    ]);
  });

  test('a name takes in letter symbols, subscripts and dots, but not operators', () => {
    expect(kinds("α⇩1' Nat.add_0 x∈A ?y.2 'a")).toEqual([
      "word α\\<^sub>1'",
      'word Nat.add_0',
      'word x',
      'sign ∈',
      'word A',
      'variable ?y.2',
      "variable 'a",
    ]);
  });

  test('the proofs . and .. stand apart from a name before them', () => {
    expect(kinds('this.. a.')).toEqual(['word this', 'sign ..', 'word a', 'sign .']);
  });

  test('a string hides delimiters and has escapes', () => {
    const [token, ...rest] = lex(String.raw`"(* \" \\ \065"`);
    expect([contentOf(token).text, rest]).toEqual(['(* " \\ A', []]);
  });

  test('verbatim text does not nest', () => {
    expect(kinds('{* a {* b *} c')).toEqual(['verbatim {* a {* b *}', 'word c']);
  });

  test.each([
    ['‹a', 'cartouche'],
    ['"a', 'string'],
    ['(* a', 'comment'],
    ['{* a', 'verbatim'],
  ])('%s is an error, and reading takes up at the next command', (opening, kind) => {
    const diagnostics = new Diagnostics();
    const tokens = lex(`x ${opening}\n\nlemma y`, diagnostics);
    expect(diagnostics.all).toMatchObject([
      { severity: 'error', code: `unclosed-${kind}`, line: 1, column: 3 },
    ]);
    expect(tokens.slice(-3).map(({ text }) => text)).toEqual(['lemma', ' ', 'y']);
  });

  test('join back to the source', () => {
    const piece = fc.constantFrom(
      '\\<open>',
      '\\<close>',
      '(*',
      '*)',
      '{*',
      '*}',
      '"',
      '`',
      '\\',
      '\\<',
      '>',
      '\n\nlemma',
      ' ',
      'a',
      '.',
      '?',
      "'",
      '𝒜',
    );
    const source = fc
      .array(fc.oneof(piece, fc.string({ unit: 'binary', maxLength: 2 })), { maxLength: 40 })
      .map((pieces) => pieces.join(''));
    const joins = (text) =>
      outerTokens({ text, at: new SourceFile('', text).at(0) })
        .map((token) => token.text)
        .join('') === text;
    fc.assert(fc.property(source, joins), { seed: 1, numRuns: 2000 });
  });
});
