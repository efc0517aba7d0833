import type { Node, Program } from '../../../../base/tree/nodes.js';
import { isBlank, plainText, text } from '../../../../base/tree/walk.js';
import { numberIn } from '../../../../read/tex/quantities.js';
import { activeName, braced, Cat, control, type Token } from '../../../../read/tex/tokens.js';
import { bracketed, compose } from '../../compose.js';
import { reportOption } from '../../declarations.js';
import { caseHint, findFile } from '../../host.js';
import { writtenFile } from '../../kernel/file-contents.js';
import { addCaption, openFloat } from '../../kernel/floats.js';
import { rawEnvironment, rawInline } from '../../kernel/verbatim.js';
import { shortAndLong } from '../../key-values.js';
import { placeNode } from '../../pending.js';
import type { Typesetter } from '../../typesetter.js';
import { withLatex } from './escapes.js';
import { chosenLines, joinLines, type Line, splitLines } from './lines.js';
import { isOn, type ListingOptions, lastValue, literally, syntaxOf } from './options.js';

/** A listing's options, and the counter of its lines, which is the package's own. */
export interface ListingSettings {
  options: ListingOptions;
  counter: 'lstnumber' | 'FancyVerbLine';
}

/** The number that comes next in the listings of each name, and under the empty name, after the last listing. */
const nextNumbers = (): Map<string, number> => new Map();

/** Keys that make LaTeX of comments, with what shows that a text has any. Which text is a comment is not known here. */
const COMMENT_KEYS = { texcl: /[\\$]/, texcomments: /[\\$]/, commentmath: /\$.+\$/ };

const hidesBlankNumbers = (options: ListingOptions): boolean =>
  literally(lastValue(options, 'numberblanklines')) === 'false';

function numbersOf(doc: Typesetter, lines: readonly Line[], { options, counter }: ListingSettings): number[] {
  const next = doc.state(nextNumbers);
  const name = literally(lastValue(options, 'name'));
  const written = lastValue(options, 'firstnumber') ?? [];
  const asked = literally(written) || 'auto';
  const keepsGaps = literally(lastValue(options, 'consecutivenumbers')) === 'false';
  // A part of a file keeps its numbers in fancyvrb, and counts from 1 in listings.
  const start = counter === 'FancyVerbLine' || keepsGaps ? (lines[0]?.place ?? 1) : 1;
  const automatic = (name ? next.get(`${counter} ${name}`) : undefined) ?? start;
  const first =
    asked === 'auto' ? automatic : asked === 'last' ? (next.get(counter) ?? 1) : numberIn(doc.tex, written);
  // A blank line without a number still counts in listings, but not in fancyvrb.
  const skipsBlanks = counter === 'FancyVerbLine' && hidesBlankNumbers(options);
  let counted = 0;
  return lines.map(({ place, content }) => {
    if (!skipsBlanks || !isBlank(content)) counted++;
    return first + (keepsGaps ? place - start : counted - 1);
  });
}

function rememberEnd(
  doc: Typesetter,
  numbers: readonly number[],
  { options, counter }: ListingSettings,
): void {
  const last = numbers.at(-1);
  if (last === undefined) return;
  for (const key of [counter, `${counter} ${literally(lastValue(options, 'name'))}`])
    doc.state(nextNumbers).set(key, last + 1);
}

function program(doc: Typesetter, children: Node[], options: ListingOptions): Program {
  return { type: 'program', syntax: syntaxOf(doc, options), children };
}

function numberedProgram(doc: Typesetter, nodes: readonly Node[], settings: ListingSettings): Program {
  const { counters } = doc;
  const { options, counter } = settings;
  const lines = chosenLines(nodes, options);
  const numbers = numbersOf(doc, lines, settings);
  let entered: number | undefined;
  // An escape may set the counter, to skip the numbers of lines that are left out.
  const followCounter = (): void => {
    if (entered === undefined) return;
    const jump = counters.value(counter) - (numbers[entered] ?? 0);
    for (let later = entered + 1; jump !== 0 && later < numbers.length; later++)
      numbers[later] = (numbers[later] ?? 0) + jump;
  };
  const enterLine = (index: number): void => {
    if (index !== entered) followCounter();
    entered = index;
    counters.set(counter, numbers[index] ?? 0);
    counters.label(counter);
  };
  let content: Node[] = [];
  doc.typeset([], () => {
    content = withLatex(doc, joinLines(lines.map((line) => line.content)), options, enterLine);
  });
  followCounter();
  rememberEnd(doc, numbers, settings);
  const step = Number(literally(lastValue(options, 'stepnumber')) || 1);
  if (!/left|right|both/.test(literally(lastValue(options, 'numbers'))) || step === 0)
    return program(doc, content, options);

  const skipsBlanks = hidesBlankNumbers(options);
  const numbered = splitLines(content).map((line, index): Node[] => {
    const number = numbers[index] ?? 0;
    // Unless it was told where to start, a listing that starts at 1 takes its steps from there.
    const offset = counter === 'lstnumber' && numbers[0] === 1 && !lastValue(options, 'firstnumber') ? 1 : 0;
    // fancyvrb takes its steps through the source, whatever numbers it shows.
    const position = counter === 'lstnumber' ? number - offset : (lines[index]?.place ?? 0);
    const isOnStep = position % step === 0 || (index === 0 && isOn(options, 'numberfirstline'));
    counters.set(counter, number);
    const value = isOnStep && !(skipsBlanks && isBlank(line)) ? doc.plain(`the${counter}`) : '';
    return [{ type: 'lineNumber', value }, ...line];
  });
  return program(doc, joinLines(numbered), options);
}

