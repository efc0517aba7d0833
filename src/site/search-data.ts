import { append } from '../base/source/multimap.js';
import { oneLine } from '../base/tree/walk.js';
import { firstSentence } from '../link/descriptions.js';
import { standingOf } from '../link/standing.js';
import { allSections, isEntity, type Section } from '../link/targets.js';
import { rootHref } from '../render/html/addresses.js';
import {
  DATA_PATHS,
  type FirstNames,
  isShort,
  type NameRecord,
  type SearchData,
} from '../render/search/format.js';
import { INVISIBLE } from '../render/search/query.js';
import type { DataFile } from './data-file.js';
import type { PlacedManual } from './manual-pipeline.js';
import { declarationRecords } from './search-declarations.js';
import { GIST_LENGTH, PassageReader, placeOf } from './search-passages.js';
import { shortened } from './shortened.js';

function names(
  { collected, name: session, title: manualTitle, prefix }: PlacedManual,
  sections: readonly Section[],
): NameRecord[] {
  const targets = collected.targets.all.map((target) => {
    const { kind, logic, name, address, section } = target;
    const gist = shortened(oneLine(firstSentence(target)) || oneLine(target.signature ?? []), GIST_LENGTH);
    const standing = standingOf(target);
    return {
      kind,
      ...(logic && { logic }),
      name,
      href: rootHref(address),
      place: placeOf(section),
      ...(gist && { gist }),
      ...(standing > 0 && { standing }),
    };
  });
  const headings = sections.map(({ title, address, heading, parent }) => ({
    kind: 'section',
    name: title,
    href: rootHref(address),
    place: heading.number ? `§${heading.number}` : placeOf(parent),
  }));
  // Of the places that the index gives for one entry, the first main one stands for all.
  const entries = new Map<string, NameRecord>();
  for (const { entry, address, section } of collected.indexEntries.toSorted(
    (a, b) => Number(b.entry.main) - Number(a.entry.main),
  )) {
    const name = entry.levels.map((level) => oneLine(level.content)).join(', ');
    // The section of that title is found already.
    if (!entries.has(name) && name.toLowerCase() !== section?.title.toLowerCase())
      entries.set(name, { kind: 'index', name, href: rootHref(address), place: placeOf(section) });
  }
  const manual = {
    kind: 'manual',
    name: session,
    href: rootHref({ page: `${prefix}index.html` }),
    place: '',
    gist: manualTitle,
  };
  return [...(prefix ? [manual] : []), ...targets, ...headings, ...entries.values()];
}

/** Where a name is listed twice, the page that lists more names is the reference, and the other a digression. */
function mainListings(listed: readonly NameRecord[]): NameRecord[] {
  const pages = new Map<string | undefined, NameRecord[]>();
  for (const record of listed) append(pages, record.href.split('#')[0], record);
  const byName = new Map<string, NameRecord>();
  for (const record of [...pages.values()].sort((a, b) => b.length - a.length).flat())
    if (!byName.has(record.name)) byName.set(record.name, record);
  return [...byName.values()];
}

/** What the search knows of a manual: its names, and its text in passages. */
export function searchData(manual: PlacedManual): SearchData {
  const sections = allSections(manual.collected.sections);
  const { passages, listed } = new PassageReader(manual.pages, manual.title, sections);
  const defined = new Set(manual.collected.targets.all.filter(isEntity).map(({ name }) => name));
  const declared = declarationRecords(manual);
  for (const { name } of declared) defined.add(name);
  const all = [
    ...names(manual, sections),
    ...declared,
    ...mainListings(listed).filter(({ name }) => !defined.has(name)),
  ];
  return { names: all.map((record) => ({ ...record, name: record.name.replace(INVISIBLE, '') })), passages };
}

/** A browser reads a file of about so many characters in a few milliseconds. */
const FILE_LENGTH = 250_000;
/** So many declarations take less time to read than a further file does to fetch. */
const FEW_DECLARATIONS = 200;
/** About as many characters as the record of a declaration has. */
const DECLARATION_LENGTH = 250;

/** Cuts a list into runs that each fill a file. */
function inFiles<T>(items: readonly T[], lengthOf: (item: T) => number): T[][] {
  const files: T[][] = [];
  let room = 0;
  for (const item of items) {
    if (room <= 0) {
      files.push([]);
      room = FILE_LENGTH;
    }
    files.at(-1)?.push(item);
    room -= lengthOf(item);
  }
  return files;
}

export function searchFiles(prefix: string, { names, passages }: SearchData): DataFile[] {
  const canWait = ({ qualifier, name }: NameRecord): boolean => qualifier !== undefined && !isShort(name);
  const later = names.filter(canWait);
  const declarations = later.length > FEW_DECLARATIONS ? inFiles(later, () => DECLARATION_LENGTH) : [];
  const text = inFiles(passages, (passage) => passage.text.length);
  const first: FirstNames = {
    names: declarations.length > 0 ? names.filter((record) => !canWait(record)) : names,
    declarationFiles: declarations.length,
    passageFiles: text.length,
  };
  return [
    { path: DATA_PATHS.names(prefix), value: first },
    ...declarations.map((value, file) => ({ path: DATA_PATHS.declarations(prefix, file), value })),
    ...text.map((value, file) => ({ path: DATA_PATHS.passages(prefix, file), value })),
  ];
}
