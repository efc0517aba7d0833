import type { Caption } from '../../../../base/tree/nodes.js';
import { constantMacro, type Meaning, simpleMacro, substituted } from '../../../../read/tex/meaning.js';
import { newRegisters } from '../../../../read/tex/registers.js';
import type { Token } from '../../../../read/tex/tokens.js';
import type { Package } from '../../declarations.js';
import { openFloat } from '../../kernel/floats.js';
import { paperOnly } from '../../paper-only.js';
import type { Typesetter } from '../../typesetter.js';
import { type KeywordSettings, keywordDeclarations, STANDARD_KEYWORDS } from './keywords.js';
import { Lines, type Numbering } from './lines.js';

/** Each change with the option and the commands that ask for it. */
const SWITCHES: readonly (readonly [option: string, commands: string, change: Partial<KeywordSettings>])[] = [
  ['lined', 'SetAlgoLined SetLine', { isVlined: false }],
  ['noline', 'SetAlgoNoLine SetNoline SetNoLine', { isVlined: false }],
  ['vlined', 'SetAlgoVlined SetVline', { isVlined: true }],
  ['longend', 'SetAlgoLongEnd', { ends: 'long' }],
  ['shortend', 'SetAlgoShortEnd', { ends: 'short' }],
  ['noend', 'SetAlgoNoEnd', { ends: 'none' }],
];

const NUMBERINGS: Readonly<Record<string, Numbering>> = {
  LinesNumbered: 'shown',
  LinesNumberedHidden: 'hidden',
  LinesNotNumbered: 'none',
};

/** For each kind of text, the command that sets it until `\SetKwSty` or the like names another. */
const STYLES = {
  Kw: 'textbf',
  Arg: 'emph',
  FuncArg: 'emph',
  Prog: 'emph',
  Func: 'texttt',
  Data: 'textsf',
  Comment: 'texttt',
};

/** The word for an algorithm and the title of their list, by the option that asks for them. */
const NAMES: Readonly<Record<string, readonly [string, string]>> = {
  english: ['Algorithm', 'List of Algorithms'],
  french: ['Algorithme', 'Liste des Algorithmes'],
  german: ['Algorithmus', 'Liste der Algorithmen'],
  ngerman: ['Algorithmus', 'Liste der Algorithmen'],
  spanish: ['Algoritmo', 'Índice de algoritmos'],
  italiano: ['Algoritmo', 'Elenco degli algoritmi'],
  portuguese: ['Algoritmo', 'Lista de Algoritmos'],
};

/** The floats, in which `\;` ends a line. */
function environments(doc: Typesetter, options: readonly string[], lines: Lines): void {
  const { tex, counters } = doc;
  const within = options.find((option) => /^algo(part|chapter|section)$/.test(option))?.slice('algo'.length);
  counters.create('algocf');
  if (within) counters.numberWithin('algocf', within);
  const name = options.includes('algo2e') ? 'algorithm2e' : 'algorithm';
  const thickSpace = tex.meaning(';');
  const endLine = (token: Token): void => {
    if (!doc.inMath) tex.input.push(tex.tokens('\\@endalgocfline\\par'));
    else if (thickSpace.kind === 'command') thickSpace.run(token);
  };
  doc.environment(`${name} ${name}* procedure procedure* function function*`, (used) => {
    tex.optional();
    const float = openFloat(doc, 'algocf');
    if (!used.startsWith(name)) float.caption = () => programCaption(doc, used.replace('*', ''));
    if (!options.includes('noresetcount')) counters.set('AlgoLine', 0);
    lines.applyNumbering();
    lines.openBlock();
    tex.assign(';', { kind: 'command', run: endLine }, false);
  });
  tex.command('algocf@block', () => doc.withArgument(() => lines.openBlock()));
  tex.command(options.includes('algo2e') ? 'listofalgorithmes' : 'listofalgorithms', () =>
    doc.out.block({ type: 'listing', of: 'algocf', title: doc.plain('listalgorithmcfname') }),
  );
}

/** The caption of a procedure or a function is its name and parameters. The name is its label, and a new command. */
function programCaption(doc: Typesetter, kind: string): void {
  const { tex, counters } = doc;
  tex.optional();
  const head = tex.argument();
  const opener = head.findIndex(({ text }) => text === '(');
  const name = opener < 0 ? head : head.slice(0, opener);
  const hasParameters = opener >= 0 && head[opener + 1]?.text !== ')';
  const caption: Caption = { type: 'caption', kind: 'algocf', label: '', children: [] };
  doc.out.block(caption);
  doc.fill(
    caption,
    'line',
    substituted(tex.tokens(`\\KwSty{\\${kind}cfname}\\ #1`), [hasParameters ? head : name]),
  );
  counters.labelled.value = { counter: 'algocf', owner: caption };
  tex.assign('@currentlabel', constantMacro(name), false);
  tex.assign('@currentlabelname', constantMacro([]), false);
  tex.input.push(substituted(tex.tokens('\\SetKwFunction{#1}{#1}'), [name]));
}

