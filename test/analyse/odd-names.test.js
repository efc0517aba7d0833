import { expect, test } from 'vitest';
import { theory } from '../support/build.js';
import { anchorsIn } from './support.js';

// These words are keywords today, and were ordinary names in earlier releases.
test.each([
  ['consts premises :: nat other :: int', 'const:A.premises const:A.other'],
  ['record game = opening :: nat score :: int', 'type:A.game const:A.game.opening const:A.game.score'],
  ['definition rewrites :: nat where "rewrites = 1"', 'const:A.rewrites'],
])('a word before a type is a name: %s', async (code, anchors) => {
  expect(anchorsIn((await theory(code)).html)).toEqual(anchors.split(' '));
});

test.each([
  ['consts a :: nat + :: int', 'const:A.a fact:A.later'],
  ['record r = a :: nat | :: int', 'type:A.r const:A.r.a fact:A.later'],
])('a sign in the place of a name ends the command: %s', async (code, anchors) => {
  expect(anchorsIn((await theory(`${code} lemma later: "P" sorry`)).html)).toEqual(anchors.split(' '));
});
