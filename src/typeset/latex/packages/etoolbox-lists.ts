import { readDefinedName } from '../../../read/tex/definitions.js';
import type { Expander } from '../../../read/tex/expander.js';
import { bodyOf, constantMacro } from '../../../read/tex/meaning.js';
import {
  braced,
  control,
  detokenize,
  isCharacter,
  isControl,
  splitTokens,
  type Token,
  trimTokens,
} from '../../../read/tex/tokens.js';

/** Follows each item in the macro that holds a list. */
const ITEM_END = 'etb@itemend';

/** Lists with commas, and the lists that etoolbox keeps in a macro. */
export function etoolboxLists(tex: Expander): void {
  const readListName = (command: string): string =>
    command.includes('cs') ? tex.stringArgument() : (readDefinedName(tex) ?? '');
  const contentOf = (name: string): Token[] => bodyOf(tex.meaning(name)) ?? [];
  const readItems = (command: string): Token[][] =>
    splitTokens(contentOf(readListName(command)), (token) => isControl(token, ITEM_END));
  const handleEach = (handler: readonly Token[], items: readonly Token[][]): void =>
    tex.input.push(items.flatMap((item) => (item.length > 0 ? [...handler, ...braced(item)] : [])));

  tex.command(ITEM_END, () => {});
  tex.command('forcsvlist', () => {
    const handler = tex.argument();
    handleEach(handler, splitTokens(tex.argument(), (token) => isCharacter(token, ',')).map(trimTokens));
  });
  tex.command('forlistloop forlistcsloop', ({ text }) => handleEach(tex.argument(), readItems(text)));
  tex.command(
    'listadd listgadd listeadd listxadd listcsadd listcsgadd listcseadd listcsxadd',
    ({ text: command }) => {
      const [name, written] = [readListName(command), tex.argument()];
      const item = /[ex]add/.test(command) ? tex.expandFully(written) : written;
      tex.assign(
        name,
        constantMacro([...contentOf(name), ...item, control(ITEM_END)]),
        /[gx]add/.test(command),
      );
    },
  );
  tex.command('ifinlist xifinlist ifinlistcs xifinlistcs', ({ text: command }) => {
    const written = tex.argument();
    const sought = detokenize(command.startsWith('x') ? tex.expandFully(written) : written);
    tex.choose(readItems(command).some((item) => item.length > 0 && detokenize(item) === sought));
  });
  tex.macros({
    docsvlist: '\\forcsvlist\\do',
    dolistloop: '\\forlistloop\\do',
    dolistcsloop: '\\forlistcsloop\\do',
  });
}
