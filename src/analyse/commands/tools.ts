import { sameFor } from '../../base/source/same-for.js';
import type { NameKind, ToolKind } from '../../base/tree/declaration.js';
import { singleSpaced } from '../../base/tree/walk.js';
import { asWritten, contentOf, isDelimited, type OuterToken } from '../../read/isabelle/outer-lexer.js';
import type { ArgumentReader } from '../argument-reader.js';
import { methodList } from '../syntax/methods.js';
import { fixVariables } from '../syntax/variables.js';
import type { CommandAnalysis, CommandStep, CommandTable } from './step.js';

function readDescription(reader: ArgumentReader): string | undefined {
  const token = reader.seesAtom() ? reader.next() : undefined;
  return (token && singleSpaced(contentOf(token).text).trim()) || undefined;
}

/** `method_setup name = ‹ML› "description"` */
const setup =
  (kind: ToolKind): CommandAnalysis =>
  ({ reader, declarer, readML }) => {
    const place = reader.atom();
    const code = reader.accept('=') ? reader.atom() : undefined;
    if (!place || !code) return;
    readML(code);
    declarer.declare(kind, place).description = readDescription(reader);
  };

function namedTheorems({ reader, declarer }: CommandStep): void {
  reader.each('and', () => {
    const place = reader.atom();
    if (!place) return;
    declarer.declare('fact', place);
    declarer.declare('attribute', place).description = readDescription(reader);
  });
}

const PARAMETER_KINDS: Readonly<Record<string, NameKind>> = { methods: 'method', uses: 'fact' };

/** The source from one token up to another, on one line. */
function between(first: OuterToken | undefined, end: OuterToken | undefined): string | undefined {
  const source = first && end && first.at.file.text.slice(first.at.offset, end.at.offset);
  return (
    singleSpaced(source?.replace(/\(\*.*?\*\)|\\<comment>\s*\\<open>.*?\\<close>/gs, '') ?? '').trim() ||
    undefined
  );
}

/** Eisbach's `method name for x methods m uses f declares d = body` */
function method({ reader, declarer }: CommandStep): void {
  const place = reader.atom();
  if (!place || !reader.hasAhead('=')) return;
  const first = reader.peek();
  const head: OuterToken[] = [];
  while (!reader.sees('=')) head.push(...reader.item());
  declarer.declare('method', place).parameters = between(first, reader.next());

  const isSection = ({ text }: OuterToken): boolean => ['methods', 'uses', 'declares'].includes(text);
  const firstSection = head.findIndex(isSection);
  const variables = reader.part(firstSection < 0 ? head : head.slice(0, firstSection));
  if (variables.accept('for')) fixVariables(variables);
  let section = '';
  for (const token of head) {
    const kind = PARAMETER_KINDS[section];
    if (isSection(token)) section = token.text;
    else if (kind) reader.scope.bind(kind, token.text);
    else if (section === 'declares') reader.findings?.use('fact', token.text, token.at.offset);
  }
  methodList(reader);
}

function mlCode({ reader, readML }: CommandStep): void {
  const code = reader.rest().findLast(isDelimited);
  if (code) readML(asWritten(code));
}

/** Commands that set up commands, methods and attributes, or that run ML which may do so. */
export const TOOLS: CommandTable = {
  method_setup: setup('method'),
  attribute_setup: setup('attribute'),
  named_theorems: namedTheorems,
  method,
  ...sameFor('ML_file ML_file_debug ML_file_no_debug use', ({ reader, readMLFile }) => {
    const path = reader.atom();
    if (path) readMLFile(path);
  }),
  ...sameFor(
    `ML ML_export ML_val ML_command ML_prf setup local_setup declaration syntax_declaration oracle parse_translation
    print_translation typed_print_translation parse_ast_translation print_ast_translation`,
    mlCode,
  ),
  simproc_setup(step) {
    const { reader } = step;
    reader.accept('passive');
    reader.atom();
    const patterns = reader.inside('(');
    patterns?.each('|', () => patterns.term());
    const code = reader.accept('=') ? reader.atom() : undefined;
    if (code) step.readML(code);
  },
};
