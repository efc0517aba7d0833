// The files that a site with releases writes for the browser. Both sides import this, so it uses neither Node nor the DOM.

/** An entry or a declaration that only earlier releases have. */
export interface GoneName {
  kind: string;
  logic: string;
  /** For a declaration, its long name. */
  name: string;
  isDeclaration: boolean;
  /** The last release that had it, and its address from that release's root. */
  release: string;
  href: string;
}

export const GONE_NAMES_PATH = 'assets/releases/gone.js';

/** For each other release, where the ids of one page lead, from that release's root. */
export type SwitchTargets = [release: string, places: [id: string, href: string][]][];

export const switchTargetsPath = (page: string): string => `assets/releases/places/${page}.js`;
