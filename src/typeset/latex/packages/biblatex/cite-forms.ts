import type { Fields } from '../../../../read/bibtex/biblatex/fields.js';
import { layOut } from '../../../../read/bibtex/biblatex/layout.js';
import type { BiblatexSettings } from '../../../../read/bibtex/biblatex/settings.js';
import { around, joined } from '../../../../read/bibtex/prose.js';
import { languageTag } from '../../language-tags.js';
import { inRanges, runsOf } from '../runs.js';

/** `year` is what the starred commands give: the year, or the title, without the names. */
export type CiteForm =
  | 'label'
  | 'year'
  | 'text'
  | 'full'
  | 'author'
  | 'title'
  | 'fullTitle'
  | 'onlyYear'
  | 'yearWithLetter'
  | 'date'
  | 'url'
  | 'none';

/** A key of a citation. */
export interface CitedKey {
  /** Absent if no database has it. */
  fields: Fields | undefined;
  /** Its creators, as this citation names them. */
  names: string;
  /** Whether an earlier citation has named it. */
  isSeen: boolean;
  /** Makes TeX a link to the work's entry. */
  link(source: string): string;
}

/** The keys of one citation, with the TeX of the notes before and after them. */
export interface CiteGroup {
  cited: CitedKey[];
  before: string;
  after: string;
}

export const isLabelled = ({ cite }: BiblatexSettings): boolean =>
  cite === 'numeric' || cite === 'alphabetic';

/** What follows the names: a number, a year or a title. */
function tailOf({ fields, link }: CitedKey, settings: BiblatexSettings): string {
  if (!fields) return link('');
  const { label, year, yearLetter } = fields.work;
  if (isLabelled(settings)) return link(label);
  return link(
    fields.raw('shorthand') || (settings.cite === 'authoryear' ? year + yearLetter : fields.citedTitle()),
  );
}

function namesOf({ fields, names }: CitedKey, settings: BiblatexSettings): string {
  const hasTitleAlready = settings.cite === 'authortitle' || settings.cite === 'verbose';
  return names || (hasTitleAlready ? '' : fields?.raw('label') || (fields?.citedTitle() ?? ''));
}

/** Neighbours by the same people, where the style names them only once. */
function byNames(cited: readonly CitedKey[], joins: boolean): CitedKey[][] {
  const people = ({ fields }: CitedKey): string | undefined => fields?.work.people;
  return runsOf(cited, (earlier, later) => joins && !!people(later) && people(later) === people(earlier));
}

/** "1, 3--5" or "2001a,b, 2002" */
function tails(cited: readonly CitedKey[], settings: BiblatexSettings): string {
  if (isLabelled(settings)) {
    const numberOf = ({ fields }: CitedKey): number =>
      settings.isCompact ? Number(fields?.work.label) : Number.NaN;
    const ranges = inRanges(cited, (earlier, later) => numberOf(later) === numberOf(earlier) + 1).map(
      (range) => range.map((item) => tailOf(item, settings)).join('--'),
    );
    return ranges.join('\\multicitedelim{}');
  }
  return cited
    .map((item, index) => {
      const work = item.fields?.work;
      const sharesYear =
        settings.cite === 'authoryear' &&
        work?.yearLetter &&
        work.year === cited[index - 1]?.fields?.work.year;
      if (sharesYear) return `,${item.link(work.yearLetter)}`;
      return (index > 0 ? '\\compcitedelim{}' : '') + tailOf(item, settings);
    })
    .join('');
}

function labels(cited: readonly CitedKey[], settings: BiblatexSettings, withNames: boolean): string {
  if (isLabelled(settings)) return tails(cited, settings);
  const gap = settings.cite === 'authoryear' ? '\\nameyeardelim{}' : '\\nametitledelim{}';
  const phrase = (run: CitedKey[]): string => {
    const [first] = run;
    if (!first?.fields || !withNames) return tails(run, settings);
    if (settings.cite === 'verbose' && !first.isSeen)
      return partOf('full', first) + around(' (\\bibstring{citedas} ', first.fields.raw('shorthand'), ')');
    const isNameless = !first.names;
    return joined(
      isNameless ? ' ' : gap,
      first.fields.raw('shorthand') ? '' : namesOf(first, settings),
      tails(run, settings),
    );
  };
  return byNames(cited, settings.isCompact).map(phrase).join('\\multicitedelim{}');
}

function partOf(form: CiteForm, { fields, names, link }: CitedKey): string {
  if (!fields) return link('');
  if (form === 'full') return layOut(fields, false, languageTag);
  if (form === 'url') return `\\url{${fields.raw('url')}}`;
  if (form === 'author') return link(names || '{}');
  if (form === 'yearWithLetter') return link(fields.work.year + fields.work.yearLetter);
  if (form === 'date') return link(fields.date() || '{}');
  return link((form === 'onlyYear' ? fields.work.year : fields.citedTitle(form === 'fullTitle')) || '{}');
}

export function withNotes({ before, after }: Omit<CiteGroup, 'cited'>, source: string): string {
  return joined('\\postnotedelim{}', joined(' ', before, source), after);
}

/** "Alder (2001)", once for each run of works by the same people. */
export function textualPhrases({ cited, before, after }: CiteGroup, settings: BiblatexSettings): string[] {
  const [open, close] = isLabelled(settings) ? '[]' : '()';
  return byNames(cited, settings.isCompact || isLabelled(settings)).map((run, index, runs) => {
    const notes = { before: index === 0 ? before : '', after: index === runs.length - 1 ? after : '' };
    return joined(
      ' ',
      run[0] ? namesOf(run[0], settings) : '',
      `${open}${withNotes(notes, tails(run, settings))}${close}`,
    );
  });
}

/** The TeX of a citation in any form but the textual, without the brackets around it. */
export function groupSource(form: CiteForm, group: CiteGroup, settings: BiblatexSettings): string {
  if (form === 'none') return withNotes(group, '');
  if (form === 'label' || form === 'year')
    return withNotes(group, labels(group.cited, settings, form === 'label'));
  return withNotes(group, group.cited.map((item) => partOf(form, item)).join('\\multicitedelim{}'));
}
