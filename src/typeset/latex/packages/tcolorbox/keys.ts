import type { Keys } from '../../declarations.js';

/** What a box shows and how it is numbered. All else about its drawing only shapes paper. */
export const BOX_KEYS: Keys = {
  honoured: `title, before title, after title, fonttitle, before upper, after upper, before upper*, before lower,
    after lower, fontupper, fontlower, colframe, colback, sidebyside, lowerbox, label, phantomlabel, label type, nameref,
    step, phantom, code, index, hypertarget, halign=center, attach title to upper, detach title, upperbox, theorem style, separator sign,
    terminator sign, description delimiters, description font, label separator, theorem name, theorem number,
    theorem name and number, theorem number and name, listing only, text only, listing and text, text and listing,
    listing side text, text side listing, listing options, listing engine, minted language, minted options`,
  paper: `enhanced*, standard*, skin*, bicolor*, tile, beamer, widget, empty, blank*, spartan, breakable, unbreakable,
    break at, pad *, lines before break, enforce breakable, title after break, notitle after break, col*, opacity*,
    *rule, boxsep, arc*, outer arc, auto outer arc, circular arc, bean arc, sharp*, rounded corners, left*, right*,
    top*, bottom*, middle, width, text width, add to width, *height*, square, size, oversize, grow *, spread *, enlarge *,
    extrude *, flush *, center, halign*, valign*, center *, flushleft *, flushright *, before, after, before skip*,
    after skip*, beforeafter skip*, nobeforeafter, noparskip, parskip, autoparskip, force nobeforeafter, parbox,
    hyphenationfix, on line, box align, baseline, nobreak, hbox, capture, tcbox *, shrink tight, varwidth *, minipage,
    * hidden, * empty, * engine, frame style*, interior style*, segmentation style*, title style*, title filled, titlerule style, lower separated,
    attach boxed title *, boxed title *, boxrule, borderline*, no borderline, *shadow*, halo, fuzzy halo, clip *,
    sidebyside *, lefthand *, righthand *, float*, nofloat, toggle *, fit*, raster *, subtitle style, description color,
    theorem hanging indent, list entry, list text, nophantom, minted style, listing style, highlight math*, use color stack`,
};

/** Keys that stand for others, with `#1` for their value. */
export const BOX_STYLES: Readonly<Record<string, string>> = {
  notitle: 'title=',
  invisible: 'upperbox=invisible,lowerbox=invisible',
  verbatim: 'fontupper=\\ttfamily',
  'adjusted title': 'title={#1}',
  'squeezed title': 'title={#1}',
  'center upper': 'halign=center',
  'separator sign colon': 'separator sign=:',
  'separator sign dash': 'separator sign=\\ --',
  'separator sign none': 'separator sign=',
  'terminator sign colon': 'terminator sign=:',
  'terminator sign dash': 'terminator sign=\\ --',
  'terminator sign none': 'terminator sign=',
  'description delimiters parenthesis': 'description delimiters={(}{)}',
  'description delimiters none': 'description delimiters=',
  'math upper': 'before upper=$\\displaystyle,after upper=$',
  'math lower': 'before lower=$\\displaystyle,after lower=$',
  math: 'math upper,math lower',
  tabulars: 'before upper={\\begin{tabular}{#1}},after upper={\\end{tabular}}',
  tabularx: 'tabulars={#1}',
  ...Object.fromEntries(
    ['equation', 'equation*', 'align', 'align*', 'gather', 'gather*'].map((name) => [
      `ams ${name}`,
      `before upper={\\begin{${name}}},after upper={\\end{${name}}}`,
    ]),
  ),
};

/** The first optional argument of `\newtcolorbox` and its relatives. */
export const COUNTER_KEYS: Keys = {
  honoured: `auto counter, use counter, use counter from, no counter, number within, number format, number freestyle,
    crefname, Crefname`,
  paper: 'list inside, list type',
};

export const LIBRARIES: Keys = {
  honoured: 'all, most, many, theorems, listings, listingsutf8, minted, xparse',
  paper: 'skins, breakable, hooks, fitting, raster, vignette, magazine, external',
};
