import { PDFiumLibrary } from '@hyzyla/pdfium';
import { encode } from 'fast-png';
import type { Size } from '../../base/tree/nodes.js';

/** In pixels: enough for the width of a page on a dense screen. */
const LONGEST_SIDE = 2000;

/** One page, counted from 1, as a PNG in base 64. */
export async function renderPdf(
  bytes: Buffer,
  number: number,
): Promise<Size & { content: string; words: string }> {
  const library = await PDFiumLibrary.init();
  try {
    const document = await library.loadDocument(bytes);
    if (number < 1 || number > document.getPageCount()) throw new Error(`it has no page ${number}`);
    const page = document.getPage(number - 1);
    const words = page.getText();
    const { originalWidth, originalHeight } = page.getOriginalSize();
    const scale = Math.min(6, LONGEST_SIDE / Math.max(originalWidth, originalHeight));
    const { width, height, data } = await page.render({ scale, render: 'bitmap' });
    const content = Buffer.from(encode({ width, height, data, channels: 4 })).toString('base64');
    return { width: (originalWidth * 72.27) / 72, height: (originalHeight * 72.27) / 72, content, words };
  } finally {
    library.destroy();
  }
}
