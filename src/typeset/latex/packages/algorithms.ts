import { constantMacro, simpleMacro, substituted } from '../../../read/tex/meaning.js';
import { numberIn } from '../../../read/tex/quantities.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { braced, characters, control, type Token } from '../../../read/tex/tokens.js';
import { declaredKeys } from '../declarations.js';
import { openList } from '../kernel/lists.js';
import type { Typesetter } from '../typesetter.js';
import { float, newFloat } from './floats.js';

/** The float that holds an algorithm. */
export function algorithm(doc: Typesetter, options: readonly string[]): void {
  float(doc);
  const within = options.find((option) => /^(part|chapter|(sub)*section)$/.test(option));
  newFloat(doc, 'algorithm', '\\ALG@name', within);
  doc.tex.macros({
    'ALG@name': 'Algorithm',
    listalgorithmname: 'List of \\ALG@name s',
    listofalgorithms: '\\listof{algorithm}{\\listalgorithmname}',
  });
}

const WORDS = `end if then else for while do loop repeat until function procedure return and or xor not to true false print
  inputs outputs globals`;

/** Where an algorithm has got to. */
interface Progress {
  depth: number;
  /** For each block by the depth within it, how many more statements it lasts. */
  lifetimes: number[];
}

/** Pseudocode is a list of lines. `\ALG@line` starts one, and `\ALG@in` and `\ALG@out` change their depth. */
function pseudocode(doc: Typesetter): void {
  const { tex, counters, out } = doc;
  let progress: Progress = { depth: 0, lifetimes: [] };
  let every = 0;
  counters.create('ALG@line');
  doc.environment('algorithmic', () => {
    every = numberIn(tex, tex.optional() ?? tex.tokens('0'));
    progress = { depth: 0, lifetimes: [] };
    counters.set('ALG@line', 0);
    openList(doc, 'description');
  });
  tex.command('ALG@line', () => {
    const { lifetimes } = progress;
    while (lifetimes[progress.depth] === 0) progress.depth--;
    const left = lifetimes[progress.depth];
    if (left !== undefined) lifetimes[progress.depth] = left - 1;
    counters.step('ALG@line');
    const number = counters.value('ALG@line');
    const label = every > 0 && number % every === 0 ? `[{\\normalfont\\alglinenumber{${number}}}]` : '[]';
    const indent = progress.depth > 0 ? `\\hspace{${1.5 * progress.depth}em}` : '';
    tex.input.push(tex.tokens(`\\item${label}\\ALG@label${indent}\\ignorespaces`));
  });
  tex.command('ALG@label', () => counters.label('ALG@line', out.container));
  tex.command('ALG@in', () => {
    progress.lifetimes[++progress.depth] = Number.POSITIVE_INFINITY;
  });
  tex.command('ALG@lasts', () => {
    progress.lifetimes[progress.depth] = numberIn(tex, tex.argument()) || Number.POSITIVE_INFINITY;
  });
  tex.command('ALG@out', () => void progress.depth--);

  // An algorithm may go on in a later float.
  const stored = new Map<string, { progress: Progress; line: number }>();
  tex.command('algstore', () => {
    tex.star();
    stored.set(tex.stringArgument(), {
      progress: structuredClone(progress),
      line: counters.value('ALG@line'),
    });
  });
  tex.command('algrestore', (token) => {
    tex.star();
    const name = tex.stringArgument();
    const earlier = stored.get(name);
    if (!earlier)
      doc.diagnostics.warn('undefined-algorithm', `No algorithm was stored as ${name}`, tex.at(token));
    progress = structuredClone(earlier?.progress ?? progress);
    counters.set('ALG@line', earlier?.line ?? 0);
  });

  for (const word of WORDS.split(/\s+/)) tex.macros({ [`algorithmic${word}`]: `\\textbf{${word}}` });
  tex.macros({
    alglinenumber: '\\small#1:',
    algorithmicforall: '\\textbf{for all}',
    algorithmicrequire: '\\textbf{Require:}',
    algorithmicensure: '\\textbf{Ensure:}',
  });
  newRegisters(tex, 'dimension', 'algorithmicindent');
}

