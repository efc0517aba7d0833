import { bodyOf, constantMacro } from '../../../read/tex/meaning.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { control, isControl, type Token } from '../../../read/tex/tokens.js';
import { bracketed, compose, readNext, type TexPiece } from '../compose.js';
import { extendCommand } from '../extend-command.js';
import { paperOnly } from '../paper-only.js';
import type { Typesetter } from '../typesetter.js';

/** What stands before and after each element, where the document sets only one of the two. */
const SURROUNDINGS = {
  title: { pre: '\\begin{center}', post: '\\end{center}' },
  author: { pre: '\\begin{center}\\begin{tabular}{c}', post: '\\end{tabular}\\end{center}' },
  date: { pre: '\\begin{center}', post: '\\end{center}' },
};

/** As `\thetitle` and its like print an element: without its notes. */
function withoutThanks({ tex }: Typesetter, tokens: readonly Token[]): Token[] {
  return tex.input.within(tokens, () => {
    const kept: Token[] = [];
    for (let token = tex.input.next(); token; token = tex.input.next()) {
      if (isControl(token, 'thanks') || isControl(token, 'thanksmark')) tex.argument();
      else kept.push(...(isControl(token, 'and') ? tex.tokens('\\unskip, ') : [token]));
    }
    return kept;
  });
}

export function titling(doc: Typesetter): void {
  const { tex } = doc;
  /** By the command that gave it: `pretitle`, `postdate`. */
  const given = new Map<string, Token[]>();

  for (const element of Object.keys(SURROUNDINGS)) {
    tex.command(`pre${element} post${element}`, ({ text: command }) => given.set(command, tex.argument()));
    tex.macros({ [`the${element}`]: `\\@${element}` });
    extendCommand(tex, element, (earlier) => {
      const [short, text] = [tex.optional(), tex.argument()];
      tex.defineOne(`the${element}`, constantMacro(withoutThanks(doc, text)));
      readNext(tex, [earlier], bracketed(tex, short), '{', text, '}');
    });
  }

  extendCommand(tex, 'maketitle', (earlier) => {
    const surround = (element: string, before: TexPiece, after: TexPiece): void => {
      const text = bodyOf(tex.meaning(`@${element}`));
      tex.assign(
        `@${element}`,
        constantMacro(compose(tex, '{\\def\\and{\\unskip, }', before, text, after, '}')),
        false,
      );
    };
    readNext(tex, '{{\\centering\\maketitlehooka\\par}', [earlier], '\\maketitlehookd\\par}');
    doc.withArgument(() => {
      for (const [element, usual] of Object.entries(SURROUNDINGS)) {
        const [pre, post] = [given.get(`pre${element}`), given.get(`post${element}`)];
        if (pre || post) surround(element, pre ?? usual.pre, post ?? usual.post);
      }
      // The two hooks between the elements take the places that the title page has there.
      surround('subtitle', '', '\\par\\maketitlehookb');
      surround('institute', '', '\\par\\maketitlehookc');
    });
  });

  for (const hook of 'abcd') tex.macros({ [`maketitlehook${hook}`]: '' });
  tex.command('thanksmarkseries', () =>
    tex.defineOne('thanks@mark', constantMacro([control(tex.stringArgument()), ...tex.tokens('{footnote}')])),
  );
  tex.macros({
    symbolthanksmark: '\\thanksmarkseries{fnsymbol}',
    thanksmark: '\\footnotemark[#1]',
    thanksgap: '\\hspace{#1}',
  });
  doc.environment(
    'titlingpage',
    () => doc.out.endParagraph(),
    () => doc.out.endParagraph(),
  );
  newRegisters(tex, 'glue', 'droptitle thanksmarkwidth thanksmargin');
  paperOnly(
    tex,
    { names: 'usethanksrule cancelthanksrule keepthetitle killtitle emptythanks' },
    { names: 'calccentering', takes: ['required', 'required'] },
  );
}
