import type { Address, BibliographyItem, Node } from '../base/tree/nodes.js';
import { findAll, oneLine, text } from '../base/tree/walk.js';
import type { Collected } from './collected.js';

/** What a bibliography could know another manual of the site by. */
export interface CitableManual {
  /** Its session. */
  name: string;
  address: Address;
  /** The words of its title, as `titleWords` gives them. */
  title: string;
  /** The names of the PDFs that Isabelle makes of it, without the extension. */
  documents: string[];
}

/** In lower case, with single blanks, and without accents or punctuation. */
export function titleWords(title: string): string {
  const bare = title.normalize('NFKD').replace(/[\p{M}'’\u00ad]/gu, '');
  return (bare.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join(' ');
}

/** A shorter title is too likely to be that of something else as well. */
const FEWEST_WORDS = 2;
/** The title page may give the start of a title as a logo. So many words still identify it. */
const FEWEST_WORDS_OF_AN_END = 5;

/** What an entry of a bibliography says of the work. */
export interface CitedWork {
  /** The entries of the Archive of Formal Proofs that its key or its addresses name. */
  archiveEntries: string[];
  words: Set<string>;
  /** What could be its own title, as opposed to that of a paper in a journal. */
  titles: string[];
  urls: string[];
}

const ARCHIVE_ADDRESS = /(?:isa-afp\.org|afp\.(?:sf|sourceforge)\.net)\/entries\/([^/]+)\.s?html/;

function citedWork({ key, children }: BibliographyItem): CitedWork {
  const whole = oneLine(children);
  const italics = findAll(children, 'styled').filter(({ font }) => font.shape === 'italic');
  // Styles put in italics what was published as a whole. Where nothing is, the title is one of the sentences.
  const titles =
    italics.length > 0 ? [oneLine(italics), ...italics.map((run) => oneLine([run]))] : whole.split(/[.,]\s/);
  const urls = [...findAll(children, 'link').map(({ url }) => url), ...(whole.match(/https?:\S+/g) ?? [])];
  const archiveEntries = [/^(.*)-AFP$/.exec(key), ...urls.map((url) => ARCHIVE_ADDRESS.exec(url))];
  return {
    archiveEntries: archiveEntries.flatMap((match) => match?.[1] ?? []),
    words: new Set(titleWords(whole).split(' ')),
    titles: titles.map(titleWords),
    urls,
  };
}

/** One for each entry of the manual's bibliography. */
export function citedWorks({ bibliography }: Collected): CitedWork[] {
  return bibliography.map(({ item }) => citedWork(item));
}

function hasTitle({ titles }: CitedWork, { title }: CitableManual): boolean {
  return titles.some(
    (cited) =>
      cited.endsWith(title) &&
      title.split(' ').length >= (cited === title ? FEWEST_WORDS : FEWEST_WORDS_OF_AN_END) &&
      ` ${cited}`.endsWith(` ${title}`),
  );
}

/** Many files are called tutorial.pdf, so most of the title has to agree too. */
function hasFile(work: CitedWork, { title, documents }: CitableManual): boolean {
  if (!work.urls.some((url) => documents.some((document) => url.endsWith(`/${document}.pdf`)))) return false;
  const words = title.split(' ');
  return words.filter((word) => work.words.has(word)).length > words.length * 0.7;
}

/** The address of the manual that is this work, unless none or several could be. */
export function citedManual(work: CitedWork, manuals: readonly CitableManual[]): Address | undefined {
  const [manual, another] = manuals.filter(
    (each) => work.archiveEntries.includes(each.name) || hasTitle(work, each) || hasFile(work, each),
  );
  return another ? undefined : manual?.address;
}

function addLink(item: BibliographyItem, address: Address, label: string): void {
  const link: Node = {
    type: 'reference',
    name: '',
    shows: 'children',
    address,
    at: item.at,
    children: [text(label)],
  };
  const last = item.children.at(-1);
  (last?.type === 'paragraph' ? last : item).children.push(text(' '), link);
}

/**
 * Leads each citation of another manual of the site to that manual. Its entry in the bibliography gets a link too.
 * `addresses` has what `citedManual` gives for each of the `citedWorks`.
 */
export function linkCitedManuals(
  collected: Collected,
  addresses: readonly (Address | undefined)[],
  label: string,
): void {
  const cited = new Map<string | undefined, Address>();
  for (const [position, { item }] of collected.bibliography.entries()) {
    const address = addresses[position];
    if (!address || item.id === undefined) continue;
    cited.set(item.id, address);
    addLink(item, address, label);
  }
  for (const node of collected.pointers)
    if (node.type === 'citation') node.citedManual = cited.get(node.address?.id);
}
