import { Diagnostics } from '../../base/source/diagnostics.js';
import type { SiteOptions } from '../../site/options.js';
import { selectManuals } from '../../typeset/manual/select.js';
import { outputAdvice } from '../../typeset/values/output-command.js';

/** How to get Isabelle's output for the manuals of a site. Faults in finding them are reported by whoever reads them. */
export function adviceOnOutput(site: SiteOptions): string {
  return outputAdvice(selectManuals(site, new Diagnostics()).map(({ session }) => session));
}
