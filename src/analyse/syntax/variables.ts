import type { Excerpt } from '../../base/source/source-file.js';
import type { OuterToken } from '../../read/isabelle/outer-lexer.js';
import type { ArgumentReader } from '../argument-reader.js';

/** Reads `x y :: type (mixfix) and z`, and gives the names. It binds none. */
export function readVariables(
  reader: ArgumentReader,
  onMixfix?: (tokens: readonly OuterToken[]) => void,
): Excerpt[] {
  const names: Excerpt[] = [];
  reader.each('and', () => {
    for (const name of reader.atoms()) names.push(name);
    if (reader.accept('::')) reader.type();
    const mixfix = reader.bracketed('(');
    if (mixfix) onMixfix?.(mixfix);
  });
  return names;
}

/** Reads `a :: type (mixfix) b :: type`, with nothing between the items, and gives the names. */
export function readTypedNames(reader: ArgumentReader): Excerpt[] {
  const names: Excerpt[] = [];
  while (reader.seesAtom() && reader.peek(1)?.text === '::') names.push(...readVariables(reader));
  return names;
}

export function fixVariables(reader: ArgumentReader): Excerpt[] {
  const names = readVariables(reader);
  for (const { text } of names) reader.scope.bind('const', text);
  return names;
}

/** Reads `for x y`, if it comes next. */
export function fixFor(reader: ArgumentReader): Excerpt[] {
  return reader.accept('for') ? fixVariables(reader) : [];
}