/** The commands in capitals. A block's head takes a comment in brackets. */
export function algorithmic(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  pseudocode(doc);
  const head = (name: string, before: string, words: string): void => {
    tex.command(name, () => {
      const comment = tex.optional();
      const values = [
        words.includes('#1') ? tex.argument() : [],
        comment ? [control('COMMENT'), ...braced(comment)] : [],
      ];
      tex.input.push(substituted(tex.tokens(`${before}\\ALG@line${words}#2\\ALG@in`), values));
    });
  };
  head('IF', '', '\\algorithmicif\\ #1 \\algorithmicthen');
  head('ELSIF', '\\ALG@out', '\\algorithmicelsif\\ #1 \\algorithmicthen');
  head('ELSE', '\\ALG@out', '\\algorithmicelse');
  for (const word of ['for', 'forall', 'while'])
    head(word.toUpperCase(), '', `\\algorithmic${word}\\ #1 \\algorithmicdo`);
  for (const word of ['loop', 'repeat', 'inputs', 'outputs'])
    head(word.toUpperCase(), '', `\\algorithmic${word}`);
  head('BODY', '', '\\algorithmicdo');
  for (const word of ['if', 'for', 'while', 'loop']) {
    tex.macros({
      [`algorithmicend${word}`]: `\\algorithmicend\\ \\algorithmic${word}`,
      [`END${word.toUpperCase()}`]: options.includes('noend')
        ? '\\ALG@out'
        : `\\ALG@out\\ALG@line\\algorithmicend${word}`,
    });
  }
  for (const word of ['and', 'or', 'xor', 'not', 'to', 'true', 'false'])
    tex.macros({ [word.toUpperCase()]: `\\algorithmic${word}{}${/true|false/.test(word) ? '' : ' '}` });
  for (const word of ['return', 'print', 'globals'])
    tex.macros({ [word.toUpperCase()]: `\\ALG@line\\algorithmic${word}\\ ` });
  tex.macros({
    ...{
      STATE: '\\ALG@line',
      STMT: '\\ALG@line',
      ENDINPUTS: '\\ALG@out',
      ENDOUTPUTS: '\\ALG@out',
      ENDBODY: '\\ALG@out',
    },
    UNTIL: '\\ALG@out\\ALG@line\\algorithmicuntil\\ #1',
    REQUIRE: '\\item[\\algorithmicrequire]',
    ENSURE: '\\item[\\algorithmicensure]',
    COMMENT: '\\ \\algorithmiccomment{#1}',
    algorithmicelsif: '\\algorithmicelse\\ \\algorithmicif',
    algorithmiccomment: '\\{#1\\}',
  });
  tex.define('c@ALC@line', tex.meaning('c@ALG@line'));
  tex.command('algsetup', () => {
    const keys = declaredKeys(tex, tex.argument(), {
      owner: '\\algsetup',
      honoured: 'linenodelimiter',
      paper: 'indent, linenosize',
    });
    const delimiter = keys.get('linenodelimiter');
    if (delimiter) tex.assign('alglinenumber', simpleMacro([...tex.tokens('\\small#1'), ...delimiter], 1));
  });
}

/** The commands that declare blocks, as the flags of `\algdef` that they stand for. */
const BLOCK_DECLARATIONS = {
  algblock: 'se',
  algblockdefx: 'SE',
  algblockx: 'SE',
  algsetblock: 'seLi',
  algsetblockdefx: 'SELi',
  algloop: 'sl',
  algloopdefx: 'Sl',
  algcblock: 'ce',
  algcblockdefx: 'CE',
  algcloop: 'cl',
  algcloopdefx: 'Cl',
};

