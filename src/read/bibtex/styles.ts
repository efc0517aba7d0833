import { amsLayout } from './ams-layout.js';
import { closeInitialsLast, fullName, initialsFirst, initialsLast } from './format-names.js';
import { alphabetic, authorYear, natbibLabels, numberedByCitation, numberedByName } from './labels.js';
import { standardLayout } from './standard-layout.js';
import { FULL_STRINGS, SHORT_STRINGS } from './strings.js';
import type { Style } from './style.js';

export const plain: Style = {
  arrange: numberedByName({}),
  layout: standardLayout,
  strings: FULL_STRINGS,
  name: fullName,
};
const abbrv: Style = {
  ...plain,
  arrange: numberedByName({ initials: true }),
  strings: SHORT_STRINGS,
  name: initialsFirst,
};
const unsrt: Style = { ...plain, arrange: numberedByCitation };
const alpha: Style = { ...plain, arrange: alphabetic };
const plainnat: Style = { ...plain, arrange: natbibLabels({}), natbib: true };
const ieee: Style = {
  ...abbrv,
  arrange: numberedByCitation,
  afterNames: ',',
  quotedTitles: true,
  terse: true,
};
const springer: Style = {
  ...abbrv,
  arrange: numberedByName({ ignoreVon: true, othersLast: true }),
  name: closeInitialsLast,
  nameSeparator: ', ',
  afterNames: ':',
  terse: true,
};

/** These have their own order and labels, and the standard wording with its most visible changes. */
const APPROXIMATE: Readonly<Record<string, Style>> = {
  acm: { ...abbrv, name: initialsLast, terse: true },
  'ACM-Reference-Format': { ...plainnat, yearFirst: true },
  apalike: { ...abbrv, arrange: authorYear, strings: FULL_STRINGS, name: initialsLast, yearFirst: true },
  entcs: { ...abbrv, afterNames: ',', terse: true },
  eptcs: { ...plain, yearFirst: true, afterNames: ':', terse: true },
  ieeetr: ieee,
  IEEEtran: ieee,
  siam: { ...abbrv, afterNames: ',', terse: true },
  splncs03: springer,
  splncs04: springer,
  spmpsci: springer,
};

export const STYLES: ReadonlyMap<string, Style> = new Map(
  Object.entries<Style>({
    plain,
    abbrv,
    unsrt,
    alpha,
    plainnat,
    abbrvnat: {
      ...plainnat,
      arrange: natbibLabels({ initials: true }),
      strings: SHORT_STRINGS,
      name: initialsFirst,
    },
    unsrtnat: { ...plainnat, arrange: natbibLabels('by citation') },
    amsplain: { ...plain, layout: amsLayout },
    amsalpha: { ...alpha, layout: amsLayout },
    // These differ from the above by their links, which every style has here.
    plainurl: plain,
    abbrvurl: abbrv,
    unsrturl: unsrt,
    alphaurl: alpha,
    ...Object.fromEntries(
      Object.entries(APPROXIMATE).map(([name, style]) => [name, { ...style, isApproximate: true }]),
    ),
  }),
);
