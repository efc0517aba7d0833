import { expect, test } from 'vitest';
import { comparable, proseExcerpt, wordingOf } from '../../../src/site/releases/excerpt.ts';
import { textOf } from '../../support/build.js';
import { buildReleases, entry } from './support.js';

/** Each change as a line, such as `+command go` or `command go: syntax`. */
async function changesFrom(before, after) {
  const { added, removed, changed } = (
    await buildReleases([
      ['new', after],
      ['old', before],
    ])
  ).changes('new');
  const named = ({ kind, logic, name }) => [kind, logic, name].filter(Boolean).join(' ');
  return [
    ...added.map((item) => `+${named(item)}`),
    ...removed.map((item) => `-${named(item)}`),
    ...changed.map((item) => `${named(item)}: ${item.aspects}`),
  ];
}

const go = (parts) => entry('go', parts);
const table = (...names) =>
  String.raw`\begin{matharray}{rcl} ${names.map((name) => `@{command_def ${name}} & : & ‹t› \\\\`).join(' ')} \end{matharray}`;

test.each([
  ['one name for another', go(), entry('stop'), ['+command stop', '-command go']],
  ['a signature', go(), go({ signature: 'local_theory' }), ['command go: signature']],
  ['a box', go(), go({ rail: 'name term' }), ['command go: syntax']],
  ['a box that becomes optional', go(), go({ rail: 'name?' }), ['command go: syntax']],
  [
    'a rule that it uses',
    go({ rail: "mode ; mode: 'a'" }),
    go({ rail: "mode ; mode: 'a' | 'b'" }),
    ['command go: syntax'],
  ],
  ['a word', go(), go({ says: 'does no work.' }), ['command go: description']],
  [
    'a comma in a term',
    go({ says: 'takes ‹(a, b)›.' }),
    go({ says: 'takes ‹(a b)›.' }),
    ['command go: description'],
  ],
  [
    'a logic that loses it',
    go({ logic: 'HOL' }) + go({ logic: 'ZF' }),
    go({ logic: 'HOL' }),
    ['-command ZF go'],
  ],
  [
    'a neighbour in its rule',
    String.raw`text ‹${table('go')} \<^rail>‹@@{command go} name››`,
    String.raw`text ‹${table('go', 'run')} \<^rail>‹(@@{command go} | @@{command run}) name››`,
    ['+command run'],
  ],
  [
    'declarations',
    'lemma a: "f x" sorry lemma b: "x" sorry lemma c: "y" by simp',
    'lemma a: "fx" sorry lemma c: "y" by auto lemma d: "x" sorry',
    ['+fact A.d', '-fact A.b', 'fact A.a: statement'],
  ],
])('%s is a change', async (_, before, after, expected) => {
  expect(await changesFrom(before, after)).toEqual(expected);
});

test.each([
  ['nothing', go(), go()],
  ['the logic and the chapter', `chapter ‹One›${go()}`, `chapter ‹Two›${go({ logic: 'HOL' })}`],
  [
    'the quotation of text',
    go({ says: 'takes @{text "x\\<^isub>1"}.' }).replace('text ‹', 'text {*').replace(/›\n$/, '*}'),
    go({ says: 'takes\n   ‹x\\<^sub>1›.' }),
  ],
  [
    'the number of a section',
    `section ‹A \\label{a}›${go({ says: 'is in \\ref{a}.' })}`,
    `section ‹New› section ‹A \\label{a}›${go({ says: 'is in \\ref{a}.' })}`,
  ],
  [
    'punctuation',
    go({ says: 'solves sub-goals, e.g. these.' }),
    go({ says: 'solves subgoals, e.g., these.' }),
  ],
  [
    'the layout of a rail',
    go({ rail: "('a' | 'b') '(open)' goalspec" }),
    go({ rail: "('b' | @'a') \\<newline> '(' 'open' ')' goal_spec" }),
  ],
  [
    'marking a name that was described',
    'text ‹\\<^descr> ‹depth = n› limits how far the search goes.›',
    'text ‹\\<^descr> @{attribute_def depth} ‹= n› limits how far the search goes.›',
  ],
  ['the spelling of a statement', 'lemma a: "p ==> q" sorry', 'theorem a:\n  ‹p ⟹ q› ― ‹clear› sorry'],
  ['the quotation of ML', 'method_setup m = {* f *} "d"', 'method_setup m = ‹f› "d"'],
])('a difference in %s is none', async (_, before, after) => {
  expect(await changesFrom(before, after)).toEqual([]);
});

test('an entry tells since when it is there, and leads to a comparison of each change', async () => {
  const latest = go({ rail: 'name? term', says: 'does its best work.' });
  const { page, changes } = await buildReleases([
    ['4', latest + entry('stop')],
    ['3', latest],
    ['2', entry('other')],
    ['1', go({ rail: 'name type' })],
  ]);
  const notes = page('4/index.html').content.match(/<small class="entry-note">.*?<\/small>/g);
  expect(notes.map(textOf)).toEqual(['since 1 · syntax changed in 3', 'new in 4']);
  expect(notes[0]).toContain('href="changes/command.go.html"');

  const { content } = page('4/changes/command.go.html');
  expect(content).toContain('From 1 to 3');
  expect(content).toContain('does its <ins>best</ins> work.');
  const marks = Array.from(
    content.matchAll(/class="rail-\w+ (\w+)">.*?(\w+)<\/text>/g),
    ([, mark, label]) => `${mark} ${label}`,
  );
  expect(marks).toEqual(['altered name', 'removed type', 'altered name', 'added term']);
  expect(changes('4')).toEqual({
    version: 1,
    since: '3',
    added: [{ kind: 'command', name: 'stop', href: 'index.html#command:stop' }],
    removed: [],
    changed: [],
  });
  expect(changes('1')).toEqual({ version: 1, since: null, added: [], removed: [], changed: [] });
});

test('the page of changes has those of syntax first, and shows how a statement changed', async () => {
  const { page } = await buildReleases([
    [
      '2',
      `${entry('a', { says: 'rests.' })}${entry('z', { rail: 'term' })}${entry('new')} lemma l: "x + 1" sorry`,
    ],
    ['1', `${entry('a')}${entry('z')}${entry('old')} lemma l: "x + 2" sorry`],
  ]);
  const { content } = page('2/changes.html');
  expect(
    Array.from(
      content.matchAll(/<h2 id="(.*?)"|changed-name"><code>(.*?)</g),
      ([, id, name]) => id ?? name,
    ).join(' '),
  ).toBe('syntax z added new removed old changed a statements A.l');
  expect(content).toContain('x + <del>2</del><ins>1</ins>');
});

test('a value that only one release has from Isabelle is not compared', () => {
  const value = (origin, text) =>
    proseExcerpt([{ type: 'proverValue', origin, children: [{ type: 'text', value: text }] }]);
  const wordings = (...excerpts) => comparable(...excerpts).map(wordingOf);
  expect(wordings(value('placeholder', 'refl'), value('output', 'x = x'))).toEqual(['', '']);
  expect(wordings(value('captured', 'x'), value('output', 'y'))).toEqual(['x', 'y']);
});
