import fc from 'fast-check';
import { expect, test } from 'vitest';
import { limits } from '../../../src/base/source/limits.ts';
import { railGrammar } from '../../../src/read/rail/grammar.ts';
import { railSvg } from '../../../src/read/rail/svg.ts';
import { outline, read, readLatex } from './support.js';

test.each([
  ['()', 'sequence()'],
  ["pair: a 'b' @'c'", 'name(pair) sequence(a terminal(b) keyword(c))'],
  ["a b + ',' | c", 'choice(repeat(sequence(a b) terminal(,)) c)'],
  ['a b *', 'repeat(sequence() sequence(a b))'],
  ['a * b', 'choice(sequence() repeat(a b))'],
  ['a b?', 'sequence(a choice(sequence() b))'],
  ['a \\<newline> (b \\ c) \\\\ d', 'sequence(a break b break c break d)'],
  ["x' \\<alpha>\\<^sub>1", "sequence(x' \\<alpha>\\<^sub>1)"],
  ["'\\'\\\\\\065;' '\\<and>'", "sequence(terminal('\\A;) terminal(\\<and>))"],
  ['@{syntax_def a}: @@{method b}', 'name(@{syntax_def a}) terminal(@{method b})'],
  ['@@{command "}"}', 'keyword(@{command "}"})'],
  ['@{text \\<open>\\<open>;\\<close>}\\<close>}', '@{text \\<open>\\<open>;\\<close>}\\<close>}'],
  ["; a \\<comment> \\<open>it's; b\\<close> ;;", 'a'],
])('reads %s', (source, expected) => {
  const { nodes, faults } = read(source);
  expect(faults).toEqual([]);
  expect(nodes.map(outline)).toEqual([expected]);
});

test.each([
  ['b (c', 3, 'not closed'],
  ['b )', 3, 'found )'],
  ['b |', 4, 'rule ends'],
  ['b + c d', 7, 'end of the rule'],
  ["b 'c", 3, "closing '"],
  ['b @{syntax c', 3, 'antiquotation is not closed'],
  ['b \\<and>', 3, '\\<and> has no meaning'],
])('keeps the broken rule %s and draws its neighbours', (broken, column, message) => {
  const { nodes, faults } = read(`a;\n${broken};\n'd' @{syntax e}`);
  expect(nodes.map(outline)).toEqual(['a', `codeblock(${broken})`, 'sequence(terminal(d) @{syntax e})']);
  expect(faults).toMatchObject([{ code: 'bad-rail', line: 2, column }]);
  expect(faults[0].message).toContain(message);
});

test('draws the deepest nesting that is allowed and reports any deeper', () => {
  const nested = (depth) => read(`${'(a | b '.repeat(depth)}c${"? * ',')".repeat(depth)}`);
  const [deepest] = nested(limits.nesting).nodes;
  expect(railSvg(deepest, () => undefined).tagName).toBe('svg');
  expect(railGrammar(deepest)).toContain('separated by');
  expect(nested(limits.nesting + 1).faults[0].message).toContain('deep');
  expect(nested(20_000).nodes[0].type).toBe('codeBlock');
});

test.each([
  ['list: item + semi', 'name(LIST) repeat(item terminal(semi))'],
  [`'\\%' "it's" % a; remark\n \\\\ a.b`, "sequence(terminal(\\%) terminal(it's) break a.b)"],
  ['[rare] a | b[left]', 'choice(sequence(annotation(rare) a) left: b)'],
])('reads %s as the LaTeX package does', (source, expected) => {
  const { nodes, faults } = readLatex(source);
  expect(faults).toEqual([]);
  expect(nodes.map(outline)).toEqual([expected]);
});

test.each([read, readLatex])('a mutated source gives diagrams, or code with a fault (%#)', (reader) => {
  const source = "r: (a | 'b' c?) \\\\ (d * ',') ; e (f + (g | ())) ; 'h'";
  const piece = fc.constantFrom(...'()|*+?:;\'"[]%@{}\\\n‹›😀', '', '@{', '\\<open>', '\\<comment>');
  const edits = fc.array(fc.tuple(fc.nat(source.length), fc.nat(3), piece), { maxLength: 6 });
  const property = fc.property(edits, (changes) => {
    const mutated = changes.reduce((s, [at, cut, put]) => s.slice(0, at) + put + s.slice(at + cut), source);
    const { nodes, faults } = reader(mutated);
    const rails = nodes.filter((node) => node.type === 'rail');
    expect(faults).toHaveLength(nodes.length - rails.length);
    for (const rail of rails) {
      expect(railSvg(rail, () => undefined).properties.viewBox).toMatch(/^0 0 \d+ \d+$/);
      expect(railGrammar(rail)).not.toBe('');
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
