const KEY = 'isadoc-theme-1';

/** Applies the reader's choice. Storage can be forbidden, and then the system's theme stands. */
export function restoreTheme(): void {
  try {
    const theme = localStorage.getItem(KEY);
    if (theme === 'light' || theme === 'dark') document.documentElement.dataset.theme = theme;
  } catch {}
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
    try {
      if (dataset.theme) localStorage.setItem(KEY, theme);
      else localStorage.removeItem(KEY);
    } catch {}
  });
  show();
}
