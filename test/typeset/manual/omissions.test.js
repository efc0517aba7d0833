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
