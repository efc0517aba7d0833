import { text } from '../../../base/tree/walk.js';
import { braced, characters, control, type Token } from '../../../read/tex/tokens.js';
import { openList } from '../kernel/lists.js';
import type { Typesetter } from '../typesetter.js';
import { placeLater } from './later.js';

/** An acronym is spelled out where it is first used, which may be before the list that defines it. */
export function acronym(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  const known = new Map<string, { short: Token[]; long: Token[] }>();
  const spelledOut = new Set<string>();

  doc.environment('acronym', () => {
    tex.optional();
    if (!options.includes('nolist')) openList(doc, 'description');
  });
  tex.command('acro acrodef newacro', ({ text: command }) => {
    const key = tex.stringArgument();
    const [short = characters(key), long] = [tex.optional(), tex.argument()];
    known.set(key, { short, long });
    if (command === 'acro' && !options.includes('nolist'))
      tex.input.push([control('item'), ...tex.tokens('['), ...braced(short), ...tex.tokens(']'), ...long]);
  });
  tex.command('ac acs acl acf acp acsp aclp acfp acsu aclu Ac Acl Acf Acp', (token) => {
    tex.star();
    const key = tex.stringArgument();
    const at = tex.at(token);
    const asked = /^.c([slf])/.exec(token.text)?.[1];
    const form = asked ?? (spelledOut.has(key) ? 's' : 'f');
    if (form === 'f' || token.text.endsWith('u')) spelledOut.add(key);
    placeLater(doc, [text(key)], () => {
      const entry = known.get(key);
      if (!entry) {
        doc.diagnostics.warn('undefined-acronym', `There is no acronym ${key}`, at);
        return [text(key)];
      }
      const ending = token.text.endsWith('p') ? characters('s') : [];
      const [short, long] = [
        [...entry.short, ...ending],
        [...entry.long, ...ending],
      ];
      const shown =
        form === 's'
          ? short
          : form === 'l'
            ? long
            : [...long, ...characters(' ('), ...short, ...characters(')')];
      return doc.line(token.text.startsWith('A') ? [control('MakeUppercase'), ...shown] : shown);
    });
  });
  tex.command('acused', () => void spelledOut.add(tex.stringArgument()));
  tex.command('acresetall', () => spelledOut.clear());
  tex.macros({ acsfont: '#1', acffont: '#1', acfsfont: '#1', 'acroextra#1': '' });
}
