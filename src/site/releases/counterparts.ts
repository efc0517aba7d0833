import { append } from '../../base/source/multimap.js';
import type { Address } from '../../base/tree/nodes.js';
import type { Inventory, Landmark, SectionRecord } from './inventory.js';
import { type Matching, plainName, type SurveyedRelease } from './matching.js';

/** The places of one page in another release. */
export interface PageCounterparts {
  page: string;
  /** For the ids on the page. */
  ids: Map<string, Address>;
}

function titlePaths({ sections }: Inventory): string[] {
  return sections.map(
    ({ title, section }) => `${plainName(sections[section ?? -1]?.title ?? '')}/${plainName(title)}`,
  );
}

/** For each section, the one with its label, or else with its title. A title that several have also needs the same parent. */
function sameSections(manual: Inventory, other: Inventory): (SectionRecord | undefined)[] {
  const known = new Map<string, SectionRecord[]>();
  const keysOf = ({ labels, title }: SectionRecord, path = ''): string[] => [
    ...labels.map((label) => `label ${label}`),
    `path ${path}`,
    `title ${plainName(title)}`,
  ];
  const [ownPaths, otherPaths] = [titlePaths(manual), titlePaths(other)];
  for (const [index, section] of other.sections.entries())
    for (const key of keysOf(section, otherPaths[index])) append(known, key, section);
  const isOnlyOne = (title: string): boolean =>
    manual.sections.filter((each) => each.title === title).length === 1;
  return manual.sections.map((section, index) => {
    const keys = keysOf(section, ownPaths[index]).slice(0, isOnlyOne(section.title) ? undefined : -1);
    return keys.map((key) => known.get(key)).find((found) => found?.length === 1)?.[0];
  });
}

function commonest(values: readonly string[]): string | undefined {
  const groups = new Map<string, string[]>();
  for (const value of values) append(groups, value, value);
  return [...groups.values()].sort((a, b) => b.length - a.length)[0]?.[0];
}

function manualCounterparts(
  manual: Inventory,
  { manuals, items, documentedAt }: Matching,
): Map<string, PageCounterparts> {
  const other = manuals.get(manual);
  const sections = other ? sameSections(manual, other) : [];
  const keyed = new Map(other?.keyed.map(({ kind, name, address }) => [`${kind} ${name}`, address]));
  const sectionAround = (position: number | undefined): Address | undefined =>
    position === undefined
      ? undefined
      : (sections[position]?.address ?? sectionAround(manual.sections[position]?.section));

  const landmarks = new Map<string, (Landmark & { same: Address | undefined })[]>();
  const add = ({ address, section }: Landmark, same: Address | undefined): void =>
    append(landmarks, address.page, { address, section, same });
  for (const item of manual.items) add(item, items.get(item)?.address ?? documentedAt.get(item));
  for (const each of manual.keyed) add(each, keyed.get(`${each.kind} ${each.name}`));
  for (const [index, { address, id, section }] of manual.sections.entries())
    add({ address: { page: address.page, id }, section }, sections[index]?.address);

  function pageFor(page: string): string {
    const opening = manual.sections.findIndex(
      ({ address }) => address.page === page && address.id === undefined,
    );
    const namesake = `${other?.prefix}${page.slice(manual.prefix.length)}`;
    return (
      sections[opening]?.address.page ??
      (other?.pages.includes(namesake) ? namesake : undefined) ??
      // A chapter that has been renamed or split is where most of its content has gone.
      commonest((landmarks.get(page) ?? []).flatMap(({ same }) => same?.page ?? [])) ??
      sectionAround(manual.sections[opening]?.section)?.page ??
      `${other?.prefix ?? ''}index.html`
    );
  }

  return new Map(
    manual.pages.map((path) => {
      const page = pageFor(path);
      const ids = (landmarks.get(path) ?? []).map(
        ({ address, section, same }) =>
          [address.id ?? '', same ?? sectionAround(section) ?? { page }] as const,
      );
      return [path, { page, ids: new Map(ids) }];
    }),
  );
}

/** Where each page of a release's manuals, and each place on it, is in another: the same entry, label, section or manual. */
export function counterpartsIn(release: SurveyedRelease, matching: Matching): Map<string, PageCounterparts> {
  return new Map(release.manuals.flatMap((manual) => [...manualCounterparts(manual, matching)]));
}
