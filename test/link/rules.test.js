import { expect, test } from 'vitest';
import { prose, textOf, theory } from '../support/build.js';
import { linksIn, previewOf } from './support.js';

const boxLinks = (html) => (html.match(/<svg.*?<\/svg>/gs) ?? []).flatMap(linksIn);

test('a nonterminal links to the rule in its own block, which lists its users', async () => {
  const { html } = await prose(`\\<^rail>‹'go' way ; way: 'left' way?› or \\<^rail>‹'run' way ; way: 'far'›`);
  expect(boxLinks(html)).toEqual(['way → #rule::way', 'way → #rule::way', 'way → #rule::way--2']);
  expect(html.match(/<p class="rail-uses">.*?<\/p>/g).map(linksIn)).toEqual([
    ['go → #rule::go'],
    ['run → #rule::run'],
  ]);
});

test("another section's rule is linked only if it defines a syntax category", async () => {
  const { html } = await theory(`section ‹A› text ‹\\<^rail>‹@{syntax_def way}: 'l' ; pace: 'slow'››
    section ‹B› text ‹\\<^rail>‹'go' way pace››`);
  expect(boxLinks(html)).toEqual(['way → a.html#syntax:way']);
  expect(linksIn(html)).toContain('go → b.html#rule:b:go');
});

test('a plain word links to the method that it begins the rule of, and not elsewhere', async () => {
  const { html } = await prose(
    `@{method_def split} @{method_def tidy} \\<^rail>‹'tidy' 'split' ; mod: 'split'›`,
  );
  expect(boxLinks(html)).toEqual(['tidy → #method:tidy']);
});

test('a method and an attribute of one name take their rules in order', async () => {
  const { html } = await prose(
    `@{method_def rule} @{attribute_def rule} \\<^rail>‹'rule' 'x' ; 'rule' 'del'›`,
  );
  expect(boxLinks(html)).toEqual(['rule → #method:rule', 'rule → #attribute:rule']);
});

test('an entity gets only its own branches of a shared rule', async () => {
  const { site } = await prose(`@{command_def up} @{command_def down}

    \\<^rail>‹move: @@{command up} 'high' | 'slowly'? @@{command down} 'low'›`);
  const drawn = (id) => textOf(previewOf(site, `index.html#${id}`).match(/<svg.*<\/svg>/s)[0]);
  expect(drawn('command:up')).toBe('up high');
  expect(drawn('command:down')).toBe('slowly down low');
});

test('a diagram has its grammar as text', async () => {
  const { html } = await prose(`\\<^rail>‹list: '[' (item + ',') ']'›`);
  expect(textOf(/<details class="grammar">.*?<\/details>/s.exec(html)[0])).toBe(
    "list ::= '[' item (',' item)* ']'",
  );
});
