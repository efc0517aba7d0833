import type { Entry } from './entry.js';
import { around } from './prose.js';

/** Adds a block for each of the entry's DOI, URL and eprint that the text does not link to yet. */
export function withLinks(text: string, entry: Entry): string {
  let result = text;
  const append = (link: string, address: string) => {
    if (!link || linksTo(result, address)) return;
    result += `${result && '\n\\newblock '}${link}.`;
  };
  append(doiLink(entry), doi(entry));
  append(urlLink(entry), url(entry));
  append(...eprintOf(entry));
  return result;
}

export function doiLink(entry: Entry, lead = 'doi:'): string {
  const name = doi(entry);
  if (/^https?:/.test(name)) return `\\url{${name}}`;
  return name && `\\href{https://doi.org/${encodePath(name)}}{${lead}${escapeText(name)}}`;
}

export function urlLink(entry: Entry): string {
  return around('\\url{', url(entry), '}');
}

function doi(entry: Entry): string {
  return bare(entry.field('doi')).replace(/^(?:(?:https?:\/\/)?(?:dx\.|www\.)?doi\.org\/|doi: ?)/i, '');
}

function url(entry: Entry): string {
  return bare(entry.field('url'));
}

/** The link, and what shows that it is there already. An identifier of an unknown archive is only named. */
export function eprintOf(entry: Entry, namesArchive = true): [link: string, address: string] {
  const eprint = bare(entry.field('eprint'));
  if (/^https?:/.test(eprint)) return [`\\url{${eprint}}`, eprint];
  const archive = entry.field('archiveprefix') || entry.field('eprinttype');
  const id = eprint.replace(/^(?:arxiv: ?|abs\/)/i, '');
  const isArxiv = archive ? /arxiv/i.test(archive) : /^(?:\d{4}\.\d{4,5}|[a-z.-]+\/\d{7})/i.test(id);
  if (!isArxiv) return [around(namesArchive ? `${archive || 'eprint'}: ` : '', escapeText(eprint)), eprint];
  return [
    id && `\\href{https://arxiv.org/abs/${encodePath(id)}}{${namesArchive ? 'arXiv:' : ''}${escapeText(id)}}`,
    id,
  ];
}

/** An address without the TeX that databases put around and into it. */
function bare(field: string): string {
  const address = /\\(?:url|href) ?\{(.*)/.exec(field)?.[1]?.split('}{')[0] ?? field;
  return address
    .replace(/\\textunderscore ?/g, '_')
    .replace(/\\([_%#&~$])/g, '$1')
    .replace(/[{}\\]/g, '')
    .trim();
}

function linksTo(text: string, address: string): boolean {
  const wanted = comparable(address);
  return Array.from(text.matchAll(/\\(?:url|href|doi) ?\{([^{}]*)/g)).some(([, target = '']) => {
    const found = comparable(bare(target));
    return found === wanted || found.endsWith(`/${wanted}`) || found.endsWith(`/${encodePath(wanted)}`);
  });
}

function comparable(address: string): string {
  return address.toLowerCase().replace(/^https?:\/\/(?:dx\.|www\.)?|\/$/g, '');
}

function encodePath(path: string): string {
  return path.replace(/[ "#<>?^]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
}

function escapeText(text: string): string {
  return text
    .replace(/[_%#&$]/g, '\\$&')
    .replace(/[~^]/g, '\\$&{}')
    .replace(/-(?=-)/g, '-{}');
}
