// The reader's choices. A browser may forbid storage, and then a choice lasts only as long as the page.

export function storedChoice(key: string): string | null {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

/** Keeps the choice, or forgets it if there is none. */
export function storeChoice(key: string, choice: string | undefined): void {
  try {
    if (choice) localStorage.setItem(key, choice);
    else localStorage.removeItem(key);
  } catch {}
}
