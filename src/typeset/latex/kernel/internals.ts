import { conditional, newSwitch } from '../../../read/tex/conditionals.js';
import { readDefinedName } from '../../../read/tex/definitions.js';
import { constantMacro, sameMeaning } from '../../../read/tex/meaning.js';
import { POINT } from '../../../read/tex/quantities.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { Cat, characters, SPACE, trimTokens } from '../../../read/tex/tokens.js';
import { readNext } from '../compose.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

const CONSTANTS = {
  m_ne: -1,
  _ne: 1,
  tw_: 2,
  thr__: 3,
  active: 13,
  sixt__n: 16,
  _cclv: 255,
  _m: 1000,
  _M: 10000,
};

/** The programming tools of LaTeX's kernel, which style files are written with. */
export function internals(doc: Typesetter): void {
  const { tex, out } = doc;

  tex.command('newwrite newlanguage newfam newinsert', () =>
    newRegisters(tex, 'count', readDefinedName(tex) ?? ''),
  );
  let streams = 0;
  tex.command('newread', () => newRegisters(tex, 'count', readDefinedName(tex) ?? '', 16 + streams++));
  tex.command('makeatletter', () => tex.setCatcodes('@', Cat.Letter));
  tex.command('makeatother', () => tex.setCatcodes('@', Cat.Other));
  tex.expandable('@ifundefined', () => tex.choose(!tex.isDefined(tex.stringArgument())));
  tex.command('@ifnextchar kernel@ifnextchar', () => {
    const [wanted] = tex.argument();
    const [yes, no] = [tex.argument(), tex.argument()];
    const next = tex.nextSolid();
    tex.input.back(next);
    tex.input.push(next && wanted && sameMeaning(tex.meaningOf(next), tex.meaningOf(wanted)) ? yes : no);
  });
  tex.command('@ifstar', () => {
    const [yes, no] = [tex.argument(), tex.argument()];
    tex.input.push(tex.star() ? yes : no);
  });
  // These are from amsgen, which styles take for granted.
  tex.command('@oparg', () => {
    const [command, usual] = [tex.argument(), tex.optional()];
    readNext(tex, command, '[{', tex.optional() ?? usual, '}]');
  });
  tex.expandable('@ifempty', () => tex.choose(trimTokens(tex.argument()).length === 0));
  tex.macros({ '@ifnotempty': '\\@ifempty{#1}{}' });
  tex.command('ignorespaces', () => tex.input.back(tex.nextExpandedSolid()));

  tex.define(
    'ifmmode',
    conditional(tex, () => doc.inMath),
  );
  tex.define(
    'ifvmode',
    conditional(tex, () => out.isVertical),
  );
  tex.define(
    'ifhmode',
    conditional(tex, () => !doc.inMath && !out.isVertical),
  );
  tex.define(
    'ifinner',
    conditional(tex, () => out.mode !== 'blocks'),
  );
  for (const name of '@tempswa @twoside @twocolumn @titlepage @openright @restonecol @compatibility @nobreak @noskipsec @afterindent @filesw @inlabel @minipage @newlist @endpe @ignore @mparswitch @firstcolumn xetex luatex'.split(
    ' ',
  )) {
    newSwitch(tex, name);
  }
  newSwitch(tex, 'pdf', true);
  newSwitch(tex, 'incsname');
  newRegisters(tex, 'count', 'eTeXversion', 2);
  tex.expandable('pdfstrcmp', () => {
    const [a, b] = [tex.stringArgument(), tex.stringArgument()];
    tex.input.push(characters(String(Number(a > b) - Number(a < b))));
  });

  for (const [name, value] of Object.entries(CONSTANTS))
    newRegisters(tex, 'count', name.replaceAll('_', '@'), value);
  newRegisters(
    tex,
    'count',
    '@tempcnta @tempcntb count@ @listdepth @itemdepth @enumdepth @auxout @unused inputlineno allocationnumber',
  );
  newRegisters(tex, 'dimension', 'z@ @tempdima @tempdimb @tempdimc dimen@');
  newRegisters(tex, 'dimension', 'p@', POINT);
  newRegisters(tex, 'glue', '@tempskipa @tempskipb skip@ z@skip @flushglue');
  newRegisters(
    tex,
    'tokens',
    'toks@ @temptokena every@math@size everyhbox everyvbox everypar everymath everydisplay everycr output',
  );

  tex.macros({
    '@empty': '',
    empty: '',
    '@gobble#1': '',
    '@gobbletwo#2': '',
    '@firstofone': '#1',
    '@iden': '#1',
    '@firstoftwo#2': '#1',
    '@secondoftwo': '#2',
    '@namedef': '\\expandafter\\def\\csname#1\\endcsname',
    '@nameuse': '\\csname#1\\endcsname',
    '@makeother': '\\catcode`#1=12\\relax',
    '@dblarg': '\\@ifnextchar[{#1}{\\@xdblarg{#1}}',
    '@xdblarg': '#1[{#2}]{#2}',
    secdef: '\\@ifstar{#2}{\\@dblarg{#1}}',
    '@plus': 'plus',
    '@minus': 'minus',
    '@height': 'height',
    '@depth': 'depth',
    '@width': 'width',
    '@currentlabel': '',
    '@currenvir': 'document',
    '@ptsize': '0',
    fmtname: 'LaTeX2e',
    jobname: 'root',
    'hexnumber@#1': '0',
    '@gobblethree#3': '',
    '@gobblefour#4': '',
    '@spaces': '\\space\\space\\space\\space',
    '@backslashchar': '\\textbackslash',
    '@percentchar': '\\%',
    '@testopt': '\\@ifnextchar[{#1}{#1[{#2}]}',
    '@protected@testopt': '\\@testopt#2',
    '@ifdefinable#2': '#2',
    'addto@hook': '#1\\expandafter{\\the#1#2}',
    '@lign': '',
    inteval: '\\the\\numexpr#1\\relax',
    '@hangfrom': '#1',
    '@seccntformat': '\\csname the#1\\endcsname\\quad',
    '@vpt': '5',
    '@viipt': '7',
    '@viiipt': '8',
    '@ixpt': '9',
    '@xpt': '10',
    '@xipt': '10.95',
    '@xiipt': '12',
    '@xivpt': '14.4',
    'f@size': '10',
    'f@family': 'cmr',
    'f@series': 'm',
    'f@shape': 'n',
    'f@encoding': 'T1',
    fmtversion: '2023-11-01',
  });
  tex.define('space', constantMacro([SPACE]));
  tex.define('@sptoken', { kind: 'alias', token: SPACE });

  paperOnly(
    tex,
    {
      names: `immediate @toodeep @setnobreak @setminipage @parboxrestore @noligs @eha @ehc @ehd ps@empty ps@plain
        ps@headings ps@myheadings tracingall @bsphack @esphack @afterheading ignorespacesafterend nofiles listfiles
        batchmode nonstopmode scrollmode errorstopmode`,
    },
    { names: '@onlypreamble MakeRobust', takes: ['required'] },
    { names: '@setsize', takes: ['required', 'required', 'required', 'required'] },
  );
}
