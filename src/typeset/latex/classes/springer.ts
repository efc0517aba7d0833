import { braced, isControl } from '../../../read/tex/tokens.js';
import { ignore } from '../ignore.js';
import { useChapters } from '../kernel/sections.js';
import { type TheoremStyle, theoremStyles } from '../kernel/theorems.js';
import { multicol } from '../packages/frames.js';
import type { Typesetter } from '../typesetter.js';
import { continueWith, theoremsNamed, titleNotes, withoutDate } from './common.js';

/** `\spnewtheorem*{name}[shared]{Title}[within]{font of the head}{font of the body}` */
function spnewtheorem({ tex }: Typesetter): void {
  const star = tex.star() ? '*' : '';
  const [name, shared, title, within] = [
    tex.argument(),
    tex.optionalString(),
    tex.argument(),
    tex.optionalString(),
  ];
  tex.argument();
  const isItalic = tex.argument().some((token) => isControl(token, 'itshape') || isControl(token, 'it'));
  tex.input.push([
    ...tex.tokens(`\\theoremstyle{${isItalic ? 'plain' : 'definition'}}\\newtheorem${star}`),
    ...braced(name),
    ...tex.tokens(shared ? `[${shared}]` : ''),
    ...braced(title),
    ...tex.tokens(`${within ? `[${within}]` : ''}\\theoremstyle{plain}`),
  ]);
}

function springer(doc: Typesetter, options: readonly string[], within: string | undefined): void {
  const { tex } = doc;
  const shared = options.includes('envcountsame') ? 'theorem' : undefined;
  const kinds = (names: string): string => theoremsNamed(names, shared, shared ? undefined : within);
  doc.counters.set('secnumdepth', 2);
  const style = (font: string, italic: boolean): TheoremStyle => ({
    italic,
    head: { font: tex.tokens(font), noteFont: [], punctuation: tex.tokens('.') },
  });
  const styles = doc.state(theoremStyles);
  styles.current = style('\\bfseries', true);
  styles.known
    .set('plain', styles.current)
    .set('definition', style('\\bfseries', false))
    .set('remark', style('\\itshape', false));
  tex.command('spnewtheorem', () => spnewtheorem(doc));
  tex.macros({
    figurename: 'Fig.',
    bibname: 'References',
    '@biblabel': '#1.',
    ackname: 'Acknowledgements',
    discintname: 'Disclosure of Interests.',
    keywordname: 'Keywords:',
    proofname: 'Proof',
    inst: '\\textsuperscript{#1}',
    orcidID: '\\textsuperscript{[#1]}',
    email: '\\texttt{#1}',
    ...Object.fromEntries(
      Array.from('cfhkmnpqrstz', (set) => [`bbb${set}`, `\\mathbb{${set.toUpperCase()}}`]),
    ),
    fnmsep: '\\textsuperscript{,}',
    squareforqed: '\\ensuremath{\\square}',
    qed: '\\hfill\\squareforqed',
    vec: '\\ensuremath{\\boldsymbol{#1}}',
    spdefaulttheorem: `\\spnewtheorem{#1}${shared ? '[theorem]{#2}' : `{#2}${within ? `[${within}]` : ''}`}`,
    acknowledgement: '\\paragraph*{\\ackname}',
    acknowledgements: '\\acknowledgement',
    credits: '\\small',
    petit: '\\par\\small',
    endpetit: '\\par',
  });
  titleNotes(doc, { keywords: '\\keywordname' });
  ignore(tex, { m: 'titlerunning authorrunning toctitle tocauthor', '': 'smartqed' });
  continueWith(
    doc,
    `${theoremsNamed('theorem', undefined, within)}${kinds('corollary definition lemma proposition')}%
    \\theoremstyle{definition}${kinds('exercise problem solution')}%
    \\theoremstyle{remark}${kinds('case conjecture example note property question remark')}%
    \\newtheorem*{claim}{Claim}\\newtheorem*{proof}{\\proofname}\\theoremstyle{plain}`,
  );
}

/** Lecture Notes in Computer Science, and Springer's journals. */
export function llncs(doc: Typesetter, options: readonly string[]): void {
  withoutDate(doc);
  doc.tex.macros({
    'thanks@mark':
      '\\ifcase\\c@footnote\\or⋆\\or⋆⋆\\or⋆⋆⋆\\or†\\or‡\\or§\\or¶\\or‖\\else\\arabic{footnote}\\fi',
  });
  multicol(doc);
  springer(doc, options, options.includes('envcountsect') ? 'section' : undefined);
}

/** Springer's monographs. */
export function svmono(doc: Typesetter, options: readonly string[]): void {
  useChapters(doc);
  const within = options.includes('envcountsect')
    ? 'section'
    : options.includes('envcountchap')
      ? 'chapter'
      : undefined;
  doc.tex.macros({
    abstractname: 'Summary.',
    prefacename: 'Preface',
    preface: '\\chapter*{\\prefacename}',
    foreword: '\\chapter*{Foreword}',
    extrachap: '\\chapter*{#1}',
    dedication: '\\itshape',
    runinhead: '\\paragraph*{#1}',
    svgraybox: '\\quote',
    endsvgraybox: '\\endquote',
    etal: '\\textit{et al}.',
    D: '\\mathrm{d}',
    E: '\\mathrm{e}',
    I: '\\mathrm{i}',
  });
  ignore(doc.tex, { o: 'sidecaption', '': 'clearemptydoublepage' });
  springer(doc, options, within);
}
