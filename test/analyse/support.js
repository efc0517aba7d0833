import { textOf, theory } from '../support/build.js';

const codeOf = (html) =>
  Array.from(html.matchAll(/<pre[^>]*>([\s\S]*?)<\/pre>/g), ([, block]) => block).join('\n');

/** The name in an address, without the escapes that make it fit for one. */
const anchorOf = (href) =>
  decodeURIComponent(href.replace(/^.*#/, '')).replace(/~(\w+)~/g, (_, code) =>
    String.fromCodePoint(Number.parseInt(code, 16)),
  );

/** Each link that is no permalink, as `text → anchor`. */
export function linksIn(html) {
  return Array.from(html.matchAll(/<a ([^>]*)>(.*?)<\/a>/g))
    .filter(([, attributes]) => !/\bid="/.test(attributes))
    .map(
      ([, attributes, content]) => `${textOf(content)} → ${anchorOf(/href="([^"]*)"/.exec(attributes)[1])}`,
    );
}

/** The anchors that code has. */
export const anchorsIn = (html) =>
  Array.from(codeOf(html).matchAll(/ id="([^"]*)"/g), ([, id]) => anchorOf(id));

/** The links in the code after the word MARK. */
export const linksAfterMark = (html) => linksIn(codeOf(html).split('MARK')[1]);

/** The links in `code`, where it comes after `before` in one theory. */
export async function linksOfCode(before, code, options) {
  const { html } = await theory(`${before}\nterm MARK\n${code}`, options);
  return linksAfterMark(html);
}
