import { substituted } from '../../../../read/tex/meaning.js';
import {
  braced,
  Cat,
  characters,
  control,
  detokenize,
  isControl,
  type Token,
} from '../../../../read/tex/tokens.js';
import { theoremTitles } from '../../kernel/theorems.js';
import type { Typesetter } from '../../typesetter.js';
import { conjunctionsOf, type ReferenceLanguage, standardNames } from './languages.js';
import type { LabelSpan, NamedLabel } from './order.js';

/** The arguments of what the document has declared, by command and type: `crefname figure`. */
export type Declarations = ReadonlyMap<string, readonly Token[][]>;

/** How a reference starts: with a name, with a name at the start of a sentence, or with none. */
export type ReferenceVariant = 'cref' | 'Cref' | 'labelcref';

export interface WordingSettings {
  declarations: Declarations;
  language: ReferenceLanguage;
  /** The conjunctions that the document has defined, such as `pair`. */
  conjunctions: ReadonlyMap<string, readonly Token[]>;
  capitalise: boolean;
  abbreviate: boolean;
  nameInLink: boolean;
}

/** The type whose wording this one shares until it has its own. */
function parentOf(type: string): string | undefined {
  if (/^enum(ii|iii|iv|v)$/.test(type)) return 'enumi';
  return /^(sub)+(section|appendix|figure|table|equation)$/.test(type) ? type.slice('sub'.length) : undefined;
}

function englishPlural(word: string): string {
  if (/[^aeiou]y$/.test(word)) return `${word.slice(0, -1)}ies`;
  return word.endsWith('is') ? `${word.slice(0, -2)}es` : `${word}s`;
}

/** Words a reference as cleveref does, in TeX in which `\cref@link{label}` … `\endcref@link` is a link. */
export class ReferenceWording {
  readonly #doc: Typesetter;
  readonly #settings: WordingSettings;

  constructor(doc: Typesetter, settings: WordingSettings) {
    this.#doc = doc;
    this.#settings = settings;
  }

  /** Types with the same key are listed together. */
  keyOf(type: string): string {
    const format = this.#declared('crefformat', type)?.[0];
    if (format) return detokenize(format);
    // A name is a macro of its type's own, so two types stay apart though they are named alike.
    const { declarations } = this.#settings;
    const parent = parentOf(type);
    const isOwn = ['crefname', 'Crefname', 'creflabelformat'].some((command) =>
      declarations.has(`${command} ${type}`),
    );
    return parent === undefined || isOwn ? type : this.keyOf(parent);
  }

