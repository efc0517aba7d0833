import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { Diagnostics } from '../../../src/base/source/diagnostics.ts';
import { captureManual } from '../../../src/typeset/manual/capture.ts';
import { discoverManuals } from '../../../src/typeset/manual/discover.ts';
import { folderWith, theory } from '../../support/build.js';

const NAMES = {
  '=': 'equal',
  '+': 'plus',
  '?': 'query',
  '.': 'dot',
  ':': 'colon',
  _: 'underscore',
  '"': 'doublequote',
  '(': 'parenleft',
  ')': 'parenright',
  '%': 'percent',
  '&': 'ampersand',
};

/** Text as Isabelle writes it in LaTeX. */
export const escaped = (text) =>
  text.replace(/\\<(\w+)>|[^A-Za-z]/g, (character, symbol) => {
    if (symbol) return `{\\isasym${symbol}}`;
    if (/\d/.test(character)) return `{\\isadigit{${character}}}`;
    return { ' ': '\\ ', '\n': '\\isanewline\n' }[character] ?? `{\\isachar${NAMES[character]}}{\\kern0pt}`;
  });
export const isa = (text) => `\\isa{${escaped(text)}}`;
export const display = (latex) => `%\n\\begin{isabelle}%\n${latex}%\n\\end{isabelle}`;
export const block = (latex) =>
  `%\n\\begin{isamarkuptext}%\n${latex}%\n\\end{isamarkuptext}\\isamarkuptrue%\n`;
export const command = (name, rest = '') => `\\isacommand{${name}}\\isamarkupfalse%\n${escaped(rest)}`;

export function outputFile(pieces, header = ' A imports Main begin') {
  return `%\n\\begin{isabellebody}%\n\\setisabellecontext{A}%\n${command('theory', header)}${pieces.join('')}${command('end')}%\n\\end{isabellebody}%\n`;
}

/** A folder of output for the theory A, which was written long ago or else after any theory. */
export function output(pieces, isCurrent = false) {
  const folder = folderWith({ 'document/A.tex': outputFile(pieces) });
  const time = isCurrent ? Date.now() / 1000 + 600 : 0;
  utimesSync(join(folder, 'document/A.tex'), time, time);
  return folder;
}

export const withOutput = (body, pieces, options) =>
  theory(body, { isabelleOutput: output(pieces), ...options });

export function captureIn(folder, isabelleOutput) {
  const diagnostics = new Diagnostics();
  const [source] = discoverManuals(folder, [], diagnostics);
  return captureManual(source, { isabelleOutput }, diagnostics);
}

/** The file that capturing gives for a theory and its output. */
export async function capturedFile(body, pieces) {
  const { folder } = await theory(body);
  return { 'Doc.values.json': captureIn(folder, output(pieces)).content };
}
