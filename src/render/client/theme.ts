import { storeChoice, storedChoice } from './storage.js';

const KEY = 'isadoc-theme-1';

/** Applies the reader's choice. Without one, the system's theme stands. */
export function restoreTheme(): void {
  const theme = storedChoice(KEY);
  if (theme === 'light' || theme === 'dark') document.documentElement.dataset.theme = theme;
}

/** Switches between light and dark. A choice that agrees with the system is not kept. */
export function themeSwitch(button: HTMLElement): void {
  const { dataset } = document.documentElement;
  const system = (): string => (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light');
  const show = (): void =>
    button.setAttribute('aria-pressed', String((dataset.theme ?? system()) === 'dark'));
  button.addEventListener('click', () => {
    const theme = (dataset.theme ?? system()) === 'dark' ? 'light' : 'dark';
    if (theme === system()) delete dataset.theme;
    else dataset.theme = theme;
    show();
    storeChoice(KEY, dataset.theme);
  });
  show();
}
