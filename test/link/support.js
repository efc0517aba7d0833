import { textOf } from '../support/build.js';

/** The links in some HTML that are no permalinks, as `text → href`. */
export function linksIn(html) {
  return Array.from(html.matchAll(/<a ([^>]*)>(.*?)<\/a>/gs))
    .filter(([, attributes]) => !attributes.includes('permalink'))
    .map(([, attributes, content]) => `${textOf(content)} → ${textOf(/href="([^"]*)"/.exec(attributes)[1])}`);
}

/** The value in one of the site's data scripts. */
export function dataOf(site, path) {
  const { content } = site.assets.find((asset) => asset.path === path);
  return JSON.parse(JSON.parse(content.slice(content.indexOf(',') + 1, content.lastIndexOf(')'))));
}

/** The HTML of the preview for an address such as `index.html#command:go`. */
export function previewOf(site, href) {
  const [page, id] = href.split('#');
  const { ids, pieces } = dataOf(site, `assets/previews/${page.replace('.html', '.js')}`);
  return new Map(ids)
    .get(id)
    ?.map((piece) => pieces[piece])
    .join('');
}

export const pageOf = (site, path) => site.pages.find((page) => page.path === path);

export { sessions } from '../support/sessions.js';
