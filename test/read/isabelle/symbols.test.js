import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SourceFile } from '../../../src/base/source/source-file.ts';
import { Symbols } from '../../../src/read/isabelle/symbols.ts';

const symbols = new Symbols();

describe('symbols', () => {
  const encode = (text) => symbols.encode(new SourceFile('', text)).text;

  test('round-trip', () => {
    // The first prints as a plain hyphen, the second as a dash; the others share another's glyph or have none.
    const special = ['hyphen', 'comment', 'upharpoonright', 'interleace', 'Re', 'Im', 'proof'];
    const name = fc.constantFrom(...symbols.printed.filter((entry) => !special.includes(entry)));
    const source = fc
      .array(
        fc.oneof(
          name.map((entry) => `\\<${entry}>`),
          fc.stringMatching(/^[a-z ]{0,3}$/),
        ),
      )
      .map((pieces) => pieces.join(''));
    fc.assert(
      fc.property(source, (text) => encode(symbols.decode(text)) === text),
      { seed: 2, numRuns: 1000 },
    );
  });

  test('leave other scripts alone', () => {
    expect(encode('é 中 ⟹ x⇩1')).toBe('é 中 \\<Longrightarrow> x\\<^sub>1');
  });
});
