import { dirname, join, posix } from 'node:path';
import { fileAt, isRelative, splitAddress } from '../base/source/addresses.js';
import type { Diagnostics } from '../base/source/diagnostics.js';
import { relativeWithSlashes } from '../base/source/paths.js';
import { didYouMean } from '../base/source/suggest.js';
import type { Link } from '../base/tree/nodes.js';
import { plainText } from '../base/tree/walk.js';

/** What a document's relative links may lead to. */
export interface LinkTargets {
  /** The paths of pages and static files, from the site's root. */
  paths: ReadonlySet<string>;
  /** The folder in the site of the document's own pages. */
  prefix: string;
  /** The static folder on disk. */
  staticFolder: string | undefined;
}

/** The places in the site that a link may mean: as seen from its source file, from its page, and from the site's root. */
function meanings(path: string, { at }: Link, { prefix, staticFolder }: LinkTargets): string[] {
  const file = fileAt(path);
  if (path.startsWith('/')) return [file.slice(1)];
  const onDisk = staticFolder && relativeWithSlashes(staticFolder, join(dirname(at.file.path), file));
  return [...(onDisk ? [onDisk] : []), posix.join(prefix, file), posix.normalize(file)];
}

const STARTS_WITH_HOST = /^([a-z\d-]+\.)+(com|org|net|edu|gov|io|info|[a-z]{2}(?=\/))(\/|$)/i;
const MAILBOX = /^[^\s@/:]+@[^\s@/:]+\.\w+$/;

function hintFor(url: string, { paths, staticFolder }: LinkTargets): string {
  if (MAILBOX.test(url)) return `Write mailto:${url}`;
  if (STARTS_WITH_HOST.test(url)) return `Write https://${url}`;
  if (!isRelative(url) && !url.startsWith('/'))
    return 'A link may start with https://, http://, ftp:// or mailto:';
  if (url.startsWith('#')) return 'To link to a label, write \\hyperref[label]{text}';
  const place = staticFolder ?? 'a folder, name that folder with the option static';
  return (
    didYouMean(splitAddress(url).path, paths) ?? `Put the file into ${place}, or give its whole web address`
  );
}

/** Points each of these links, which have no web address, at a file of the site, and reports those that stay mere text. */
export function resolveLocalLinks(
  links: readonly Link[],
  targets: LinkTargets,
  diagnostics: Diagnostics,
): void {
  for (const link of links) {
    const { url, children, at } = link;
    if (url === '') continue;
    const { path, suffix } = splitAddress(url);
    const found = path && meanings(path, link, targets).find((meaning) => targets.paths.has(meaning));
    if (found) {
      link.file = { path: found, suffix };
      continue;
    }
    // Authors also use \url for its typeface, on names and paths that are not meant to lead anywhere.
    const isTypefaceOnly =
      plainText(children) === url && !STARTS_WITH_HOST.test(url) && !/\.(pdf|html?|zip)$/i.test(path);
    if (isTypefaceOnly) continue;
    const message = `${url} is no web address and no file of this site, so the link is shown as text`;
    diagnostics.warn('relative-link', message, at, hintFor(url, targets));
  }
}