/** The package algorithmicx, in which a document declares its blocks and their words. */
export function algorithmicx(doc: Typesetter): void {
  const { tex } = doc;
  if (tex.isDefined('algdef')) return;
  pseudocode(doc);

  /** Reads `[parameters][default]{text}`. */
  function readText(name: string): void {
    const count = Math.min(9, Number(tex.optionalString()) || 0);
    const fallback = tex.optional();
    tex.assign(
      `ALG@text@${name}`,
      simpleMacro([control('ALG@line'), ...tex.argument(), control('ALG@after')], count, fallback),
    );
  }
  const setText = (name: string, source: string): void =>
    tex.assign(`ALG@text@${name}`, constantMacro(tex.tokens(`${source}\\ALG@after`)));

  /** `before` and `after` change the depth, around the line that the command writes. */
  function defineEntity(name: string, before: string, after: readonly Token[]): void {
    const start = [...tex.tokens(`${before}\\def\\ALG@after`), ...braced(after)];
    if (name) tex.assign(name, constantMacro([...start, control(`ALG@text@${name}`)]));
  }

  /**
   * S starts a block, C continues one, and E ends it. A capital comes with its text, and a small letter has the
   * default, as does a command that already has one. N after an x means no text. L gives a lifetime, and l one of 1.
   */
  function declare(flags: string): void {
    tex.optional();
    const continues = /c/i.test(flags);
    if (continues) tex.argument();
    const start = tex.stringArgument();
    const end = /e/i.test(flags) ? tex.stringArgument() : '';
    const lifetime = flags.includes('L') ? tex.argument() : characters(flags.includes('l') ? '1' : '0');
    if (/i/i.test(flags)) tex.argument();
    defineEntity(start, continues ? '\\ALG@out' : '', [
      ...tex.tokens('\\ALG@in\\ALG@lasts'),
      ...braced(lifetime.length > 0 ? lifetime : characters('0')),
    ]);
    defineEntity(end, '\\ALG@out', []);
    for (const [name, letters] of [
      [start, 'sc'],
      [end, 'e'],
    ] as const) {
      if (new RegExp(`[${letters.toUpperCase()}]`).test(flags.replace(/[SCE]x?N/g, ''))) readText(name);
      else if (new RegExp(`[${letters}]x?n`, 'i').test(flags)) setText(name, '');
      else if (!tex.isDefined(`ALG@text@${name}`)) setText(name, `\\ALG@line\\textbf{${name}}\\ `);
    }
  }
  tex.command('algdef', () => declare(tex.stringArgument()));
  for (const [command, flags] of Object.entries(BLOCK_DECLARATIONS))
    tex.command(command, () => declare(flags));
  tex.command('algrenewtext algtext algnotext algdefaulttext', ({ text: command }) => {
    const isRemoved = tex.star() || command === 'algnotext';
    tex.optional();
    const name = tex.stringArgument();
    if (isRemoved) setText(name, '');
    else if (command === 'algdefaulttext') setText(name, `\\ALG@line\\textbf{${name}}\\ `);
    else readText(name);
  });
  tex.macros({
    State: '\\ALG@line',
    Statex: '\\item[]',
    Comment: '\\algorithmiccomment',
    algorithmiccomment: '\\hfill▷ #1',
    algnewcommand: '\\newcommand',
    algrenewcommand: '\\renewcommand',
    algrenewcomment: '\\renewcommand\\algorithmiccomment[1]',
    algref: '\\ref{#1}.\\ref{#2}',
  });
}

/** Each block of algpseudocode, with the number of its parameters and the words of its first line. */
const BLOCKS: Readonly<Record<string, readonly [number, string]>> = {
  If: [1, '\\algorithmicif\\ #1\\ \\algorithmicthen'],
  For: [1, '\\algorithmicfor\\ #1\\ \\algorithmicdo'],
  While: [1, '\\algorithmicwhile\\ #1\\ \\algorithmicdo'],
  Loop: [0, '\\algorithmicloop'],
  Function: [2, '\\algorithmicfunction\\ \\Call{#1}{#2}'],
  Procedure: [2, '\\algorithmicprocedure\\ \\Call{#1}{#2}'],
};

export function algpseudocode(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  algorithmicx(doc);
  tex.macros({
    Require: '\\item[\\algorithmicrequire]',
    Ensure: '\\item[\\algorithmicensure]',
    Return: '\\algorithmicreturn\\ ',
    Call: '\\textproc{#1}\\if\\relax\\detokenize{#2}\\relax\\else(#2)\\fi',
    textproc: '\\textsc',
  });
  const blocks = Object.entries(BLOCKS).map(([name, [count, words]]) => {
    const declaration = `\\algdef{SE}{${name}}{End${name}}[${count}]{${words}}{\\algorithmicend\\ \\algorithmic${name.toLowerCase()}}`;
    return options.includes('noend') ? `${declaration}\\algnotext{End${name}}` : declaration;
  });
  const others = [
    '\\algdef{S}{ForAll}[1]{\\algorithmicforall\\ #1\\ \\algorithmicdo}',
    '\\algdef{SE}{Repeat}{Until}{\\algorithmicrepeat}[1]{\\algorithmicuntil\\ #1}',
    '\\algdef{C}{If}{ElsIf}[1]{\\algorithmicelse\\ \\algorithmicif\\ #1\\ \\algorithmicthen}',
    '\\algdef{C}{If}{Else}{\\algorithmicelse}',
  ];
  tex.input.push(tex.tokens([...blocks, ...others].join('')));
}
