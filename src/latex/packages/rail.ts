import { ignore } from '../ignore.js';
import type { Typesetter } from '../typesetter.js';

/** The settings of Isabelle's syntax diagrams, which the site draws in its own style. */
export function railsetup({ tex }: Typesetter): void {
  ignore(tex, {
    m: 'railtermfont railnontermfont railnamefont railannotatefont railindexfont railtokenfont railparam railoptions',
  });
}