function setup(doc: Typesetter, options: readonly string[]): void {
  const { tex } = doc;
  const settings = doc.scoped<KeywordSettings>({
    ends: 'short',
    isVlined: false,
    numbersComments: options.includes('commentsnumbered'),
    numbersInputs: options.includes('inoutnumbered'),
  });
  for (const [option, commands, change] of SWITCHES) {
    const apply = (): void => {
      settings.value = { ...settings.value, ...change };
    };
    tex.command(commands, apply);
    if (options.includes(option)) apply();
  }
  const lines = new Lines(doc);
  for (const [command, numbering] of Object.entries(NUMBERINGS)) {
    const apply = (): void => {
      lines.numbering.value = numbering;
    };
    tex.command(`${command} ${command.toLowerCase()}`, apply);
    if (options.includes(command.toLowerCase())) apply();
  }
  environments(doc, options, lines);
  keywordDeclarations(doc, settings);

  for (const [kind, font] of Object.entries(STYLES)) {
    const set = (command: string): Meaning =>
      simpleMacro(tex.tokens(`\\textnormal{\\csname ${command}\\endcsname{#1}}`), 1);
    tex.define(`${kind}Sty`, set(font));
    tex.command(`Set${kind}Sty`, () => tex.assign(`${kind}Sty`, set(tex.stringArgument())));
  }
  const [word = '', title = ''] = NAMES[options.findLast((option) => option in NAMES) ?? 'english'] ?? [];
  tex.macros({
    algorithmcfname: word,
    listalgorithmcfname: title,
    algocfname: '\\algorithmcfname',
    algocfautorefname: '\\algorithmautorefname',
    algorithmautorefname: word.toLowerCase(),
    AlgoLineautorefname: 'line',
    procedurecfname: 'Procedure',
    functioncfname: 'Function',
    SetAlgorithmName:
      '\\def\\algorithmcfname{#1}\\def\\algorithmautorefname{#2}\\def\\listalgorithmcfname{#3}',
    'SetAlgoProcName#2': '\\def\\procedurecfname{#1}',
    'SetAlgoFuncName#2': '\\def\\functioncfname{#1}',
    SetNlSty: '\\def\\algocf@linemark{#2\\theAlgoLine#3}',
    'algocf@linemark': '\\theAlgoLine',
    SetAlgoRefName: '\\def\\thealgocf{#1}',
    TitleOfAlgo: '\\par\\KwSty{\\algorithmcfname:}\\ #1\\par',
    'algocf@endline': ';',
    '@endalgocfline': options.includes('nosemicolon') ? '' : '\\algocf@endline',
    SetEndCharOfAlgoLine: '\\def\\algocf@endline{#1}',
    PrintSemicolon: '\\def\\@endalgocfline{\\algocf@endline}',
    DontPrintSemicolon: '\\def\\@endalgocfline{}',
    dontprintsemicolon: '\\DontPrintSemicolon',
    SetStartEndCondition: '\\def\\algocf@scond{#1}\\def\\algocf@econd{#2}\\def\\algocf@ucond{#3}',
    'algocf@scond': '\\ ',
    'algocf@econd': '\\ ',
    'algocf@ucond': '',
    BlankLine: '\\par',
    nllabel: '\\label{#1}',
    lnl: '\\nl\\label{#1}\\ignorespaces',
    lnlset: '\\nlset{#2}\\label{#1}',
    ShowLnLabel: '\\ShowLn\\label{#1}\\ignorespaces',
  });
  newRegisters(tex, 'dimension', 'algomargin algoheightrule algotitleheightrule interspacetitleruled');
  paperOnly(
    tex,
    { names: 'Indp Indm Indpp Indmm SetSideCommentLeft SetSideCommentRight SetFillComment SetNoFillComment' },
    {
      names: `RestyleAlgo restylealgo IncMargin DecMargin incmargin decmargin SetAlFnt SetAlCapFnt SetAlCapNameFnt SetAlCapSty
        SetAlCapNameSty SetAlCapSkip SetAlCapHSkip SetAlgoSkip SetAlgoInsideSkip SetNlSkip SetVlineSkip SetAlgoHangIndent
        SetAlgoNlRelativeSize SetAlgoCaptionSeparator SetAlgoCaptionLayout SetProcSty SetProcNameSty SetProcArgSty ResetInOut`,
      takes: ['required'],
    },
    { names: 'SetInd', takes: ['required', 'required'] },
  );
  tex.input.push(tex.tokens(STANDARD_KEYWORDS));
}

export const algorithm2e: Package = {
  setup,
  options: {
    honoured: `${SWITCHES.map(([option]) => option).join()}, ${Object.keys(NAMES).join()}, linesnumbered, linesnumberedhidden,
      commentsnumbered, inoutnumbered, resetcount, noresetcount, nosemicolon, algo2e, algopart, algochapter, algosection,
      titlenotnumbered`,
    paper: `plain, plainruled, boxed, ruled, algoruled, boxruled, tworuled, rightnl, scleft, sright, fillcomment, nofillcomment,
      hanginginout, hangingcomment, noalgohanging, norelsize, oldcommands, slide, dotocloa`,
  },
};
