import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Diagnostics } from '../../src/base/source/diagnostics.ts';
import { loadManual } from '../../src/typeset/manual/load.ts';
import { selectManuals } from '../../src/typeset/manual/select.ts';
import { ownSurroundings } from '../../src/typeset/manual/surroundings.ts';
import { folderWith } from '../support/build.js';

const tools = (description, proof = 'sorry') =>
  `theory Tools imports Main begin method_setup tally = ‹code› "${description}" lemma a: "P" ${proof} end`;

test("an analysis is kept through an edit to an import's proof, but not to its tool's description", () => {
  const folder = folderWith({
    ROOT: 'session Tools in tools = HOL + theories Tools\nsession Guide in guide = Tools + theories Guide',
    'tools/Tools.thy': '',
    'guide/Guide.thy': 'theory Guide imports Tools.Tools begin lemma "P" by tally end',
  });
  const surroundings = ownSurroundings();
  function usesAfter(edited) {
    writeFileSync(join(folder, 'tools/Tools.thy'), edited);
    const diagnostics = new Diagnostics();
    const [guide] = selectManuals({ sources: [folder], sessions: ['Guide'] }, diagnostics);
    const { analyser, theories } = loadManual(guide, surroundings, diagnostics);
    return analyser.analyse(theories.at(-1).theory).uses;
  }
  const first = usesAfter(tools('counts'));
  expect(usesAfter(tools('counts', 'by simp'))).toBe(first);
  const { marks } = usesAfter(tools('adds up'));
  expect(marks.all.find(({ role }) => role === 'method').refersTo.description).toBe('adds up');
});
