import { fileURLToPath } from 'node:url';

/**
 * The path of a file that comes with isadoc, such as `layouts/page.njk`. This module lies two folders deep in the
 * package, as the bundled command line does, so the same way up holds for both.
 */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

/** The path of a file of another package, which scripts/vendor.js has copied. */
export function vendorFile(path: string): string {
  return packageFile(`dist/vendor/${path}`);
}
