import { expect, test } from 'vitest';
import { argumentsOf } from '../../src/analyse/command-arguments.ts';
import { SourceFile } from '../../src/base/source/source-file.ts';
import { outerTokens } from '../../src/read/isabelle/outer-lexer.ts';

test('the semicolon that ends a command in old theories is no argument', () => {
  const file = new SourceFile('A.thy', 'apply (a; b);');
  const tokens = [...outerTokens({ text: file.text, at: file.at(0) })];
  const found = argumentsOf({ name: 'apply', tokens });
  expect(found.tokens.map(({ text }) => text)).toEqual(['(', 'a', ';', 'b', ')']);
});
