import { limits } from '../../base/source/limits.js';
import type { NameKind } from '../../base/tree/declaration.js';
import { Ancestry } from './ancestry.js';
import { isInFamily } from './families.js';
import type { Added, NameIndex } from './name-index.js';
import {
  baseName,
  fitsQualifiers,
  GLOBAL,
  type Hiding,
  type Inclusion,
  longName,
  mandatory,
  type NameEntry,
  optional,
  type Restriction,
  type TheoryNames,
} from './theory-names.js';

/** What a name means. */
export interface NameMeaning {
  entry: NameEntry;
  theory: TheoryNames;
  /** Whether it is an instance of the entry, made by an interpretation or for a parent locale. */
  isInstance: boolean;
  /**
   * Whether a use gets a preview of the entry and no link, since Isabelle has made the name anew and takes that place
   * for its declaration. That holds for all names under a local interpretation, for a locale's constants under any, and
   * within a locale for facts such as `f_def`.
   */
  isPreviewOnly: boolean;
  /** The imports that are not at hand and that would win if they declared the name again. */
  possibleHiders: readonly string[];
}

/** Where a name stands: in which locale, and under which interpretations of a proof or a block. */
export interface Standpoint {
  locale: string | undefined;
  interpretations: readonly Pick<Inclusion, 'locale' | 'prefix'>[];
}

type Candidate = Added<NameEntry>;

/** The locales whose names are visible in one, each with its rank and the time from which it is visible. */
type Reach = Map<string, { rank: number; since: number; isProved: boolean }>;

/** What a name has meant in a locale, or outside all, when it had so many entries. */
interface Answer {
  count: number;
  locale: string | undefined;
  meaning: NameMeaning | undefined;
}

/** Whether it is a locale's constant, or a fact that the constant's definition generates. */
const isFromDefinition = ({ declaration, home }: NameEntry): boolean =>
  declaration?.kind === 'const' && !home?.isClass;

/** Of these, the one with the greatest score. */
function best(candidates: readonly Candidate[], score: (each: Candidate) => number): Candidate | undefined {
  let found: Candidate | undefined;
  for (const each of candidates) if (!found || score(each) >= score(found)) found = each;
  return found;
}

/** The name spaces as one theory sees them at the present command. The rules are those of Isabelle's name_space.ML. */
export class NameSpaces {
  readonly ancestry: Ancestry;
  readonly #theory: TheoryNames;
  readonly #index: NameIndex;
  readonly #reaches = new Map<string, Reach>();
  /** Proofs use the same plain names again and again. They are remembered by the index's list of their entries. */
  readonly #answers = new Map<readonly Candidate[], Answer>();

  /** The index must have the names of all that the theory imports. */
  constructor(theory: TheoryNames, index: NameIndex) {
    this.#theory = theory;
    this.#index = index;
    this.ancestry = new Ancestry(theory, index);
  }

  get nextPosition(): number {
    return this.#theory.entries.length + this.#theory.inclusions.length;
  }

  addEntry(entry: NameEntry): void {
    this.#theory.entries.push(entry);
    this.#index.addEntry(entry, this.#theory);
  }

  addInclusion(inclusion: Omit<Inclusion, 'position'>): void {
    const placed = { ...inclusion, position: this.nextPosition };
    this.#theory.inclusions.push(placed);
    this.#index.addInclusion(placed, this.#theory);
    this.#reaches.clear();
    this.#answers.clear();
  }

  addHiding(hiding: Hiding): void {
    this.#theory.hidings.push(hiding);
    this.#index.addHiding(hiding, this.#theory);
    this.#answers.clear();
  }

  restrict(entry: NameEntry, restriction: Restriction): void {
    entry.restriction = restriction;
    this.#answers.clear();
  }

  find(kind: NameKind, name: string, standpoint: Standpoint): NameMeaning | undefined {
    const qualifiers = name.includes('.') ? name.split('.') : [];
    const base = qualifiers.pop() ?? name;
    const possible = this.#index.entries(kind, qualifiers.at(-1), base);
    if (possible.length === 0) return undefined;
    if (qualifiers.length > 0 || standpoint.interpretations.length > 0)
      return this.#choose(possible, qualifiers, base, standpoint);
    const { locale } = standpoint;
    const earlier = this.#answers.get(possible);
    if (earlier?.count === possible.length && earlier.locale === locale) return earlier.meaning;
    const meaning = this.#choose(possible, qualifiers, base, standpoint);
    this.#answers.set(possible, { count: possible.length, locale, meaning });
    return meaning;
  }

