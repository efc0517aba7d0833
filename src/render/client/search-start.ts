import type { DataFiles } from './site-files.js';

/** Loads the search's own script, which most visits never need. */
export function loadSearch(files: DataFiles): void {
  const src = files.url('assets/search.js').href;
  if (Array.from(document.scripts).some((script) => script.src === src)) return;
  const script = Object.assign(document.createElement('script'), { src });
  // The next visit to the field then tries again.
  script.addEventListener('error', () => script.remove());
  document.head.append(script);
}

/** Gives the search field its shortcuts, and loads the search when the reader comes near it. */
export function awaitSearch(input: HTMLInputElement, files: DataFiles): void {
  for (const type of ['pointerenter', 'focus', 'input'])
    input.addEventListener(type, () => loadSearch(files));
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
  if (document.activeElement === input) loadSearch(files);
}
