import { readDefinedName } from '../../../read/tex/definitions.js';
import { acceptKeyword, dimensionIn, POINT, readNumber } from '../../../read/tex/quantities.js';
import { newRegisters, readRegister } from '../../../read/tex/registers.js';
import { TEXT_WIDTH } from '../lengths.js';
import { dropArguments, paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

const MOST_SHAPED_LINES = 1000;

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

  tex.command('newlength', () => newRegisters(tex, 'glue', readDefinedName(tex) ?? ''));
  tex.command('setlength addtolength', ({ text: command }) => {
    const register = tex.input.within(tex.argument(), () => readRegister(tex));
    const value = tex.argument();
    if (!register) return;
    const before = (): number => (command === 'addtolength' ? tex.registerValue(register.key) : 0);
    tex.setRegister(register.key, () => before() + dimensionIn(tex, value), tex.takeGlobal());
  });
  // Fonts have no metrics here.
  tex.define('fontdimen', {
    kind: 'command',
    run: () => dropArguments(tex, 'fontdimen', ['number', 'required', 'equals', 'dimension']),
    quantity() {
      readNumber(tex);
      if (/^(text|script|scriptscript)font$/.test(tex.nextSolid()?.text ?? '')) readNumber(tex);
      tex.estimates.read();
      return 0;
    },
    isLength: true,
  });
  tex.command('parshape', () => {
    acceptKeyword(tex, '=');
    const lines = Math.min(readNumber(tex), MOST_SHAPED_LINES);
    for (let line = 0; line < lines; line++) dropArguments(tex, 'parshape', ['dimension', 'dimension']);
  });
  tex.command('twocolumn', () => tex.input.push(tex.optional() ?? []));
  tex.command('sfcode delcode', ({ text: name }) => {
    tex.takeGlobal();
    dropArguments(tex, name, ['number', 'equals', 'number']);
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
  paperOnly(
    tex,
    {
      names: `sloppy fussy frenchspacing nonfrenchspacing raggedbottom flushbottom noindent indent nobreak allowbreak
        onecolumn unpenalty unkern nointerlineskip offinterlineskip normalbaselines makeindex makeglossary phantomsection
        reversemarginpar normalmarginpar strut nobreakdash narrower nopagenumbers UseRawInputEncoding noboundary
        removelastskip balance - / @ leaders cleaders xleaders`,
    },
    {
      names: 'pagebreak nopagebreak nolinebreak allowdisplaybreaks displaybreak suppressfloats',
      takes: ['optional'],
    },
    { names: 'pagestyle thispagestyle pagenumbering linespread vadjust', takes: ['required'] },
    {
      names: `hyphenation markright chaptermark sectionmark subsectionmark mark glossary special pdfinfo pdfcatalog
        pdfliteral pdfpageattr pdfmapfile pdfmapline`,
      takes: ['required'],
      losesNoWords: true,
    },
    { names: 'markboth @mkboth', takes: ['required', 'required'], losesNoWords: true },
    { names: 'addtocontents', takes: ['required', 'required'] },
    { names: 'enlargethispage', takes: ['star', 'required'] },
    { names: 'penalty', takes: ['number'] },
    { names: 'hyphenchar skewchar', takes: ['required', 'equals', 'number'] },
    { names: 'textfont scriptfont scriptscriptfont', takes: ['number', 'equals', 'required'] },
  );
}