export function placeBlock(doc: Typesetter, nodes: readonly Node[], settings: ListingSettings): void {
  const { tex } = doc;
  const { options } = settings;
  if (literally(lastValue(options, 'print')) === 'false') return;
  for (const [key, sign] of Object.entries(COMMENT_KEYS))
    if (isOn(options, key) && sign.test(plainText(nodes)))
      reportOption(tex, 'a listing', key.replace('commentmath', 'mathescape'));
  const [caption, title, label] = ['caption', 'title', 'label'].map((key) => lastValue(options, key));
  const heading = caption?.length ? caption : title;
  const addHeading = (): void => {
    if (!heading?.length) return;
    const [short, long = []] = shortAndLong(tex, heading);
    // A caption that is kept out of the list of listings has no number.
    const lead = short?.length === 0 ? '\\lstlistingname: ' : '';
    const star = heading === title || lead ? '*' : '';
    tex.input.within(compose(tex, star, bracketed(tex, short), '{', lead, long, '}'), () =>
      addCaption(doc, 'lstlisting'),
    );
  };
  doc.typeset(label?.length ? [control('label'), ...braced(label)] : [], () => {
    const isBelow = literally(lastValue(options, 'captionpos')) === 'b';
    if (heading?.length) openFloat(doc, 'lstlisting');
    if (!isBelow) addHeading();
    const content = numberedProgram(doc, nodes, settings);
    const { language } = content.syntax;
    placeNode(doc, {
      type: 'codeBlock',
      variant: 'verbatim',
      children: [content],
      ...(language ? { language } : {}),
    });
    if (isBelow) addHeading();
  });
}

/** The rest of the environment that has just begun, from the line after its `\begin`. */
export function environmentLines(doc: Typesetter): Node[] {
  return rawEnvironment(doc).nodes.map((node, index) =>
    index === 0 && node.type === 'text' ? text(node.value.replace(/^[ \t]*(%.*)?\n/, '')) : node,
  );
}

/** The text of the file of this name. LaTeX stops at a missing one, except where the severity is a warning. */
export function fileLines(
  doc: Typesetter,
  name: string,
  severity: 'error' | 'warn' = 'error',
): Node[] | undefined {
  const { tex, host } = doc;
  const names = [name, `${name}.tex`];
  const path = findFile(host, names);
  const written = writtenFile(doc, names);
  // Such a text starts with the end of the line of its `\begin`.
  if (written) return [text(written.text.replace(/^.*\n/, ''))];
  if (!path)
    doc.diagnostics[severity]('missing-file', `There is no file ${name}`, tex.at(), caseHint(host, names));
  const file = path && host.files.read(path, tex.at());
  return file ? [text(file.text)] : undefined;
}

export function placeInline(doc: Typesetter, nodes: readonly Node[], options: ListingOptions): void {
  const children = [
    program(
      doc,
      withLatex(doc, nodes, options, () => {}),
      options,
    ),
  ];
  placeNode(doc, { type: 'code', variant: 'verbatim', children });
}

/** The delimited text that comes next. */
export const inlineText = (doc: Typesetter): Node[] => rawInline(doc, true).nodes;

/** Options in brackets, looked for without reading on: what follows them is not TeX. */
export function rawOptional({ tex }: Typesetter): Token[] | undefined {
  const { lexer } = tex.input;
  return lexer && lexer.lookingAt(/[ \t]*\[/y) === undefined ? undefined : tex.optional();
}

/** Defines the commands that make a character delimit verbatim text, and that undo it. */
export function shortVerbatim(
  doc: Typesetter,
  make: string,
  undo: string,
  readSettings: () => () => ListingOptions,
): void {
  const { tex } = doc;
  const readCharacter = (): string => tex.argument().at(-1)?.text ?? '';
  tex.command(make, () => {
    tex.star();
    const options = readSettings();
    const character = readCharacter();
    const run = (): void => {
      const rest = tex.input.lexer?.lookingAt(/.*/y) ?? '';
      const end = rest.indexOf(character);
      if (end < 0) return doc.out.text(character);
      tex.input.lexer?.skip(end + 1);
      return placeInline(doc, [text(rest.slice(0, end))], options());
    };
    tex.defineOne(activeName(character), { kind: 'command', run });
    tex.setCatcodes(character, Cat.Active);
  });
  tex.command(undo, () => tex.setCatcodes(readCharacter(), Cat.Other));
}
