import { simpleMacro } from '../../../read/tex/meaning.js';
import { numberIn } from '../../../read/tex/quantities.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { braced, control, type Token } from '../../../read/tex/tokens.js';
import { ignore } from '../ignore.js';
import { openList } from '../kernel/lists.js';
import type { Typesetter } from '../typesetter.js';
import { float, newFloat } from './floats.js';

/** The float that holds an algorithm. */
export function algorithm(doc: Typesetter, options: readonly string[]): void {
  float(doc);
  newFloat(
    doc,
    'algorithm',
    'Algorithm',
    options.find((option) => /^(part|chapter|(sub)*section)$/.test(option)),
  );
  doc.tex.macros({
    listalgorithmname: 'List of Algorithms',
    listofalgorithms: '\\listof{algorithm}{\\listalgorithmname}',
  });
}

const WORDS = `end if then else for while do loop repeat until function procedure return and or xor not to true false print`;

/** Pseudocode is a list of lines. `\ALG@line` starts one, and `\ALG@in` and `\ALG@out` change their depth. */
function pseudocode(doc: Typesetter, options: readonly string[]): void {
  const { tex, counters } = doc;
  let depth = 0;
  let every = 0;
  /** The blocks that end after a number of statements, by the depth within them. */
  let lifetimes: number[] = [];
  counters.create('ALG@line');
  doc.environment('algorithmic', () => {
    every = numberIn(tex, tex.optional() ?? tex.tokens('0'));
    depth = 0;
    lifetimes = [];
    counters.set('ALG@line', 0);
    openList(doc, 'description');
  });
  tex.command('ALG@line', () => {
    while (lifetimes[depth] === 0) depth--;
    const left = lifetimes[depth];
    if (left !== undefined) lifetimes[depth] = left - 1;
    const number = counters.value('ALG@line') + 1;
    const label = every > 0 && number % every === 0 ? `[{\\normalfont\\small${number}:}]` : '[]';
    const indent = depth > 0 ? `\\hspace{${1.5 * depth}em}` : '';
    tex.input.push(tex.tokens(`\\item${label}\\refstepcounter{ALG@line}${indent}\\ignorespaces`));
  });
  tex.command('ALG@in', () => {
    lifetimes[++depth] = Number.POSITIVE_INFINITY;
  });
  tex.command('ALG@lasts', () => {
    lifetimes[depth] = numberIn(tex, tex.argument()) || Number.POSITIVE_INFINITY;
  });
  tex.command('ALG@out', () => void depth--);
  for (const word of WORDS.split(' ')) tex.macros({ [`algorithmic${word}`]: `\\textbf{${word}}` });
  tex.macros({
    'ALG@open': '\\ALG@line#1\\ALG@in',
    'ALG@middle': '\\ALG@out\\ALG@open{#1}',
    'ALG@end#1': options.includes('noend') ? '\\ALG@out' : '\\ALG@out\\ALG@line\\algorithmicend\\ #1',
    algorithmicforall: '\\textbf{for all}',
    algorithmicrequire: '\\textbf{Require:}',
    algorithmicensure: '\\textbf{Ensure:}',
  });
  newRegisters(tex, 'dimension', 'algorithmicindent');
}

const STATEMENTS: Readonly<Record<string, string>> = {
  State: '\\ALG@line',
  If: '\\ALG@open{\\algorithmicif\\ #1 \\algorithmicthen}',
  ElsIf: '\\ALG@middle{\\algorithmicelse\\ \\algorithmicif\\ #1 \\algorithmicthen}',
  Else: '\\ALG@middle\\algorithmicelse',
  EndIf: '\\ALG@end\\algorithmicif',
  For: '\\ALG@open{\\algorithmicfor\\ #1 \\algorithmicdo}',
  ForAll: '\\ALG@open{\\algorithmicforall\\ #1 \\algorithmicdo}',
  EndFor: '\\ALG@end\\algorithmicfor',
  While: '\\ALG@open{\\algorithmicwhile\\ #1 \\algorithmicdo}',
  EndWhile: '\\ALG@end\\algorithmicwhile',
  Loop: '\\ALG@open\\algorithmicloop',
  EndLoop: '\\ALG@end\\algorithmicloop',
  Repeat: '\\ALG@open\\algorithmicrepeat',
  Until: '\\ALG@out\\ALG@line\\algorithmicuntil\\ #1',
  Require: '\\item[\\algorithmicrequire]',
  Ensure: '\\item[\\algorithmicensure]',
  Comment: '\\algorithmiccomment{#1}',
};

export function algorithmic(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  pseudocode(doc, options);
  for (const [name, body] of Object.entries(STATEMENTS)) tex.macros({ [name.toUpperCase()]: body });
  for (const word of ['and', 'or', 'xor', 'not', 'to', 'true', 'false'])
    tex.macros({ [word.toUpperCase()]: `\\algorithmic${word}{} ` });
  tex.macros({
    RETURN: '\\ALG@line\\algorithmicreturn\\ ',
    PRINT: '\\ALG@line\\algorithmicprint\\ ',
    algorithmiccomment: '\\ \\{#1\\}',
  });
  ignore(tex, { m: 'algsetup' });
}

/** Blocks that the document declares. The `set` forms end by themselves, and the `def` forms choose their words. */
function blockDeclarations({ tex }: Typesetter): void {
  const words = (
    name: string,
    hasOwn: boolean,
  ): { count: number; fallback?: Token[] | undefined; text: Token[] } =>
    hasOwn
      ? {
          count: Math.min(9, Number(tex.optionalString()) || 0),
          fallback: tex.optional(),
          text: tex.argument(),
        }
      : { count: 0, text: tex.tokens(`\\textbf{${name}}\\ `) };
  tex.command('algblock algblockdefx algsetblock algsetblockdefx', ({ text: command }) => {
    tex.optional();
    const [start, end] = [tex.stringArgument(), tex.stringArgument()];
    const [lifetime = []] = command.includes('set') ? [tex.argument(), tex.argument()] : [];
    const [first, last] = [words(start, command.endsWith('defx')), words(end, command.endsWith('defx'))];
    const opening = [
      control('ALG@open'),
      ...braced(first.text),
      control('ALG@lasts'),
      ...braced(lifetime.length > 0 ? lifetime : tex.tokens('0')),
    ];
    tex.assign(start, simpleMacro(opening, first.count, first.fallback));
    if (end)
      tex.assign(
        end,
        simpleMacro([...tex.tokens('\\ALG@out\\ALG@line'), ...last.text], last.count, last.fallback),
      );
  });
}

export function algpseudocode(doc: Typesetter, options: readonly string[]): void {
  pseudocode(doc, options);
  blockDeclarations(doc);
  doc.tex.macros({
    ...STATEMENTS,
    Statex: '\\item[]',
    Return: '\\algorithmicreturn\\ ',
    Call: '\\textsc{#1}\\ifx\\relax#2\\relax\\else(#2)\\fi',
    Function: '\\ALG@open{\\algorithmicfunction\\ \\Call{#1}{#2}}',
    EndFunction: '\\ALG@end\\algorithmicfunction',
    Procedure: '\\ALG@open{\\algorithmicprocedure\\ \\Call{#1}{#2}}',
    EndProcedure: '\\ALG@end\\algorithmicprocedure',
    algorithmiccomment: '\\hfill▷ #1',
    algnewcommand: '\\newcommand',
    algrenewcommand: '\\renewcommand',
    algref: '\\ref{#1}.\\ref{#2}',
  });
}
