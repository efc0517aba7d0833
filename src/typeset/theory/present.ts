import { Marks } from '../../analyse/marks.js';
import type { Location } from '../../base/source/source-file.js';
import { Stream } from '../../base/tree/stream.js';
import { type Command, markupArgument } from '../../read/isabelle/commands.js';
import { reportCutOff } from '../../read/isabelle/cut-off.js';
import { isMarkup } from '../../read/isabelle/keyword-kinds.js';
import { isLegacy } from '../../read/isabelle/legacy-syntax.js';
import { contentOf, isSignificant } from '../../read/isabelle/outer-lexer.js';
import { commandsOf, parsed } from '../../read/isabelle/parsed-theory.js';
import { assignTags } from '../../read/isabelle/tags.js';
import type { Theory } from '../../read/isabelle/theories.js';
import { removeHidden } from '../../read/isabelle/visibility.js';
import { codeChunk } from './code-chunk.js';
import { type CommentTreatment, suggestShowingComments, withCommentsPlaced } from './source-comments.js';
import { type TextSettings, TextWriter } from './text-writer.js';

/** Isabelle/DOF declares its headings as text, and makes headings of them in ML. */
const STARRED_HEADING = /^(chapter|(sub){0,2}section|(sub)?paragraph)\*$/;

const OPENING_COMMANDS = 16;

/** One markup command, or the code commands up to the next markup or change of tag. */
interface CommandRun {
  commands: [Command, ...Command[]];
  isMarkup: boolean;
  at: Location;
}

export interface Presentation {
  /** The theory's name in the document, which differs from its own where another theory has that too. */
  name: string;
  comments: CommentTreatment;
  /** Whether to leave out nearly all its code, for a preview of other pages. */
  isAbridged?: boolean;
}

/** The theory as the TeX that `\input` reads: markup as Isabelle writes it, with code and antiquotations as nodes. */
export function presentTheory(
  theory: Theory,
  settings: TextSettings,
  { name, comments, isAbridged }: Presentation,
): Stream {
  const { file } = theory;
  const start = file.at(0);
  if (settings.options.get('document') === 'false') {
    const message = `The document reads ${name}, but it prints nothing: ROOT loads it with document = false, or it is excluded`;
    settings.diagnostics.warn('theory-not-printed', message, start);
    return new Stream(start);
  }
  parsed(theory).report(file, settings.diagnostics);
  const commands = commandsOf(theory);
  checkName(theory, commands, settings);
  reportCutOff(commands, settings.diagnostics);
  assignTags(commands, settings.options.get('document_tags'));
  if (comments === 'suggest') suggestShowingComments(commands, settings.diagnostics);
  removeHidden(commands, settings.diagnostics, comments === 'show');

  const writer = new TextWriter({ ...settings, isLegacy: isLegacy(file) });
  const out = new Stream(start).write('\\begin{isabellebody}\\isatheorybody\\setisabellecontext{', start);
  out.node({ type: 'text', value: name }, start).write('}%\n', start);
  let tag: string | undefined;
  const changeTag = (next: string | undefined, at: Location): void => {
    if (next === tag) return;
    if (tag !== undefined) out.node({ type: 'tagEdge', tag, edge: 'end' }, at);
    if (next !== undefined) out.node({ type: 'tagEdge', tag: next, edge: 'begin' }, at);
    tag = next;
  };

  let afterMarkup = true;
  const shown = isAbridged ? abridged(commands) : commands;
  for (const run of commandRuns(comments === 'show' ? withCommentsPlaced(shown) : shown)) {
    changeTag(run.commands[0].tag, run.at);
    if (run.isMarkup) writeMarkup(run.commands[0], run.at, writer, out);
    else out.node(codeChunk(run.commands, afterMarkup, writer, settings.uses?.marks ?? Marks.NONE), run.at);
    afterMarkup = run.isMarkup;
  }
  const end = file.at(file.text.length);
  changeTag(undefined, end);
  return out.write('\\end{isabellebody}%\n', end);
}

/** The code at a theory's start decides whether its first heading is its own, and so where pages are cut. */
function abridged(commands: readonly Command[]): Command[] {
  return commands.filter(({ kind }, position) => isMarkup(kind) || position < OPENING_COMMANDS);
}

/** Isabelle refuses a theory whose header and file disagree. Here, imports and `\input` go by the file's name. */
function checkName({ name, header }: Theory, commands: readonly Command[], settings: TextSettings): void {
  const written = header && settings.symbols.decode(header.name).normalize();
  if (!written || written === name) return;
  const tokens = commands.find((command) => command.name === 'theory')?.tokens ?? [];
  const at = tokens.find((token) => contentOf(token).text === header.name)?.at;
  if (!at) return;
  const hint = `Write theory ${name}, or rename the file to ${written}.thy`;
  settings.diagnostics.warn('theory-name', `The theory ${written} is in the file ${name}.thy`, at, hint);
}

function commandRuns(commands: readonly Command[]): CommandRun[] {
  const found: CommandRun[] = [];
  for (const command of commands) {
    const first = command.tokens.find(isSignificant) ?? command.tokens.at(-1);
    if (!first) continue;
    // Commands that a theory declares, such as `figure*[…]`, may do without text.
    const markup =
      isMarkup(command.kind) &&
      first.text === command.name &&
      (!command.name.endsWith('*') || markupArgument(command) !== undefined);
    const last = found.at(-1);
    if (last && !last.isMarkup && !markup && last.commands[0].tag === command.tag)
      last.commands.push(command);
    else found.push({ commands: [command], isMarkup: markup, at: first.at });
  }
  return found;
}

function writeMarkup(command: Command, at: Location, writer: TextWriter, out: Stream): void {
  const argument = markupArgument(command);
  if (!argument) {
    writer.diagnostics.error(
      'missing-text',
      `${command.name} needs its text, such as \\<open>…\\<close>`,
      at,
    );
    return;
  }
  const source = contentOf(argument);
  if (command.kind === 'heading' || STARRED_HEADING.test(command.name)) {
    const level = command.name.replace(/\*$/, '');
    out.write(`\\${writer.options.get('document_heading_prefix') ?? 'isamarkup'}${level}{`, at);
    writer.writeText(source, out);
    out.write('%\n}%\n', at);
    return;
  }
  const environment =
    command.kind === 'raw' ? undefined : command.name === 'txt' ? 'isamarkuptxt' : 'isamarkuptext';
  if (environment) out.write(`\\begin{${environment}}%\n`, at);
  writer.writeBlocks(source, out);
  out.write(environment ? `%\n\\end{${environment}}%\n` : '%\n', at);
}
