import { readNumber } from '../../../read/tex/quantities.js';
import { Cat, detokenize, SPACE, type Token } from '../../../read/tex/tokens.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

/** What is written with these is read back in LaTeX's next run. */
const DEFINING = /^(gdef|xdef|def|@namedef|newlabel|setcounter|newcommand|providecommand)$/;

/** What a document writes to the log and to its auxiliary files. */
export function messages(doc: Typesetter): void {
  const { tex } = doc;

  function spelled(tokens: readonly Token[]): string {
    const lines = tokens.map((token) => (token.text === 'MessageBreak' ? SPACE : token));
    return detokenize(tex.expandFully(lines)).replace(/\s+/g, ' ').trim();
  }

  // Neither stops the build: a style that finds no TeX engine here may complain where LaTeX would not.
  function warn(speaker: string, command: Token): void {
    doc.diagnostics.once(
      'warning',
      'package-warning',
      `${speaker} warns: ${spelled(tex.argument())}`,
      tex.at(command),
    );
  }
  function fail(speaker: string, command: Token, hasHelp: boolean): void {
    const message = `${speaker} reports an error: ${spelled(tex.argument())}`;
    const help = hasHelp ? spelled(tex.argument()).replace(/\\@eh\w/, '') : '';
    doc.diagnostics.once('warning', 'package-error', message, tex.at(command), help || undefined);
  }

  for (const kind of ['Package', 'Class']) {
    const speaker = (): string => `The ${kind.toLowerCase()} ${tex.stringArgument()}`;
    tex.command(`${kind}Warning ${kind}WarningNoLine`, (token) => warn(speaker(), token));
    tex.command(`${kind}Error`, (token) => fail(speaker(), token, true));
  }
  tex.command('@latex@warning @latex@warning@no@line @warning', (token) => warn('The document', token));
  tex.command('@latex@error @latexerr', (token) => fail('The document', token, true));
  tex.command('errmessage', (token) => fail('The document', token, false));
  tex.command('GenericWarning', (token) => {
    tex.argument();
    warn('The document', token);
  });
  tex.command('GenericError', (token) => {
    tex.argument();
    fail('The document', token, true);
    tex.argument();
  });

  function write(file: readonly Token[], command: Token): void {
    const defines = tex.argument().some(({ cat, text }) => cat === Cat.Control && DEFINING.test(text));
    if (!defines || !/aux/.test(detokenize(file))) return;
    const message = "Definitions that are written to the .aux file for LaTeX's next run have no effect";
    doc.diagnostics.unsupported('write', message, tex.at(command));
  }
  tex.command('write', (token) => {
    const file = tex.peek();
    readNumber(tex);
    write(file ? [file] : [], token);
  });
  tex.command('protected@write', (token) => {
    const [file] = [tex.argument(), tex.argument()];
    write(file, token);
  });
  tex.command('@starttoc', (token) => {
    const file = tex.stringArgument();
    const of = { toc: 'contents' as const, lof: 'figure', lot: 'table' }[file];
    if (of) doc.out.block({ type: 'listing', of, title: '' });
    else
      doc.diagnostics.unsupported(
        'write',
        `The list that LaTeX keeps in a .${file} file is not shown`,
        tex.at(token),
      );
  });

  paperOnly(
    tex,
    { names: 'typeout message wlog show showthe @latex@info', takes: ['required'], losesNoWords: true },
    {
      names: 'PackageInfo ClassInfo PackageNote ClassNote GenericInfo',
      takes: ['required', 'required'],
      losesNoWords: true,
    },
    { names: 'closeout', takes: ['number'] },
  );
}
