import { fileAt } from '../base/source/addresses.js';
import { relativeHref } from '../render/html/addresses.js';
import { element, textNode } from '../render/html/hast.js';
import type { Asset } from '../typeset/figures/settings.js';
import { toHtml } from './stringify.js';

export interface Redirect {
  /** The old address from the site's root: a file such as `old.html`, or a folder with its slash. */
  from: string;
  /** A page's path from the site's root, perhaps with `#id`, or a whole web address. */
  to: string;
}

/** A refresh alone would lose the query and the fragment, and with them the place on the page. */
const FOLLOW_LINK = `const target = new URL(document.querySelector('link').href);
target.search ||= location.search;
target.hash ||= location.hash;
location.replace(target);`;

function hrefOf(to: string, fromFile: string): string {
  if (/^https?:\/\//i.test(to)) return to;
  const [path = '', id] = to.split('#');
  return relativeHref(fromFile, { page: fileAt(path), id });
}

/** A small page at each old address that leads on to the new one, on any host and from `file://`. */
export function redirectAssets(redirects: readonly Redirect[]): Asset[] {
  return redirects.map(({ from, to }) => {
    const path = fileAt(from);
    const href = hrefOf(to, path);
    const head = toHtml([
      element('meta', { charSet: 'utf-8' }, []),
      element('title', {}, [textNode(to)]),
      element('meta', { name: 'robots', content: 'noindex' }, []),
      element('link', { rel: ['canonical'], href }, []),
      element('meta', { httpEquiv: ['refresh'], content: `0; url=${href}` }, []),
    ]);
    const link = toHtml([element('a', { href }, [textNode(to)])]);
    const content = `<!DOCTYPE html>\n${head}<script>${FOLLOW_LINK}</script>${link}\n`;
    return { path, content };
  });
}
