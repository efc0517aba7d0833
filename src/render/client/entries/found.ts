// Marks the words that a search found. The main script loads this one when a hit has led to the page.
import { all } from '../dom.js';
import { showFoundWords } from '../found-words.js';

for (const main of all('main')) showFoundWords(main);
