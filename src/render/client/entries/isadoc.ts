// All that a page does beyond showing its text. Reading and navigating need none of it.
import { highlightWords, markEntry } from '../arrival.js';
import { copyButtons } from '../copy.js';
import { all } from '../dom.js';
import { indexFilter } from '../filter.js';
import { foldProofs } from '../folds.js';
import { lookUp } from '../look-up.js';
import { followScroll } from '../outline.js';
import { previews } from '../previews.js';
import { watchScrollers } from '../scrollers.js';
import { searchBox } from '../search-box.js';
import { Searcher } from '../searcher.js';
import { DataFiles } from '../site-files.js';
import { themeSwitch } from '../theme.js';

const files = new DataFiles(new URL('..', (document.currentScript as HTMLScriptElement).src));
const searcher = new Searcher(files, document.body.dataset.folder);

for (const box of all('.search')) searchBox(box, searcher, files);
for (const control of all('.theme-switch')) themeSwitch(control);
for (const input of all('input.filter')) indexFilter(input as HTMLInputElement);
for (const main of all('main')) {
  copyButtons(main);
  foldProofs(main);
  watchScrollers(main);
  markEntry(main);
  highlightWords(main);
  previews(main, files);
}
for (const sidebar of all('.sidebar')) followScroll(sidebar);
if (document.body.dataset.kind === 'find') void lookUp(searcher, files);
