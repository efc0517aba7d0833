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
interface CitedWork {
  key: string;
  words: Set<string>;
  /** What could be its own title, as opposed to that of a paper in a journal. */
  titles: string[];
  urls: string[];
}

function citedWork({ key, children }: BibliographyItem): CitedWork {
  const whole = oneLine(children);
  const italics = findAll(children, 'styled').filter(({ font }) => font.shape === 'italic');
  // Styles put in italics what was published as a whole. Where nothing is, the title is one of the sentences.
  const titles =
    italics.length > 0 ? [oneLine(italics), ...italics.map((run) => oneLine([run]))] : whole.split(/[.,]\s/);
  return {
    key,
    words: new Set(titleWords(whole).split(' ')),
    titles: titles.map(titleWords),
    urls: [...findAll(children, 'link').map(({ url }) => url), ...(whole.match(/https?:\S+/g) ?? [])],
  };
}

function isArchiveEntry({ key, urls }: CitedWork, name: string): boolean {
  const entryIn = (url: string): string | undefined =>
    /(?:isa-afp\.org|afp\.(?:sf|sourceforge)\.net)\/entries\/([^/]+)\.s?html/.exec(url)?.[1];
  return key === `${name}-AFP` || urls.some((url) => entryIn(url) === name);
}

function isManual(work: CitedWork, { name, title, documents }: CitableManual): boolean {
  const words = title.split(' ');
  const hasTitle = (cited: string): boolean =>
    cited === title || (words.length >= FEWEST_WORDS_OF_AN_END && cited.endsWith(` ${title}`));
  // Many files are called tutorial.pdf, so most of the title has to agree too.
  const hasFile = (): boolean =>
    documents.some((document) => work.urls.some((url) => url.endsWith(`/${document}.pdf`))) &&
    words.filter((word) => work.words.has(word)).length > words.length * 0.7;
  return (
    isArchiveEntry(work, name) || (words.length >= FEWEST_WORDS && work.titles.some(hasTitle)) || hasFile()
  );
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

/** Leads each citation of another manual of the site to that manual. Its entry in the bibliography gets a link too. */
export function linkCitedManuals(
  collected: Collected,
  manuals: readonly CitableManual[],
  label: string,
): void {
  const cited = new Map<string | undefined, Address>();
  for (const { item } of collected.bibliography) {
    const work = citedWork(item);
    const [manual, another] = manuals.filter((each) => isManual(work, each));
    if (!manual || another || item.id === undefined) continue;
    cited.set(item.id, manual.address);
    addLink(item, manual.address, label);
  }
  for (const node of collected.pointers)
    if (node.type === 'citation') node.citedManual = cited.get(node.address?.id);
}