  knows(variant: ReferenceVariant, type: string): boolean {
    return (this.name(variant, type, false) ?? this.#format(variant, 'format', type)) !== undefined;
  }

  /** The name of the type, unless it has none. */
  name(variant: ReferenceVariant, type: string, plural: boolean): Token[] | undefined {
    if (variant === 'labelcref') return [];
    const { declarations, language, capitalise, abbreviate } = this.#settings;
    const index = Number(plural);
    const starts = variant === 'Cref';
    const own = declarations.get(`${variant}name ${type}`)?.[index];
    if (own) return own;
    const other = declarations.get(`${starts ? 'cref' : 'Cref'}name ${type}`)?.[index];
    if (other) return this.withCase(other, starts || capitalise);

    const standard = standardNames(language, type, abbreviate && !starts);
    const title = this.#doc.state(theoremTitles).get(type);
    const word = title && this.#doc.plain(title);
    const names = standard ?? (word === undefined ? undefined : [word, englishPlural(word)]);
    // Even in German, a name that is made from a theorem's title starts small.
    const isNoun = standard !== undefined && language.capitals === true;
    if (names) return this.withCase(characters(names[index] ?? ''), starts || capitalise || isNoun);
    const parent = parentOf(type);
    return parent === undefined ? undefined : this.name(variant, parent, plural);
  }

  /** Changes the first letter, which may be a group. */
  withCase(name: readonly Token[], capital: boolean): Token[] {
    const letters = isControl(name[0], 'MakeUppercase') ? name.slice(1) : name;
    return letters.length > 0 ? [control(capital ? 'MakeUppercase' : 'MakeLowercase'), ...letters] : [];
  }

  /** The groups of a reference, each with its name, joined into one phrase. */
  sentence(variant: ReferenceVariant, groups: readonly (readonly LabelSpan[])[]): Token[] {
    return groups.flatMap((spans, index) => [
      ...(index > 0 ? this.#conjunction(`${positionOf(index, groups.length)}group`) : []),
      ...spans.flatMap((span, place) =>
        this.#span(index > 0 && variant === 'Cref' ? 'cref' : variant, span, place, spans.length),
      ),
    ]);
  }

  #span(variant: ReferenceVariant, span: LabelSpan, index: number, count: number): Token[] {
    const [{ type }] = span;
    const command = `${span.length > 1 ? 'range' : ''}${count > 1 ? 'multi' : ''}format`;
    const position = index === 0 ? 'first' : positionOf(index, count);
    const declared = this.#format(variant, command, type)?.[POSITIONS.indexOf(position)];
    if (declared) return this.#filled(declared, span, true);
    if (index > 0) return [...this.#conjunction(position), ...this.#numbers(span, true)];

    const name = this.name(variant, type, count > 1 || span.length > 1) ?? [];
    if (name.length === 0) return this.#numbers(span, true);
    const words = [...name, ...this.#doc.tex.tokens('~')];
    if (!this.#settings.nameInLink || type === 'page') return [...words, ...this.#numbers(span, true)];
    return [...linkTo(span[0]), ...words, ...this.#numbers(span, false)];
  }

  #format(variant: ReferenceVariant, command: string, type: string): readonly Token[][] | undefined {
    const own = this.#declared(variant + command, type);
    if (own || variant === 'labelcref') return own;
    // A format for one variant also gives the other, with the case of its first letter changed.
    const [first, ...rest] = this.#declared((variant === 'Cref' ? 'cref' : 'Cref') + command, type) ?? [];
    if (!first) return undefined;
    const start = first.findIndex((token, index) => token.text !== '#' && first[index - 1]?.text !== '#');
    const isLetter = /^\p{L}$/u.test(first[start]?.text ?? '') && first[start]?.cat !== Cat.Control;
    const capital = variant === 'Cref' || this.#settings.capitalise;
    return [
      isLetter ? [...first.slice(0, start), ...this.withCase(first.slice(start), capital)] : first,
      ...rest,
    ];
  }

  #numbers(span: LabelSpan, opensLink: boolean): Token[] {
    const [first, last] = span;
    const format = this.#labelFormat(first.type);
    if (!last) return this.#filled(format, span, opensLink);
    const declared = this.#declared('crefrangelabelformat', first.type)?.[0];
    if (declared) return this.#filled(declared, span, opensLink);
    return [
      ...this.#conjunction('rangepre'),
      ...this.#filled(format, [first], opensLink),
      ...this.#conjunction('range'),
      ...this.#filled(format, [last], true),
      ...this.#conjunction('rangepost'),
    ];
  }

  #labelFormat(type: string): Token[] {
    const { tex } = this.#doc;
    const own = this.#declared('creflabelformat', type)?.[0];
    if (own) return own;
    if (type.endsWith('equation')) return tex.tokens(this.#settings.nameInLink ? '#2(#1)#3' : '(#2#1#3)');
    return this.#declared('crefdefaultlabelformat', '')?.[0] ?? tex.tokens('#2#1#3');
  }

  /** A format's parameters are the numbers, and then the start and the end of each one's link. */
  #filled(format: readonly Token[], span: LabelSpan, opensLink: boolean): Token[] {
    const numbers = span.map(({ name, number, type }) =>
      type === 'page' ? [control('pageref'), ...braced(characters(name))] : characters(number ?? name),
    );
    // A page's stand-in is a link by itself.
    if (span[0].type === 'page') return substituted(format, [...numbers, ...span.flatMap(() => [[], []])]);
    const links = span.flatMap((label, index) => [
      opensLink || index > 0 ? linkTo(label) : [],
      [control('endcref@link')],
    ]);
    return substituted(format, [...numbers, ...links]);
  }

  #declared(command: string, type: string): readonly Token[][] | undefined {
    const { declarations } = this.#settings;
    const own = declarations.get(`${command} ${type}`);
    const hasName = declarations.has(`crefname ${type}`) || declarations.has(`Crefname ${type}`);
    const parent = parentOf(type);
    return own ?? (parent === undefined || hasName ? undefined : this.#declared(command, parent));
  }

  #conjunction(kind: string): readonly Token[] {
    const { conjunctions, language } = this.#settings;
    // Conjunctions between groups follow those within a group.
    const own = conjunctions.get(kind) ?? conjunctions.get(kind.replace(/^(pair|middle)group$/, '$1'));
    const last = kind === 'lastgroup' ? conjunctions.get('last') : undefined;
    const { tex } = this.#doc;
    return own ?? (last ? [...tex.tokens(','), ...last] : tex.tokens(conjunctionsOf(language)[kind] ?? ''));
  }
}

/** In the order of the arguments of `\crefmultiformat`. */
const POSITIONS = ['first', 'pair', 'middle', 'last'];

function positionOf(index: number, count: number): string {
  if (count === 2) return 'pair';
  return index < count - 1 ? 'middle' : 'last';
}

function linkTo({ name }: NamedLabel): Token[] {
  return [control('cref@link'), ...braced(characters(name))];
}
