import { idOf } from './dom.js';

/** Leads on from an address whose anchor has moved to another page. Without scripts, the page shows a link there. */
export function followMovedAnchors(): void {
  const follow = (): void => {
    const target = document.getElementById(idOf(location));
    if (target instanceof HTMLAnchorElement && target.closest('.moved')) location.replace(target.href);
  };
  addEventListener('DOMContentLoaded', follow);
  addEventListener('hashchange', follow);
}
