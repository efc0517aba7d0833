import { encode } from 'fast-png';
import { folderWith, latex } from '../../support/build.js';

export function png(width, height) {
  return encode({ width, height, data: new Uint8Array(width * height), channels: 1 });
}

/** A PDF with a page for each content stream, 144 by 72 big points. */
export function pdf(...contents) {
  const font = '/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>';
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Count ${contents.length}/Kids[${contents.map((_, index) => `${3 + 2 * index} 0 R`).join(' ')}]>>`,
    ...contents.flatMap((content, index) => [
      `<</Type/Page/Parent 2 0 R/MediaBox[0 0 144 72]${font}/Contents ${4 + 2 * index} 0 R>>`,
      `<</Length ${content.length}>>\nstream\n${content}\nendstream`,
    ]),
  ];
  const body = objects.map((object, index) => `${index + 1} 0 obj\n${object}\nendobj\n`).join('');
  return `%PDF-1.4\n${body}trailer\n<</Root 1 0 R>>\n%%EOF\n`;
}

/** Builds with a cache of its own, so that no earlier run can answer. */
export const uncached = (body, options) => latex(body, { cache: folderWith({}), ...options });

export const figuresOf = ({ site }) => site.assets.filter(({ path }) => path.startsWith('figures/'));
