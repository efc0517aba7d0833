import { type Command, markupArgument, splitCommands } from '../isabelle/commands.js';
import { highlight } from '../isabelle/highlight.js';
import { isMarkup } from '../isabelle/keyword-kinds.js';
import { contentOf, isSignificant, outerTokens } from '../isabelle/outer-lexer.js';
import { assignTags } from '../isabelle/tags.js';
import { removeHidden } from '../isabelle/visibility.js';
import type { Location, SourceFile } from '../source/source-file.js';
import { Stream } from '../tree/stream.js';
import { type TextSettings, TextWriter } from './text-writer.js';

/** The theory as the TeX that `\input` reads: markup as Isabelle writes it, with code and antiquotations as nodes. */
export function presentTheory(name: string, file: SourceFile, settings: TextSettings): Stream {
  const start = file.at(0);
  const commands = splitCommands(
    [...outerTokens({ text: file.text, at: start }, settings.diagnostics)],
    settings.keywords,
  );
  assignTags(commands, settings.options.get('document_tags'));
  removeHidden(commands, settings.diagnostics);

  const writer = new TextWriter(settings);
  const out = new Stream(start).write('\\begin{isabellebody}\\isatheorybody\\setisabellecontext{', start);
  out.node({ type: 'text', value: name }, start).write('}%\n', start);
  let tag: string | undefined;
  let afterMarkup = true;
  const changeTag = (next: string | undefined, at: Location): void => {
    if (next === tag) return;
    if (tag !== undefined) out.node({ type: 'tagEdge', tag, edge: 'end' }, at);
    if (next !== undefined) out.node({ type: 'tagEdge', tag: next, edge: 'begin' }, at);
    tag = next;
  };

  for (const command of commands) {
    const first = command.tokens.find(isSignificant);
    if (!first || (afterMarkup && first.text === ';' && !command.name)) continue;
    changeTag(command.tag, first.at);
    const markup = isMarkup(command.kind) && first.text === command.name;
    if (markup) writeMarkup(command, first.at, writer, out);
    else writeCode(command, first.at, afterMarkup, writer, out);
    afterMarkup = markup;
  }
  const end = file.at(file.text.length);
  changeTag(undefined, end);
  return out.write('\\end{isabellebody}%\n', end);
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
  if (command.kind === 'heading') {
    out.write(`\\${writer.options.get('document_heading_prefix') ?? 'isamarkup'}${command.name}{`, at);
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

function writeCode(
  command: Command,
  at: Location,
  afterMarkup: boolean,
  writer: TextWriter,
  out: Stream,
): void {
  const tokens = [...command.tokens];
  const [lead] = tokens;
  // Line breaks next to markup are not printed, but the indentation is.
  const startsLine = afterMarkup && lead?.kind === 'space' && lead.text.includes('\n');
  if (startsLine) tokens[0] = { ...lead, text: lead.text.slice(lead.text.lastIndexOf('\n') + 1) };
  out.node({ type: 'codeChunk', startsLine, children: highlight(tokens, writer, command.name) }, at);
}
