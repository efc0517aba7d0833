import type { Expander } from '../../read/tex/expander.js';
import { control, type Token } from '../../read/tex/tokens.js';

/** Gives a command a new meaning, which can go on with the present one by having `earlier` read next. */
export function extendCommand(tex: Expander, name: string, run: (earlier: Token) => void): void {
  let alias = `earlier ${name}`;
  while (tex.isDefined(alias)) alias = `earlier ${alias}`;
  tex.defineOne(alias, tex.meaning(name));
  tex.command(name, (token) => run({ ...token, ...control(alias) }));
}
