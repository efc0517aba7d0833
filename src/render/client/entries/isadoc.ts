// All that a page does beyond showing its text. Reading and navigating need none of it.

import { markEntry, revealTarget } from '../arrival.js';
import { shapeLines } from '../code-lines.js';
import { copyButtons } from '../copy.js';
import { copySelections } from '../copy-selection.js';
import { declarationOutline } from '../declaration-outline.js';
import { all } from '../dom.js';
import { indexFilter } from '../filter.js';
import { foldProofs, numberProofs } from '../folds.js';
import { followScroll } from '../outline.js';
import { completeLayout } from '../own-layout.js';
import { previews } from '../previews.js';
import { watchScrollers } from '../scrollers.js';
import { awaitSearch } from '../search-start.js';
import { filesOfThisScript } from '../site-files.js';
import { themeSwitch } from '../theme.js';

completeLayout(document.currentScript as HTMLScriptElement);
const files = filesOfThisScript();

for (const input of all('.search input#search')) awaitSearch(input as HTMLInputElement, files);
for (const control of all('.theme-switch')) themeSwitch(control);
for (const input of all('input.filter')) indexFilter(input as HTMLInputElement);
for (const main of all('main')) {
  numberProofs(main);
  shapeLines(main);
  copyButtons(main);
  foldProofs(main);
  declarationOutline(main);
  revealTarget();
  watchScrollers(main);
  markEntry(main);
  previews(main, files);
}
copySelections();
for (const sidebar of all('.sidebar')) followScroll(sidebar);
if (document.body.dataset.kind === 'find') files.runScript('assets/search.js');
if (new URLSearchParams(location.search).has('highlight')) files.runScript('assets/found.js');
