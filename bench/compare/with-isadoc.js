// What isadoc shows for a document.
import { join } from 'node:path';
import { buildSite } from '../../dist/site/build.js';
import { PLACE } from './words.js';

const INLINE_TAGS = /<\/?(a|span|em|strong|code|b|i|u|s|small|var|abbr|mark|wbr)\b[^>]*>/g;
const LISTING = /<nav class="listing"[^>]*>(<h2.*?<\/h2>)?[\s\S]*?<\/nav>/g;
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ' };

function textOf(html) {
  return (
    html
      // Of a list of contents, only the heading is compared.
      .replace(LISTING, '$1')
      .replace(/<h2 id="letter-[\s\S]*?<\/h2>/g, '')
      .replace(/<a [^>]*class="[^"]*\bplace\b[\s\S]*?<\/a>/g, PLACE)
      .replace(/<nav[\s\S]*?<\/nav>|<span class="katex-mathml">[\s\S]*?<\/math><\/span>/g, '')
      .replace(/<span class="(mspace|msupsub|vlist|number|item-label)\b/g, ' $&')
      .replace(/<span class="phantom">(<span[^>]*>)*[^<]*/g, ' ')
      // The style sheet draws the numbers of lines.
      .replace(/<span class="line-number" data-line="([^"]*)">/g, ' $1 ')
      .replace(INLINE_TAGS, '')
      .replace(/<[^>]*>/g, ' ')
      .replace(/[\u200b\u00ad\u2060]/g, '')
      .replace(/&#x(\w+);/g, (_, code) => String.fromCodePoint(Number.parseInt(code, 16)))
      .replace(/&(\w+);/g, (entity, name) => ENTITIES[name] ?? entity)
  );
}

/** The words with which each entry starts as the one before does. */
function repeatedNames(bibliography) {
  const entries = (bibliography.match(/<dd[\s\S]*?<\/dd>/g) ?? []).map((entry) =>
    textOf(entry).trim().split(/\s+/),
  );
  return entries.slice(1).map((words, before) => {
    const end = words.findIndex((word, index) => word !== entries[before][index]);
    return words.slice(0, end).join(' ');
  });
}

/**
 * What the site shows on purpose where print may not: a list of contents, a link to each work in the bibliography, the
 * names for which print has a dash there, and the name of a missing label or citation, for which print has question marks.
 */
function additionsIn(html) {
  const bibliographies = html.match(/<dl class="bibliography[\s\S]*?<\/dl>/g) ?? [];
  return [
    ...(html.match(LISTING) ?? []),
    ...(bibliographies.join('').match(/<a class="(url|external)"[\s\S]*?<\/a>/g) ?? []),
    ...bibliographies.flatMap(repeatedNames),
    ...(html.match(/<(\w+) class="dangling">[\s\S]*?<\/\1>/g) ?? []),
  ];
}

/** The text of each formula that KaTeX has set. */
function formulasIn(html) {
  return Array.from(html.matchAll(/<span class="katex-html"/g), ({ index }) => {
    const tags = /<(\/?)span\b/g;
    tags.lastIndex = index;
    let depth = 0;
    do depth += tags.exec(html)[1] ? -1 : 1;
    while (depth > 0);
    return textOf(`${html.slice(index, tags.lastIndex)}>`);
  });
}

/** The text, the labels and the warnings of the document `main` in `folder`. */
export async function withIsadoc(folder, main, cache) {
  const site = await buildSite({ sources: [join(folder, main)], cache });
  const [manual] = site.manuals;
  // A document without a title gets its file's name as one.
  const standIn = `<h1 class="title">${manual?.name}</h1>`;
  const pages = site.pages.filter(({ path }) => manual?.pages.includes(encodeURI(path)));
  const labels = (manual?.targets ?? []).filter(({ kind }) => kind === 'label');
  return {
    text: pages.map(({ content }) => textOf(content.replace(standIn, ''))).join('\n'),
    hasBibliography: pages.some(({ content }) =>
      /<dl class="bibliography|>(References|Bibliography)</.test(content),
    ),
    formulas: pages.flatMap(({ content }) => formulasIn(content)).join(' '),
    additions: textOf(pages.flatMap(({ content }) => additionsIn(content)).join(' ')),
    labels: Object.fromEntries(labels.map(({ name, number }) => [name, number ?? ''])),
    warnings: site.diagnostics.filter(({ severity }) => severity !== 'note'),
  };
}
