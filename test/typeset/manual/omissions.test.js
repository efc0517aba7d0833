import { expect, test } from 'vitest';
import { buildFiles } from '../../support/build.js';

test.each([
  ['BCDEFG', 'B.thy, C.thy, D.thy, E.thy, F.thy, G.thy'],
  ['BCDEFGH', 'B.thy, C.thy, D.thy, E.thy, F.thy, G.thy and 1 more'],
])('the theories %s that no session has are listed as %s', async (letters, list) => {
  const theories = ['A', ...letters].map((name) => [`${name}.thy`, `theory ${name} imports Main begin end`]);
  const { diagnostics } = await buildFiles({
    ROOT: 'session S = HOL + theories A',
    ...Object.fromEntries(theories),
  });
  expect(diagnostics.map(({ message }) => message)).toEqual([`No session lists or imports ${list}`]);
});

test('where sessions are named, an unrelated one is not asked about a theory', async () => {
  const theory = (name, imports = 'Main') => `theory ${name} imports ${imports} begin end`;
  const files = {
    ROOTS: 'one\ntwo',
    'one/ROOT': 'session One = HOL + theories A\nsession Beside = HOL + theories B',
    'one/A.thy': theory('A'),
    'one/B.thy': theory('B'),
    'one/C.thy': theory('C'),
    'two/ROOT': 'session Two = HOL + theories D',
    'two/D.thy': theory('D', '"../one/C"'),
  };
  const messages = async (sessions) =>
    (await buildFiles(files, { sessions })).diagnostics.map(({ message }) => message);
  expect(await messages(['One'])).toEqual(['No session of this site lists or imports one/C.thy']);
  expect(await messages([])).toEqual([]);
});
