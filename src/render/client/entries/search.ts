// The search and the look-up page. The main script loads this one when either is needed.
import { all } from '../dom.js';
import { lookUp } from '../look-up.js';
import { searchBox } from '../search-box.js';
import { SearchIndex } from '../search-index.js';
import { filesOfThisScript } from '../site-files.js';

const files = filesOfThisScript();
const index = new SearchIndex(files, document.body.dataset.folder);

for (const box of all('.search')) searchBox(box, index, files);
if (document.body.dataset.kind === 'find') void lookUp(index, files);
