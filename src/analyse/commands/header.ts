import { HEADER_PARTS } from '../../read/isabelle/header.js';
import { asWritten, type OuterToken } from '../../read/isabelle/outer-lexer.js';
import type { TheoryNames } from '../names/theory-names.js';
import type { CommandStep } from './step.js';

/** `"a" "b" :: kind (files) % tag and …`. Without a kind, the words are no commands. */
function keywords({ reader, declarer }: CommandStep): void {
  reader.each('and', () => {
    const places = [];
    while (reader.peek()?.kind === 'string') places.push(reader.atom());
    const keywordKind = reader.accept('::') ? reader.name() : undefined;
    const isCommand = keywordKind && !/^(quasi|before)_command$/.test(keywordKind);
    for (const place of places) if (isCommand && place) declarer.declare('command', place, { keywordKind });
    while (reader.peek() && !reader.sees('and', ...HEADER_PARTS)) reader.next();
  });
}

/** `theory A imports B C keywords … begin`. `imported` gives the theory that an import's name means. */
export function header(step: CommandStep, imported: (name: string) => TheoryNames | undefined): void {
  const { reader } = step;
  reader.next();
  while (reader.peek()) {
    if (reader.accept('keywords')) keywords(step);
    else if (reader.accept('imports')) {
      while (!reader.sees(...HEADER_PARTS) && reader.peek()) {
        const name = asWritten(reader.next() as OuterToken);
        const theory = imported(name.text);
        if (theory) reader.findings?.mark(name.at.offset, name.text, undefined, theory.declaration);
      }
    } else if (reader.accept('uses')) {
      while (reader.seesAtom() || reader.bracketed('(')) {
        const path = reader.atom();
        if (path) step.readMLFile(path);
      }
    } else reader.next();
  }
}
