import { joinKeys, type Keys } from '../declarations.js';

/** The options of LaTeX's own classes, which the others hand on to them. */
export const STANDARD_OPTIONS: Keys = {
  honoured: 'titlepage, notitlepage',
  paper: `*pt, *paper, landscape, oneside, twoside, onecolumn, twocolumn, openright, openany, draft, final, fleqn, leqno,
    openbib`,
};

export const standardAnd = (keys: Keys): Keys => joinKeys(STANDARD_OPTIONS, keys);

/** Whether the option is given, by itself or as `name=true`. The last mention counts. */
export function isOn(options: readonly string[], name: string, otherwise = false): boolean {
  const given = options.findLast((option) => option === name || option.startsWith(`${name}=`));
  return given === undefined ? otherwise : !/=(false|off|no)$/.test(given);
}
