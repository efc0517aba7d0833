import type { DataFiles } from './site-files.js';

/** Gives the search field its shortcuts, and loads the search when the reader comes near it. */
export function awaitSearch(input: HTMLInputElement, files: DataFiles): void {
  const loadSearch = (): void => files.runScript('assets/search.js');
  for (const type of ['pointerenter', 'focus', 'input']) input.addEventListener(type, loadSearch);
  // A quick typist can press Enter before the script is there, which then finds this note.
  input.addEventListener('keydown', ({ key }) => input.toggleAttribute('data-entered', key === 'Enter'));
  document.addEventListener('keydown', (event) => {
    const isTyping = (event.target as Element).matches('input, textarea, select, [contenteditable]');
    const isCommand = event.ctrlKey || event.metaKey;
    if (isCommand ? event.key !== 'k' : event.key !== '/' || isTyping) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
  if (document.activeElement === input) loadSearch();
}
