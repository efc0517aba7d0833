import type { Origin } from '../base/tree/declaration.js';
import { splitCommands } from '../read/isabelle/commands.js';
import type { Keywords } from '../read/isabelle/keywords.js';
import type { OuterToken } from '../read/isabelle/outer-lexer.js';
import { analyseCommands } from './analyse-commands.js';
import { Marks } from './marks.js';
import { NameIndex } from './names/name-index.js';
import { emptyNames } from './names/theory-names.js';

const NOWHERE: Origin = { key: '', name: '', session: undefined };

/** The roles of the names in theory text that prose quotes. Isabelle does not run it, so it declares nothing. */
export function marksOfFragment(tokens: readonly OuterToken[], keywords: Keywords): Marks {
  if (tokens.length < 2) return Marks.NONE;
  const theory = emptyNames(NOWHERE, []);
  const index = new NameIndex();
  index.addTheory(theory);
  const setting = { theory, index, wantsUses: true, readFile: () => undefined };
  const found = analyseCommands(splitCommands(tokens, keywords), setting)?.marks.all ?? [];
  return new Marks(found.filter(({ role }) => role).map(({ start, end, role }) => ({ start, end, role })));
}
