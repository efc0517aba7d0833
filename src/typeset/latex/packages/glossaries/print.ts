import type { Division } from '../../../../base/tree/nodes.js';
import { characters, detokenize, nodeToken, type Token } from '../../../../read/tex/tokens.js';
import { anchorNamed, linkToAnchor } from '../../anchors.js';
import { compose, joinedBy } from '../../compose.js';
import { commaList } from '../../key-values.js';
import type { Typesetter } from '../../typesetter.js';
import { type GlossaryEntry, glossariesOf } from './entries.js';

export interface Appearance {
  order: 'word' | 'letter' | 'definition';
  showsPlaces: boolean;
  showsSymbols: boolean;
  /** Most styles print only the description of a subentry. */
  namesSubentries: boolean;
  endsWithDot: boolean;
  /** Whether it lists the entries that are never mentioned too. */
  listsAll: boolean;
}

const anchorOf = ({ key }: GlossaryEntry): string => `glossary:${key}`;

function crossReferences(doc: Typesetter, { fields }: GlossaryEntry): Token[][] {
  const { tex } = doc;
  return (['see', 'seealso'] as const).flatMap((field) => {
    const value = fields.get(field);
    if (!value) return [];
    const tag =
      tex.input.within(value, () => tex.optional()) ?? (field === 'see' ? '\\seename' : '\\alsoname');
    const keys = commaList(tex.string(value).replace(/^\[.*?\]|[{}]/g, ''));
    const names = keys.map((key) => compose(tex, '\\glsname{', characters(key), '}'));
    return [
      compose(
        tex,
        '\\emph{',
        tag,
        '}\\ ',
        joinedBy(tex, ', ', names.slice(0, -1)),
        names.length > 1 ? ' \\& ' : '',
        names.at(-1),
      ),
    ];
  });
}

function sorted(
  doc: Typesetter,
  entries: readonly GlossaryEntry[],
  order: Appearance['order'],
): GlossaryEntry[] {
  if (order === 'definition') return [...entries];
  const keyOf = ({ fields }: GlossaryEntry): string => {
    const text = doc.tex.string(fields.get('sort') ?? fields.get('name') ?? []).toLowerCase();
    return order === 'letter' ? text.replaceAll(' ', '') : text;
  };
  const keys = new Map(entries.map((entry) => [entry, keyOf(entry)]));
  const before = (a: GlossaryEntry, b: GlossaryEntry): boolean => (keys.get(a) ?? '') < (keys.get(b) ?? '');
  return entries.toSorted((a, b) => Number(before(b, a)) - Number(before(a, b)));
}

/** Typesets the glossary into `holder`. The whole document must have been read. */
export function fillGlossary(doc: Typesetter, holder: Division, type: string, appearance: Appearance): void {
  const { tex } = doc;
  const all = [...doc.state(glossariesOf).entries.values()].filter((entry) => entry.type === type);
  const parents = new Map(all.map((entry) => [entry, tex.string(entry.fields.get('parent') ?? [])]));
  const childrenOf = (key: string): GlossaryEntry[] => all.filter((entry) => parents.get(entry) === key);
  const isShown = (entry: GlossaryEntry): boolean =>
    appearance.listsAll || entry.isListed || tex.nested(() => childrenOf(entry.key).some(isShown));

  function item(entry: GlossaryEntry): Token[] {
    const { fields } = entry;
    const isFirstTime = !entry.isPrinted;
    entry.isPrinted = true;
    const showsPlaces = appearance.showsPlaces && !fields.has('nonumberlist');
    const places = showsPlaces ? doc.state(glossariesOf).places.linksTo(entry.key) : [];
    const trail = [...places, ...(showsPlaces ? crossReferences(doc, entry) : [])];
    const isNamed = appearance.namesSubentries || !fields.has('parent');
    const symbol = appearance.showsSymbols ? fields.get('symbol') : undefined;
    const description = fields.get('description') ?? [];
    const hasDot = appearance.endsWithDot && !description.some(({ text }) => text === 'nopostdesc');
    return compose(
      tex,
      '\\item[{',
      isNamed ? compose(tex, '\\glsnamefont{', fields.get('name'), '}') : [],
      '}]',
      isFirstTime ? [nodeToken(anchorNamed(doc, anchorOf(entry)))] : [],
      symbol && compose(tex, '(', symbol, ') '),
      description,
      hasDot ? '\\glspostdescription' : '',
      '\\ ',
      joinedBy(tex, ', ', trail),
      list(childrenOf(entry.key)),
    );
  }

  function list(entries: readonly GlossaryEntry[]): Token[] {
    const items = sorted(doc, entries.filter(isShown), appearance.order).flatMap(item);
    return items.length > 0 ? compose(tex, '\\begin{description}', items, '\\end{description}') : [];
  }

  doc.fill(holder, 'blocks', list(childrenOf('')));
}

/** Makes each mention of an entry that has been printed a link to it. */
export function linkMentions(doc: Typesetter): void {
  for (const entry of doc.state(glossariesOf).entries.values()) {
    if (!entry.isPrinted) continue;
    for (const holder of entry.mentions) {
      const anchors = holder.children.filter(({ type }) => type === 'label');
      const text = holder.children.filter(({ type }) => type !== 'label');
      holder.children = [...anchors, linkToAnchor(doc, anchorOf(entry), text)];
    }
  }
}

/** Lists the entries that those already listed mention, as further runs of LaTeX would. */
export function listMentionedEntries(doc: Typesetter): void {
  const { entries } = doc.state(glossariesOf);
  // The loop also reaches the entries that it adds to the set.
  const listed = new Set([...entries.values()].filter(({ isListed }) => isListed));
  for (const entry of listed) {
    entry.isListed = true;
    const { fields } = entry;
    const description = detokenize(fields.get('description') ?? []);
    const mentioned = Array.from(
      description.matchAll(/\\(?:gls(?!entry)|acr)\w*\*?\{([^{}]*)\}/gi),
      ([, key = '']) => key,
    );
    for (const key of mentioned) {
      const other = entries.get(key);
      if (other) listed.add(other);
    }
  }
}
