import type { DeclaredIndex, Entity, IndexEntry, IndexLevel } from '../../../base/tree/nodes.js';
import { oneLine } from '../../../base/tree/walk.js';
import { ENTITY_LOOKS } from '../../../read/isabelle/entity-kinds.js';
import { Cat, detokenize, isCharacter, splitTokens, type Token } from '../../../read/tex/tokens.js';
import { lenientLine } from '../lenient-line.js';
import type { Typesetter } from '../typesetter.js';

/** Isabelle's manuals index an entity as `name (kind)` or `name (logic kind)`, in bold where it is defined. */
function asEntity(doc: Typesetter, { levels, main, see }: IndexEntry): Entity | undefined {
  const [level, sublevel] = levels;
  const [, name, description = ''] = /^(.+?) \(([\w ]+)\)$/.exec(oneLine(level?.content ?? [])) ?? [];
  const words = description.split(' ');
  const logic = ENTITY_LOOKS.has(words.join('_')) ? '' : (words.shift() ?? '');
  const kind = words.join('_');
  if (!name || sublevel || see || !ENTITY_LOOKS.has(kind)) return undefined;
  return {
    type: 'entity',
    kind,
    logic,
    name,
    role: main ? 'definition' : 'reference',
    children: [],
    at: doc.tex.at(),
  };
}

/** Marks what MakeIndex's `"` quotes, so that it separates nothing. */
function resolveQuotes(tokens: readonly Token[]): [tokens: Token[], quoted: Set<Token>] {
  const result: Token[] = [];
  const quoted = new Set<Token>();
  for (let index = 0; index < tokens.length; index++) {
    const isQuoted = isCharacter(tokens[index], '"') && index + 1 < tokens.length;
    const token = isQuoted ? { ...(tokens[++index] as Token) } : (tokens[index] as Token);
    if (isQuoted) quoted.add(token);
    result.push(token);
  }
  return [result, quoted];
}

/** LaTeX reads it verbatim, so a `%` is a character. One that ends a line still joins it to the next. */
function readArgument({ tex }: Typesetter): Token[] {
  const catcodes = tex.catcodes.value;
  tex.setCatcodes('%', Cat.Other);
  const tokens = tex.argument();
  tex.catcodes.value = catcodes;
  const joins = (index: number): boolean =>
    isCharacter(tokens[index], '%') && tokens[index + 1]?.cat === Cat.Space;
  return tokens.filter((_, index) => !joins(index) && !joins(index - 1));
}

/** Reads MakeIndex's `key@entry!subentry|style`. */
function readEntry(doc: Typesetter): IndexEntry {
  const [tokens, quoted] = resolveQuotes(readArgument(doc));
  const split = (list: readonly Token[], character: string): Token[][] =>
    splitTokens(list, (token) => isCharacter(token, character) && !quoted.has(token));
  const [entry = [], style = []] = split(tokens, '|');
  const styleName = detokenize(style);

  const levels = split(entry, '!').map((level): IndexLevel => {
    const [key = []] = split(level, '@');
    const hasKey = key.length < level.length;
    // The manuals' own convention: `*name` is set as code.
    if (!hasKey && isCharacter(level[0], '*') && level.length > 1) {
      return {
        sortKey: '',
        content: [
          {
            type: 'code',
            variant: 'verbatim',
            children: lenientLine(doc, [...doc.tex.tokens('\\tt'), ...level.slice(1)]),
          },
        ],
      };
    }
    return {
      sortKey: hasKey ? detokenize(key) : '',
      content: lenientLine(doc, hasKey ? level.slice(key.length + 1) : level),
    };
  });
  const seeAt = styleName.startsWith('see') ? style.findIndex((token) => token.cat === Cat.BeginGroup) : -1;
  const lead = doc.tex.tokens(`\\emph{\\${styleName.startsWith('seealso') ? 'also' : 'see'}name}\\ `);
  const see = seeAt < 0 ? {} : { see: lenientLine(doc, [...lead, ...style.slice(seeAt)]) };
  if (styleName.startsWith(')')) return { type: 'indexEntry', levels, main: false, endsRange: true };
  return { type: 'indexEntry', levels, main: /bold|textbf|isaindexdef/.test(styleName), ...see };
}

const declaredIndexes = (): Map<string, DeclaredIndex> => new Map([['', { name: '', prologue: [] }]]);

/** The index of this name, which is thereby declared. */
export function indexNamed(doc: Typesetter, name: string): DeclaredIndex {
  const indexes = doc.state(declaredIndexes);
  const index = indexes.get(name) ?? { name, prologue: [] };
  indexes.set(name, index);
  return index;
}

/** The site has a page for each index in any case. One that the document prints counts as a part of it. */
export function printIndex(doc: Typesetter, name: string): DeclaredIndex {
  const { root } = doc.out;
  root.printedIndexes = [...(root.printedIndexes ?? []), name];
  const index = indexNamed(doc, name);
  const title = doc.plain('indexname');
  // For LaTeX's own word the site has one that tells this index from its others.
  if (title && title !== 'Index') index.title ??= title;
  return index;
}

export function indexEntries(doc: Typesetter): void {
  doc.tex.command('index', () => {
    const indexes = doc.state(declaredIndexes);
    const index = indexes.get(doc.tex.optionalString() ?? '') ?? indexNamed(doc, '');
    const entry = readEntry(doc);
    const entity = asEntity(doc, entry);
    // An entity is listed where it is defined and used, and has no ranges.
    if (!entity || !entry.endsRange) doc.out.inline(entity ?? { ...entry, index });
  });
  doc.tex.command('printindex', () => printIndex(doc, doc.tex.optionalString() ?? ''));
  doc.tex.lock('index printindex');
  doc.tex.macros({
    theindex: '\\ifdefined\\chapter\\chapter*{\\indexname}\\else\\section*{\\indexname}\\fi\\description',
    endtheindex: '\\enddescription',
    subitem: '\\\\',
    subsubitem: '\\\\\\quad',
    indexspace: '',
    indexname: 'Index',
    seename: 'see',
    alsoname: 'see also',
  });
}
