import type { Location } from '../../../base/source/source-file.js';
import type { Node, Span } from '../../../base/tree/nodes.js';
import { text } from '../../../base/tree/walk.js';
import { braced, characters, control, type Token } from '../../../read/tex/tokens.js';
import { holding } from '../held-nodes.js';
import { openList } from '../kernel/lists.js';
import { Places } from '../places.js';
import type { Typesetter } from '../typesetter.js';
import { afterAll } from './later.js';

type Length = 'short' | 'long';

interface Acronym {
  singular?: Record<Length, Token[]>;
  plural?: Record<Length, Token[] | undefined>;
  /** "a" or "an". */
  article?: Record<Length, Token[]>;
  /** How often the text names it, starred commands aside. */
  uses: number;
  /** Whether `\ac` has spelled it out since the last `\acresetall`. */
  isKnown: boolean;
}

/** The commands, in which `s`, `l` and `f` ask for the short, the long and the full form. */
const COMMAND = /^(?<article>i)?ac(?<form>[slf])?(?<plural>p)?(?<marks>u)?(?<italic>i)?$/i;
const COMMANDS =
  'ac Ac acs acl Acl acf Acf acp Acp acsp aclp Aclp acfp Acfp acsu aclu Aclu acfi Acfi iac Iac';

/** An acronym is spelled out where it is first used, which may be before the list that defines it. */
export function acronym(doc: Typesetter, options: readonly string[]): void {
  const { tex, out } = doc;
  const acronyms = new Map<string, Acronym>();
  const hasList = !options.includes('nolist');
  const leastUses = options.includes('printonlyused') ? 1 : options.includes('printonlyreused') ? 2 : 0;

  const places = options.includes('withpage') && leastUses > 0 ? new Places(doc, 'acronym') : undefined;

  function named(key: string): Acronym {
    const found = acronyms.get(key) ?? { uses: 0, isKnown: false };
    acronyms.set(key, found);
    return found;
  }

  /** Stands for one form of the acronym, which is filled in once all are defined. */
  function later(key: string, at: Location, wordsOf: (entry: Acronym) => Token[] | undefined): Token {
    const holder: Node = { type: 'span', role: 'box', children: [text(key)] };
    afterAll(doc, () => {
      const words = wordsOf(named(key));
      if (words) holder.children = doc.line(words);
      else doc.diagnostics.warn('undefined-acronym', `There is no acronym ${key}`, at);
    });
    return holding(doc, holder);
  }

  tex.command(COMMANDS, (token) => {
    const { article, form: asked, plural, marks, italic } = COMMAND.exec(token.text)?.groups ?? {};
    const counts = !tex.star();
    tex.optional();
    const key = tex.stringArgument();
    const entry = named(key);
    const form = asked ?? (options.includes('dua') ? 'l' : entry.isKnown ? 's' : 'f');
    if (counts) entry.uses++;
    if (form === 'f') places?.mark(key);
    if (marks || (counts && form === 'f')) entry.isKnown = true;

    const at = tex.at(token);
    const cased = (words: Token[], capital: boolean): Token[] =>
      capital ? [control('MakeUppercase'), ...words] : words;
    const part = (length: Length): Token =>
      later(key, at, ({ singular, plural: irregular }) => {
        if (!singular) return undefined;
        const words = plural
          ? (irregular?.[length] ?? [...singular[length], ...characters('s')])
          : singular[length];
        return cased(words, length === 'long' && token.text.startsWith('A'));
      });
    const short = (): Token[] => [control('acsfont'), part('short')];
    const full = (): Token[] => {
      if (options.includes('footnote') && !italic) return [...short(), control('footnote'), part('long')];
      const long = italic ? [control('textit'), part('long')] : [part('long')];
      const brackets = braced([...characters('('), ...short(), ...characters(')')]);
      return [control('acffont'), ...braced([...long, control(' '), control('acfsfont'), ...brackets])];
    };
    const lead = (): Token =>
      later(key, at, ({ article: own }) =>
        cased(own?.[form === 's' ? 'short' : 'long'] ?? characters('a'), article === 'I'),
      );
    tex.input.push([
      ...(article ? [lead(), control(' ')] : []),
      ...(form === 's' ? short() : form === 'l' ? [part('long')] : full()),
    ]);
  });

  function listItem(key: string, short: Token[], long: Token[]): void {
    const list = out.closest(({ type }) => type === 'list');
    const place: Span = { type: 'span', role: 'box', children: [] };
    const label = [...tex.tokens('[{\\aclabelfont'), ...braced(short), ...tex.tokens('}]')];
    doc.typeset([
      control('item'),
      ...label,
      ...tex.tokens('\\let\\acroextra\\@firstofone'),
      ...long,
      holding(doc, place),
    ]);
    const item = list?.children.at(-1);
    afterAll(doc, () => {
      const [first] = places?.linksTo(key) ?? [];
      if (first) place.children = doc.line([control('quad'), ...first]);
      if (list && named(key).uses < leastUses)
        list.children = list.children.filter((child) => child !== item);
    });
  }

  doc.environment('acronym', () => {
    tex.optional();
    if (hasList) openList(doc, 'description');
  });
  tex.command('acro acrodef newacro', ({ text: command }) => {
    const key = tex.stringArgument();
    const [short = characters(key), long] = [tex.optional(), tex.argument()];
    named(key).singular = { short, long };
    if (command === 'acro' && hasList) listItem(key, short, long);
  });
  tex.command('acroplural acrodefplural newacroplural', () => {
    named(tex.stringArgument()).plural = { short: tex.optional(), long: tex.argument() };
  });
  tex.command('acroindefinite acrodefindefinite newacroindefinite', () => {
    named(tex.stringArgument()).article = { short: tex.argument(), long: tex.argument() };
  });
  tex.command('acused', () => {
    const entry = named(tex.stringArgument());
    entry.isKnown = true;
    entry.uses++;
  });
  tex.command('acresetall', () => {
    for (const entry of acronyms.values()) entry.isKnown = false;
  });
  tex.macros({
    acsfont: '#1',
    acffont: '#1',
    acfsfont: '#1',
    aclabelfont: '\\acsfont{#1}',
    'acroextra#1': '',
  });
}
