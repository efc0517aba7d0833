import { sameFor } from '../../base/source/same-for.js';
import type { NameKind } from '../../base/tree/declaration.js';
import type { ArgumentReader } from '../argument-reader.js';
import { longName } from '../names/theory-names.js';
import { readFacts } from '../syntax/facts.js';
import type { CommandAnalysis, CommandTable } from './step.js';

/** `hide_const (open) a b` */
const hide =
  (kind: NameKind): CommandAnalysis =>
  ({ reader }) => {
    const restriction = reader.bracketed('(') ? 'qualified' : 'private';
    for (let use = reader.use(kind); use; use = reader.use(kind)) {
      const { entry, theory } = use.meaning ?? {};
      if (entry && theory && !entry.family)
        reader.scope.names.addHiding({ kind, name: longName(theory.origin.name, entry), restriction });
    }
  };

/** `alias new = old` */
const alias =
  (kind: NameKind): CommandAnalysis =>
  ({ reader, declarer }) => {
    const name = reader.atom();
    const old = reader.accept('=') ? reader.use(kind) : undefined;
    if (name) declarer.generate(kind, name.text, old?.meaning?.entry.declaration);
  };

/** `notation (mode) a (mixfix) and b (mixfix)` */
const notation =
  (kind: NameKind): CommandAnalysis =>
  ({ reader }) => {
    reader.bracketed('(');
    reader.each('and', () => {
      if (reader.use(kind)) reader.bracketed('(');
    });
  };

/** Passes over the print modes and options of a diagnostic command. */
function afterOptions(reader: ArgumentReader): ArgumentReader {
  while (reader.bracketed('(') || reader.bracketed('['));
  return reader;
}

/** Commands that declare nothing, but use names or change what they mean. */
export const NAME_USES: CommandTable = {
  hide_const: hide('const'),
  hide_fact: hide('fact'),
  hide_type: hide('type'),
  hide_class: hide('class'),
  alias: alias('const'),
  type_alias: alias('type'),
  ...sameFor('notation no_notation write', notation('const')),
  ...sameFor('type_notation no_type_notation', notation('type')),
  ...sameFor('declare thm prf full_prf thm_deps thm_oracles print_statement setup_lifting', ({ reader }) => {
    reader.bracketed('(');
    reader.each('and', () => readFacts(reader));
  }),
  ...sameFor('term prop value values termination code_pred', ({ reader }) => {
    if (afterOptions(reader).peek()?.kind === 'number' && reader.peek(1)) reader.next();
    reader.term();
  }),
  typ: ({ reader }) => afterOptions(reader).type(),
  default_sort: ({ reader }) => reader.sort(),
  ...sameFor('print_locale print_interps', ({ reader }) => {
    reader.accept('!');
    reader.use('locale');
  }),
  ...sameFor('lifting_forget lifting_update', ({ reader }) => reader.use('bundle')),
  ...sameFor(
    'code_datatype export_code code_thms code_deps adhoc_overloading no_adhoc_overloading',
    ({ reader }) => {
      reader.accept('open');
      while (!reader.sees('checking') && (reader.term() || reader.accept('and') || reader.accept('==')));
    },
  ),
  ...sameFor('syntax no_syntax', ({ reader }) => {
    // Only the types have names in them.
    while (reader.peek()) {
      const type = reader.accept('::') ? reader.type() : undefined;
      if (!type) reader.item();
    }
  }),
};
