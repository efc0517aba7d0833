import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FEWEST_NAMES_TO_ABRIDGE } from '../../src/site/abridgement.ts';
import { OutdatedBuild } from '../../src/site/builder.ts';
import { coordinateBuild } from '../../src/site/coordinate.ts';
import { ManualBuilder } from '../../src/site/manual-builder.ts';
import { folderWith } from '../support/build.js';

const thy = (name, imports, body) =>
  `theory ${name} imports ${imports} begin\nsection ‹${name}›\n${body}\nend\n`;
const lemmas = Array.from({ length: 40 }, (_, index) => `lemma fact${index}: True by simp`).join('\n');
const edited = (word) =>
  thy('B', 'A', `text ‹${word} \\greeting, see \\ref{late}.›\nlemma b: True using fact39 by simp`);

/** Gives a preview of three theories, of which the last has so many names. It gives each showing of the open pages. */
function previewOf(names, isOutdated) {
  const folder = folderWith({
    ROOT: 'session Library = HOL + theories A B C',
    'A.thy': thy('A', 'Main', `${lemmas}\ntext ‹\\gdef\\greeting{Hello}›`),
    'B.thy': edited('Old'),
    'C.thy': thy('C', 'B', `${lemmas}\nsubsection ‹Late\\label{late}›\nlemmas all = ${'b '.repeat(names)}`),
  });
  const builder = new ManualBuilder(isOutdated);
  async function build(paths, showings = []) {
    await coordinateBuild(
      { sources: [folder] },
      { builders: () => [builder], emit() {}, awaited: { paths, show: (pages) => showings.push(pages) } },
    );
    return showings;
  }
  return { build, save: (name, text) => writeFileSync(join(folder, name), text) };
}

test('the open page of a library comes from an abridged pass first, and is the same as in the site', async () => {
  const { build, save } = previewOf(FEWEST_NAMES_TO_ABRIDGE);
  await build([]);
  save('B.thy', edited('New'));
  const [early, final] = await build(['b.html']);
  expect(early).toEqual(final);
  expect(early[0].content).toMatch(/New Hello, see .*3\.1.*href="a.html#fact:A.fact39"/s);

  const [onlyChapter, withIndex] = await build(['b.html', 'index-declarations.html']);
  expect([onlyChapter.length, withIndex.length]).toEqual([1, 2]);
});

test('a build that a save has overtaken gives up once it has shown the open page', async () => {
  let isOutdated = true;
  const { build, save } = previewOf(FEWEST_NAMES_TO_ABRIDGE, () => isOutdated);
  await build([]);
  save('B.thy', edited('New'));
  const showings = [];
  await expect(build(['b.html'], showings)).rejects.toBeInstanceOf(OutdatedBuild);
  expect(showings.map(([page]) => page.content.includes('New Hello'))).toEqual([true]);

  isOutdated = false;
  save('B.thy', edited('Newer'));
  const [early, final] = await build(['b.html']);
  expect(early).toEqual(final);
  expect(final[0].content).toContain('Newer Hello');
});

test('a small manual is typeset only once, and to its end', async () => {
  const { build } = previewOf(1, () => true);
  await build([]);
  expect(await build(['b.html'])).toHaveLength(1);
});