  #choose(
    possible: readonly Candidate[],
    qualifiers: string[],
    base: string,
    standpoint: Standpoint,
  ): NameMeaning | undefined {
    const visible = possible.filter(
      ({ item, theory }) =>
        this.ancestry.has(theory) &&
        item.restriction !== 'private' &&
        (qualifiers.length > 0 || item.restriction === undefined),
    );
    // It is only a guess that a family has this name, so an entry that is sure to have it comes first.
    const declared = visible.filter(({ item }) => !item.family);
    const generated = visible.filter(({ item }) => item.family && isInFamily(base, item.family));
    return this.#among(declared, qualifiers, standpoint) ?? this.#among(generated, qualifiers, standpoint);
  }

  #among(candidates: Candidate[], qualifiers: string[], standpoint: Standpoint): NameMeaning | undefined {
    if (candidates.length === 0) return undefined;
    const members = candidates.filter(({ item }) => item.home);
    const local = members.length > 0 ? this.#local(members, qualifiers, standpoint) : undefined;
    if (local) return local;
    const direct = best(
      candidates.filter((each) => this.#fitsGlobally(each, qualifiers)),
      (each) => this.#time(each),
    );
    const interpreted = members.length > 0 ? this.#interpreted(members, qualifiers) : undefined;
    if (!interpreted || (direct && interpreted.time <= this.#time(direct)) || interpreted.found === direct)
      return direct && this.#meaning(direct);
    const { found, time } = interpreted;
    const isPreviewOnly = isFromDefinition(found.item) && this.#time(found) < time;
    return { ...this.#meaning(found), isInstance: true, isPreviewOnly };
  }

  #local(members: Candidate[], written: string[], standpoint: Standpoint): NameMeaning | undefined {
    const qualifiers = written[0] === 'local' ? written.slice(1) : written;
    for (const { locale, prefix } of standpoint.interpretations.toReversed()) {
      const hasPrefix = prefix !== undefined && prefix.name === qualifiers[0];
      if (prefix?.isMandatory && !hasPrefix) continue;
      const found = this.#within(locale, members, hasPrefix ? qualifiers.slice(1) : qualifiers);
      if (found) return { ...this.#meaning(found), isInstance: true, isPreviewOnly: true };
    }
    const { locale } = standpoint;
    const found = locale === undefined ? undefined : this.#within(locale, members, qualifiers);
    if (locale === undefined || !found) return undefined;
    const { kind, home, declaration } = found.item;
    const { since = 0, isProved = false } = this.#reachOf(locale).get(home?.name ?? GLOBAL) ?? {};
    const isGeneratedFact = kind === 'fact' && declaration?.kind === 'const';
    const isPreviewOnly =
      isGeneratedFact || (isProved && isFromDefinition(found.item) && this.#time(found) < since);
    const isOwn = home?.name === locale && fitsQualifiers(qualifiers, found.item.qualifiers);
    return { ...this.#meaning(found), isInstance: !isOwn, isPreviewOnly };
  }

  /** What the name means within a locale: its own names come before those of the locales that it includes. */
  #within(locale: string, members: Candidate[], qualifiers: string[]): Candidate | undefined {
    const reach = this.#reachOf(locale);
    const fitting = members.filter(
      ({ item }) => reach.has(item.home?.name ?? GLOBAL) && fitsQualifiers(qualifiers, item.qualifiers),
    );
    const rankOf = ({ item }: Candidate): number => reach.get(item.home?.name ?? GLOBAL)?.rank ?? 0;
    const inOrder = fitting.sort((a, b) => this.#time(a) - this.#time(b));
    return best(inOrder, rankOf) ?? this.#throughPrefix(reach, members, qualifiers)?.found;
  }

  /** What the name means where its first part is the prefix of a locale that one within reach includes. */
  #throughPrefix(
    reach: Reach,
    members: Candidate[],
    [prefix, ...rest]: string[],
  ): { found: Candidate; time: number } | undefined {
    if (prefix === undefined || rest.length > limits.nesting) return undefined;
    const inclusions = this.#index
      .inclusionsWithPrefix(prefix)
      .filter(({ item, theory }) => reach.has(item.into) && this.ancestry.has(theory))
      .sort((a, b) => this.#time(b) - this.#time(a));
    const tried = new Set<string>();
    for (const inclusion of inclusions) {
      if (tried.has(inclusion.item.locale)) continue;
      tried.add(inclusion.item.locale);
      const found = this.#within(inclusion.item.locale, members, rest);
      if (found) return { found, time: Math.max(this.#time(inclusion), this.#time(found)) };
    }
    return undefined;
  }

  /** What the name means through the interpretations at the top level of theories. */
  #interpreted(members: Candidate[], qualifiers: string[]): { found: Candidate; time: number } | undefined {
    const reach = this.#reachOf(GLOBAL);
    const timeOf = (each: Candidate): number =>
      Math.max(this.#time(each), reach.get(each.item.home?.name ?? GLOBAL)?.since ?? 0);
    const fitting = members.filter(
      ({ item }) => reach.has(item.home?.name ?? GLOBAL) && fitsQualifiers(qualifiers, item.qualifiers),
    );
    const found = best(fitting, timeOf);
    if (found) return { found, time: timeOf(found) };
    // The name of the interpreting theory or class may stand before the prefix.
    const [first = '', ...rest] = qualifiers;
    const isOptional = first.endsWith('_class') || this.ancestry.named(first) !== undefined;
    return (
      this.#throughPrefix(reach, members, qualifiers) ??
      (isOptional ? this.#throughPrefix(reach, members, rest) : undefined)
    );
  }

  #fitsGlobally({ item, theory }: Candidate, written: string[]): boolean {
    const { home, qualifiers, kind, base } = item;
    const own = optional(theory.origin.name);
    const locale = home && baseName(home.name);
    const fits = locale
      ? fitsQualifiers(written, [own, mandatory(locale), ...qualifiers]) ||
        (home.isClass && fitsQualifiers(written, [own, optional(`${locale}_class`), ...qualifiers]))
      : fitsQualifiers(written, [own, ...qualifiers]);
    const hides = ({ item: hiding, theory: hider }: Added<Hiding>): boolean =>
      hiding.kind === kind &&
      (hiding.restriction === 'private' || written.length === 0) &&
      this.ancestry.has(hider) &&
      hiding.name === longName(theory.origin.name, item);
    return fits && !this.#index.hidings(base).some(hides);
  }

  /** As in locale.ML, each locale is activated after those that it includes, and only once. */
  #reachOf(locale: string): Reach {
    const known = this.#reaches.get(locale);
    if (known) return known;
    const reach: Reach = new Map();
    const included = (into: string): Iterator<Added<Inclusion>> =>
      this.#index
        .openInclusions(into)
        .filter(({ theory }) => this.ancestry.has(theory))
        .sort((a, b) => this.#time(a) - this.#time(b))
        .values();
    const seen = new Set([locale]);
    const stack = [{ name: locale, since: 0, isProved: false, inclusions: included(locale) }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { done, value: inclusion } = top.inclusions.next();
      if (done) {
        reach.set(top.name, { rank: reach.size, since: top.since, isProved: top.isProved });
        stack.pop();
      } else if (!seen.has(inclusion.item.locale)) {
        const name = inclusion.item.locale;
        seen.add(name);
        const since = Math.max(top.since, this.#time(inclusion));
        const isProved = top.isProved || inclusion.item.isProved === true;
        stack.push({ name, since, isProved, inclusions: included(name) });
      }
    }
    this.#reaches.set(locale, reach);
    return reach;
  }

  #time({ item, theory }: Added<{ position: number }>): number {
    return this.ancestry.time(theory, item.position);
  }

  #meaning({ item: entry, theory }: Candidate): NameMeaning {
    return {
      entry,
      theory,
      isInstance: false,
      isPreviewOnly: false,
      possibleHiders: this.ancestry.unknownAfter(theory),
    };
  }
}
