import { expect, test } from 'vitest';
import { folderWith, theory } from '../../support/build.js';

const shown = (formal, thm, options) => theory(`(*<*)${formal}(*>*)\ntext ‹@{thm ${thm}}›`, options);
const LENGTH = 'fun len where "len [] = 0" | "len (x # xs) = Suc (len xs)"';

test.each([
  ['lemma r [simp]: "a = b" by simp', 'r [no_vars]', 'a = b'],
  ['lemma r: "a" sorry lemma r: "b" sorry', 'A.r', 'b'],
  ['theorem r: fixes x assumes h: "p x" and "q" shows "s" sorry', 'r', '⟦p x; q⟧ ⟹ s'],
  ['lemma r: assumes "p ⟹ q" shows "s" sorry', 'r', '(p ⟹ q) ⟹ s'],
  ['lemma r: "s" if "p" for x sorry', 'r', 'p ⟹ s'],
  ['lemma r: "a" and s: "b" sorry', 's r', 'b a'],
  ['lemma r: "a" proof - have r: "b" sorry qed', 'r', 'a'],
  ['lemma r: "a" sorry context begin private lemma r: "b" sorry end', 'r', 'a'],
  ['context begin qualified lemma r: "a" sorry end', 'A.r', 'a'],
  ['definition two :: nat where "two = 2"', 'two_def', 'two = 2'],
  ['definition "twice x = x + x"', 'twice_def', 'twice x = x + x'],
  ['inductive ev where zero: "ev 0" | step: "ev n ⟹ ev (n + 2)"', 'ev.step zero', 'ev n ⟹ ev (n + 2) ev 0'],
  [LENGTH, 'len.simps(2)', 'len (x # xs) = Suc (len xs)'],
])('after %s, %s is %s', async (formal, thm, statement) => {
  const { text, html, site } = await shown(formal, thm);
  expect(text).toBe(statement);
  expect(site.values).toEqual({ source: 1 });
  expect(html).toContain('data-from-source');
  expect(html).not.toContain('<a');
});

test.each([
  ['lemma r: "a = b" sorry', '(lhs) r'],
  ['lemma r: "a = b" sorry', 'r [symmetric]'],
  ['lemma r: "a = b" sorry', 'r(2)'],
  ['lemma r [rule_format]: "∀x. p x" sorry', 'r'],
  ['lemma r: "a" oops', 'r'],
  ['lemma r: "a" sorry lemmas r = other', 'r'],
  ['lemma r: "a" sorry hide_fact r', 'r'],
  ['lemma r: "a" sorry lemma "c" proof - have r: "b" sorry', 'r'],
  ['lemma (in l) r: "a" sorry', 'r'],
  ['locale l = assumes "p" begin lemma r: "a" sorry end', 'r'],
  ['context assumes "p" begin lemma r: "a" sorry end', 'r'],
  ['context begin private lemma r: "a" sorry end', 'r'],
  ['context begin private lemma r: "a" sorry end', 'A.r'],
  ['context begin qualified lemma r: "a" sorry end', 'r'],
  ['lemma r: obtains x where "p x" sorry', 'r'],
  ['lemma r: assumes "p" (is ?h) shows "?h" sorry', 'r'],
  ['fun f where "f 0 = 1" | "f n = 2"', 'f.simps'],
])('after %s, %s is left to the prover', async (formal, thm) => {
  expect((await shown(formal, thm)).site.values).toEqual({ placeholder: 1 });
});

test('a statement that comes later is not the one meant', async () => {
  expect((await theory('text ‹@{thm r}› lemma r: "a" sorry')).site.values).toEqual({ placeholder: 1 });
});

test('a statement that the manual shows is linked to', async () => {
  const { html, codes } = await theory('term x\nlemma r: "a" sorry text ‹@{thm r} @{thm r}›');
  expect(html.match(/<a href="#fact:A\.r">a<\/a>/g)).toHaveLength(2);
  expect(html).toContain('<span id="label:fact:A.r" class="anchor"></span><span class="command">lemma');
  expect(codes).toEqual([]);
});

const stating = (name, imports, statement) =>
  `theory ${name} imports ${imports} begin lemma r: "${statement}" sorry end`;

test.each([
  ['C', 'B', { source: 1 }],
  ['B C', 'Main', { source: 1 }],
  ['C "Other.Unknown"', 'B', { placeholder: 1 }],
])('with the imports %s, where C imports %s', async (imports, parent, values) => {
  const files = { 'B.thy': stating('B', 'Main', 'b'), 'C.thy': stating('C', parent, 'c') };
  const { site, text } = await shown('', 'r', { imports, files });
  expect(site.values).toEqual(values);
  expect(text).toMatch(values.source ? / c$/ : /thm r$/);
});

test('a library supplies the theories that are imported, and no others', async () => {
  const library = [
    folderWith({
      'HOL/Main.thy': 'theory Main imports Base begin end',
      'HOL/Base.thy': stating('Base', 'Pure', 'base'),
      'HOL/Library/Extra.thy': stating('Extra', 'Main', 'extra'),
      'ZF/Extra.thy': stating('Extra', 'Pure', 'wrong'),
    }),
  ];
  expect((await shown('', 'r', { library })).text).toBe('base');
  expect((await shown('', 'r', { library, imports: '"HOL-Library.Extra"' })).text).toBe('extra');
});
