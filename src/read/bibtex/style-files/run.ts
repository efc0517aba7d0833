import type { Excerpt } from '../../../base/source/source-file.js';
import type { Entry } from '../entry.js';
import { sortBy } from '../sort-keys.js';
import { type EntryState, Machine } from './machine.js';
import { parseStyle, StyleFault, type StyleWord } from './parse.js';

/** A stretch of what a style writes, with the entry that it was written for, if any. */
export interface Written {
  text: string;
  entry: Entry | undefined;
}

/** Reads the databases, with the strings that the style defines. */
export type ReadEntries = (strings: Record<string, string>) => { preamble: Excerpt[]; entries: Entry[] };

/** Runs the program in a `.bst` file, and gives what BibTeX would write. A fault in it is thrown as a `StyleFault`. */
export function runStyle(source: string, readEntries: ReadEntries): Written[] {
  const program = parseStyle(source).values();
  const machine = new Machine();
  const strings = new Map<string, string>();
  const written: Written[] = [];
  let states: EntryState[] = [];

  function block(command: StyleWord): StyleWord & { kind: 'block' } {
    const { value } = program.next();
    if (value?.kind !== 'block') throw new StyleFault('This command lacks an argument', command.offset);
    return value;
  }
  const names = (command: StyleWord): string[] =>
    block(command).terms.flatMap((term) => (term.kind === 'name' ? term.name : []));

  function runFor(code: StyleWord, chosen: readonly (EntryState | undefined)[]): void {
    for (const state of chosen) {
      machine.state = state;
      machine.run(code);
      if (machine.output) written.push({ text: machine.output, entry: state?.entry });
      machine.output = '';
    }
  }

  const commands: Readonly<Record<string, (command: StyleWord) => void>> = {
    entry(command) {
      for (const field of names(command)) machine.fields.add(field);
      for (const initial of [0, ''])
        for (const name of names(command)) machine.entryVariables.set(name, initial);
    },
    integers(command) {
      for (const name of names(command)) machine.globals.set(name, 0);
    },
    strings(command) {
      for (const name of names(command)) machine.globals.set(name, '');
    },
    macro(command) {
      const [[name = ''], [value]] = [names(command), block(command).terms];
      strings.set(name, value?.kind === 'literal' ? String(value.value) : '');
    },
    function: (command) => void machine.functions.set(names(command)[0] ?? '', block(command)),
    read() {
      const { preamble, entries } = readEntries(Object.fromEntries(strings));
      machine.preamble = preamble.map(({ text }) => text).join('');
      machine.allowFor(entries.length);
      states = entries.map((entry) => ({ entry, variables: new Map(machine.entryVariables) }));
    },
    execute: (command) => runFor(block(command), [undefined]),
    iterate: (command) => runFor(block(command), states),
    reverse: (command) => runFor(block(command), states.toReversed()),
    sort() {
      states = sortBy(states, ({ variables }) => String(variables.get('sort.key$')));
    },
  };
  let hasRead = false;
  for (const term of program) {
    const name = term.kind === 'name' ? term.name : '';
    if (!Object.hasOwn(commands, name) || (name === 'read' && hasRead))
      throw new StyleFault('A command is expected here', term.offset);
    hasRead ||= name === 'read';
    commands[name]?.(term);
  }
  return written;
}
