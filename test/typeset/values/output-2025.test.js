import { expect, test } from 'vitest';
import { folderWith, prose, theory } from '../../support/build.js';
import { block, capturedFile, command, display, escaped, output, outputFile, withOutput } from './support.js';

const r = String.raw;
/** A term as Isabelle2025 prints it, from one written as `const:f free:x`. */
const marked = (term) =>
  term
    .split(/(\w+:[\w?']+)/)
    .map((part, index) =>
      index % 2 ? `\\isa${part.replace(/:(.*)/, (_, name) => `{${escaped(name)}}`)}` : escaped(part),
    )
    .join('');
const isa = (term) => `\\isa{${marked(term)}}`;
const kindsIn = (html) =>
  Array.from(html.matchAll(/<span class="(\w+)">([^<]*)/g), ([, kind, name]) => `${kind} ${name}`);

test('commands and keywords in their three macros are formal text like any other', async () => {
  const keyword = (number, name, rest) => command(name, rest).replace('isacommand', `isakeyword${number}`);
  const pieces = [
    `%\nraw ${isa('const:one')}\n`,
    r`\isakeywordTWO{private}\ `,
    keyword('ONE', 'lemma', ' '),
    r`\isakeywordTWO{shows}\ p\ `,
    `%\nraw ${isa('const:two')}\n`,
    keyword('THREE', 'assume', ' q'),
    `%\nraw ${isa('const:three')}\n`,
  ];
  const latex = outputFile(pieces)
    .replace('isacommand{theory', 'isakeywordONE{theory')
    .replace('isacommand', 'isakeywordTWO');
  const raw = (name) => `text_raw ‹raw @{thm ${name}}›`;
  const { text, codes } = await theory(`${raw('a')} private lemma shows p ${raw('b')} assume q ${raw('c')}`, {
    isabelleOutput: folderWith({ 'A.tex': latex }),
  });
  expect([text, codes]).toEqual([expect.stringMatching(/raw one .*raw two .*raw three/), []]);
});

test('each name keeps its kind, in the page and in the captured file', async () => {
  const body = 'text ‹See @{thm a}›';
  const pieces = [
    block(`See ${isa('const:f free:x skolem:y bound:z var:?v \\<in> tconst:t tclass:c tfree:a tvar:?b')}`),
  ];
  const { html, text } = await withOutput(body, pieces);
  expect(text).toBe('See f x y z ?v ∈ t c a ?b');
  expect(html).toContain('<var>z</var>');
  expect(kindsIn(html).join()).toBe(
    'constant f,free x,free y,variable ?v,type t,type c,variable a,variable ?b',
  );
  expect((await theory(body, { files: await capturedFile(body, pieces) })).html).toBe(html);
});

test('names keep their kinds within subscripts and indented lines', async () => {
  const latex = r`\isaconst{f}\isactrlbsub \isafree{n}\isactrlesub \isanewline
\isaindent{\isaconst{f}\ }\isabound{x\isactrlsub i}`;
  const { html, code } = await withOutput('text ‹@{thm [display] a}›', [block(display(latex))]);
  expect(code).toEqual(['fn\n  xi']);
  expect(html).toMatch(/<sub[^>]*><span class="free">n<\/span><\/sub>.*<var>x<sub/s);
});

test.each([
  ['x * z', isa('free:x + free:y'), false],
  ['f x', isa('const:f free:y'), false],
  ['other', isa('const:f free:y'), false],
  ['sub x i', r`\isa{\ensuremath{\isafree{y}_{\isafree{i}}}}`, false],
  ['sub x i', r`\isa{\ensuremath{\isafree{x}_{\isafree{i}}}}`, true],
  ['(Start G, w)', isa('(const:S, free:w)'), true],
  ['final', isa('const:Item const:S const:Nil'), true],
])('output that may be old gives the term %s the value %s: %s', async (term, latex, isTaken) => {
  const taken = async (isCurrent) =>
    (
      await theory(`text ‹See @{term "${term}"}›`, {
        isabelleOutput: output([block(`See ${latex}`)], isCurrent),
      })
    ).site.values.output;
  expect([await taken(false), await taken(true)]).toEqual([isTaken ? 1 : undefined, 1]);
});

test('an author may use the macros, in formulas too, or have others by their names', async () => {
  const { html, codes } = await prose(
    r`\isakeywordONE{lemma} \isakeywordTWO{shows} \isa{\isaconst{rev}} $\isafree{x}_1$`,
  );
  expect(codes).toEqual([]);
  expect(kindsIn(html).slice(0, 3)).toEqual(['command lemma', 'keyword shows', 'constant rev']);
  expect((await prose(r`\isavar`, { preamble: r`\newcommand{\isavar}{mine}` })).text).toBe('mine');
});
