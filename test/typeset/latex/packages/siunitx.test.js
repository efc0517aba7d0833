import { expect, test } from 'vitest';
import { latex } from '../../../support/build.js';
import { textUsing, using } from './support.js';

const tex = String.raw;

test.each([
  [tex`\num{1234} \num{12345.67891} \num{.5} \num{7.} \num{-0.0} \num{+3}`, '1234 12 345.678 91 0.5 7 0.0 3'],
  [tex`\num{1.23 +- 0.04} \num{12 \pm 0.5} \num[separate-uncertainty]{1.2(3)}`, '1.23(4) 12.0(5) 1.2 ± 0.3'],
  [tex`\sisetup{round-mode=places}\num{1.005} \num{9.999} \num{2} \num{-0.001}`, '1.01 10.00 2.00 0.00'],
  [tex`\sisetup{round-mode=figures}\num{9.99} \num{0.004567} \num{1250} \num{0}`, '10 0.0046 1300 0'],
  [tex`\num[round-mode=places,round-precision=1,round-half=even]{0.25}`, '0.2'],
  [tex`\num[group-separator={,}]{123456789012345678901}`, '123,456,789,012,345,678,901'],
  [tex`\num[exponent-mode=fixed]{1.2e3} \num[exponent-mode=fixed]{5e-3}`, '1200 0.005'],
  [tex`{\sisetup{locale=DE}\num{2.5}} \num{2.5}`, '2,5 2.5'],
  [tex`\begin{tabular}{S[table-format=1.1,table-auto-round]}1.26\end{tabular}`, '1.3'],
  [tex`\numlist{1;2;3}, \qtyrange{2}{5}{\second}`, '1, 2 and 3, 2 s to 5 s'],
  [tex`\qty{90}{\degree} \SI{85}{\percent} \ang{1;2;3}`, '90° 85 % 1°2′3″'],
  [tex`\sisetup{per-mode=symbol}\unit{\joule\per\mole\per\kelvin} \qty{5}{\per\second}`, 'J/(mol K) 5/s'],
  [tex`\DeclareSIUnit\rate{\mega\bit\per\second}\def\own{\rate}\qty[per-mode=symbol]{3}{\own}`, '3 Mbit/s'],
])('%s', async (body, expected) => expect(await textUsing('siunitx', body)).toBe(expected));

test('powers are raised, with a minus sign', async () => {
  const { html } = await using('siunitx', tex`\qty{2e-3}{\metre\per\square\second} \unit{m/s^2}`);
  expect(html.match(/<sup>.*?<\/sup>/g)).toEqual(['<sup>−3</sup>', '<sup>−2</sup>', '<sup>2</sup>']);
});

test('ranges follow the language', async () => {
  expect(await textUsing('[ngerman]{babel}\\usepackage{siunitx}', tex`\numrange{1}{2}`)).toBe('1 bis 2');
});

test('an S column formats its numbers, pads them to the widest fraction, and centres text', async () => {
  const { html, text } = await using(
    'siunitx,booktabs',
    tex`\def\n{30000}\begin{tabular}{SS[round-mode=places]}\toprule {Run 12345} & 1\\ \cmidrule(lr){1-2}
      \n & 0.129{*}\\ \addlinespace[2pt] 2.25 & --\\ \bottomrule\end{tabular}`,
  );
  expect(text).toBe('Run 12345 1.00 30 000 0.13* 2.25 –');
  expect(html).toContain('width:1.25em');
  expect(html).toMatch(/center[^>]*>Run/);
});

test.each([
  [tex`\num[round-mode=uncertainty]{1}`, 'unsupported-option'],
  [tex`\num{1+2i}`, 'unsupported-number'],
  [tex`\DeclareSIUnit\a{\a}\unit{\a}`, 'limit-expansion'],
])('%s is reported', async (body, code) => {
  expect((await latex(body, { preamble: '\\usepackage{siunitx}' })).codes).toEqual([code]);
});
