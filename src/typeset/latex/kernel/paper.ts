import { definedName } from '../../../read/tex/definitions.js';
import { dimensionIn, POINT, readNumber } from '../../../read/tex/quantities.js';
import { newRegisters, readRegister } from '../../../read/tex/registers.js';
import { ignore, skipArguments } from '../ignore.js';
import { TEXT_WIDTH } from '../lengths.js';
import type { Typesetter } from '../typesetter.js';

/** Lengths, penalties, page styles and the rest that shapes paper and has no part in a web page. */
export function paper(doc: Typesetter): void {
  const { tex } = doc;
  newRegisters(tex, 'dimension', 'textwidth linewidth columnwidth hsize', TEXT_WIDTH);
  newRegisters(tex, 'dimension', 'textheight vsize paperheight paperwidth', 600 * POINT);
  newRegisters(tex, 'dimension', 'maxdimen', 16383 * POINT);
  newRegisters(tex, 'dimension', 'unitlength', POINT);
  newRegisters(tex, 'glue', 'smallskipamount', 3 * POINT);
  newRegisters(tex, 'glue', 'medskipamount', 6 * POINT);
  newRegisters(tex, 'glue', 'baselineskip normalbaselineskip bigskipamount', 12 * POINT);
  newRegisters(
    tex,
    'dimension',
    `parindent hangindent hoffset voffset topmargin oddsidemargin evensidemargin headheight headsep
    footskip marginparwidth marginparsep marginparpush columnsep columnseprule leftmargin rightmargin leftmargini leftmarginii
    leftmarginiii leftmarginiv leftmarginv leftmarginvi labelwidth labelsep itemindent listparindent tabcolsep arraycolsep
    arrayrulewidth doublerulesep extrarowheight fboxsep fboxrule jot mathindent hfuzz vfuzz emergencystretch overfullrule
    mathsurround lineskiplimit maxdepth footnotesep bibindent scriptspace nulldelimiterspace tabbingsep pdfpagewidth
    pdfpageheight @totalleftmargin displaywidth normallineskiplimit lastkern delimitershortfall boxmaxdepth displayindent lastskip prevdepth pagetotal pagegoal width height depth totalheight`,
  );
  newRegisters(
    tex,
    'glue',
    `parskip itemsep parsep topsep partopsep leftskip rightskip parfillskip lineskip topskip spaceskip
    xspaceskip tabskip abovedisplayskip belowdisplayskip abovedisplayshortskip belowdisplayshortskip abovecaptionskip
    belowcaptionskip floatsep textfloatsep intextsep dblfloatsep dbltextfloatsep thinmuskip
    medmuskip thickmuskip fill @rightskip normallineskip`,
  );
  newRegisters(
    tex,
    'count',
    `tolerance pretolerance hbadness vbadness clubpenalty widowpenalty displaywidowpenalty brokenpenalty
    hyphenpenalty exhyphenpenalty interlinepenalty interfootnotelinepenalty predisplaypenalty postdisplaypenalty binoppenalty
    relpenalty hangafter looseness lefthyphenmin righthyphenmin doublehyphendemerits finalhyphendemerits spacefactor language
    mag fam escapechar endlinechar newlinechar errorcontextlines tracingmacros tracingonline showboxdepth showboxbreadth
    pdfminorversion pdfcompresslevel pdfobjcompresslevel pdfsuppresswarningpagegroup pdfgentounicode @lowpenalty @medpenalty
    @highpenalty @beginparpenalty @endparpenalty @itempenalty @secpenalty @clubpenalty @topnum footins
    interdisplaylinepenalty lastpenalty adjdemerits floatingpenalty uchyph delimiterfactor tracingstats tracingoutput
    tracingcommands pdfadjustspacing pdfprotrudechars pdfinclusioncopyfonts pdfoptionpdfminorversion synctex prevgraf`,
  );
  newRegisters(tex, 'count', 'pdfoutput', 1);
  for (const name of ['leftmargin', 'leftmargini']) tex.registers.set(name, 25 * POINT, true);
  for (const counter of ['page', 'topnumber', 'bottomnumber', 'totalnumber', 'dbltopnumber'])
    doc.counters.create(counter);
  doc.counters.set('page', 1);

  tex.command('newlength', () => newRegisters(tex, 'glue', definedName(tex) ?? ''));
  tex.command('setlength addtolength', ({ text: command }) => {
    const register = tex.input.within(tex.argument(), () => readRegister(tex));
    const value = dimensionIn(tex, tex.argument());
    const before = command === 'addtolength' && register ? (tex.registers.get(register.key) ?? 0) : 0;
    if (register) tex.registers.set(register.key, before + value, tex.takeGlobal());
  });
  // There are no boxes to measure, so take a character to be half an em wide and a line one em high.
  tex.command('settowidth settoheight settodepth', ({ text: command }) => {
    const register = tex.input.within(tex.argument(), () => readRegister(tex));
    const { length } = tex.argument();
    const points = command === 'settowidth' ? length * 5 : command === 'settoheight' ? 8 : 2;
    if (register) tex.registers.set(register.key, points * POINT);
  });
  // Fonts have no metrics here.
  tex.define('fontdimen', {
    kind: 'command',
    run: () => skipArguments(tex, 'nm=d'),
    quantity() {
      skipArguments(tex, 'n');
      if (/^(text|script|scriptscript)font$/.test(tex.nextSolid()?.text ?? '')) skipArguments(tex, 'n');
      return 0;
    },
  });
  tex.command('parshape', () => {
    skipArguments(tex, '=');
    skipArguments(tex, 'dd'.repeat(Math.max(0, Math.min(readNumber(tex), 1000))));
  });
  tex.command('twocolumn', () => tex.input.push(tex.optional() ?? []));
  tex.command('sfcode delcode', () => {
    tex.takeGlobal();
    skipArguments(tex, 'n=n');
  });

  tex.macros({
    arraystretch: '1',
    baselinestretch: '1',
    'stretch#1': '0pt',
    topfraction: '.7',
    bottomfraction: '.3',
    textfraction: '.2',
    floatpagefraction: '.5',
    dbltopfraction: '.7',
    dblfloatpagefraction: '.5',
    leftmark: '',
    rightmark: '',
  });
  doc.environment('sloppypar samepage', () => {});
  ignore(tex, {
    '': `sloppy fussy frenchspacing nonfrenchspacing raggedbottom flushbottom noindent indent nobreak allowbreak onecolumn
      unpenalty unkern nointerlineskip offinterlineskip normalbaselines makeindex makeglossary phantomsection
      reversemarginpar normalmarginpar strut nobreakdash narrower nopagenumbers UseRawInputEncoding noboundary removelastskip balance - / @ leaders cleaders xleaders`,
    o: 'pagebreak nopagebreak nolinebreak allowdisplaybreaks displaybreak suppressfloats',
    m: `pagestyle thispagestyle pagenumbering hyphenation markright linespread includeonly chaptermark sectionmark
      subsectionmark special pdfinfo pdfcatalog pdfliteral pdfpageattr pdfmapfile pdfmapline mark vadjust glossary`,
    sm: 'enlargethispage',
    mm: 'markboth @mkboth addtocontents',
    n: 'penalty',
    'm=n': 'hyphenchar skewchar',
    'n=m': 'textfont scriptfont scriptscriptfont',
  });
}
