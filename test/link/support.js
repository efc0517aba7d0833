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

/** The files of a folder of sessions, each with one theory of this body. */
export function sessions(bodies) {
  const entries = Object.entries(bodies);
  return {
    ROOT: entries
      .map(([name], index) => `session "${name}" in s${index} = HOL + theories T${index}`)
      .join('\n'),
    ...Object.fromEntries(
      entries.map(([, body], index) => [
        `s${index}/T${index}.thy`,
        `theory T${index} imports Main begin\n${body}\nend\n`,
      ]),
    ),
  };
}
