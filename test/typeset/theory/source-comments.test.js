import { expect, test } from 'vitest';
import { buildFiles, theory } from '../../support/build.js';

const BODY = `(* Why. *)
lemma P (* within *)
  by simp (* after the proof *)
(*<*) (* hidden *) (*>*)
(* Before the text. *)
text ‹Prose.›
term x`;

test('comments are shown on request, in their places', async () => {
  const { code } = await theory(BODY, { comments: true });
  expect(code).toEqual([
    '(* Why. *)\nlemma P (* within *)\n  by simp (* after the proof *)\n(* Before the text. *)',
    'term x',
  ]);
});

test('a comment at the end of a line is dropped with that line', async () => {
  expect((await theory(BODY, { comments: true, tags: '-proof' })).text).not.toContain('after the proof');
});

test.each([
  ['(* Why. *) term x', {}, ['comments-left-out']],
  ['(* Why. *) term x', { comments: false }, []],
  ['(* Why. *) text ‹Prose.›', {}, []],
  ['term x', {}, []],
])('without a main file, %s with %j gives %j', async (body, options, codes) => {
  const source = `(* Title: A *) theory A imports Main begin ${body} end`;
  expect((await buildFiles({ 'A.thy': source }, options)).codes).toEqual(codes);
});
