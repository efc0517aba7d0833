import { matchFrom } from '../../base/source/matching.js';
import { append } from '../../base/source/multimap.js';
import { groupEnd } from '../../read/tex/group-end.js';
import { printedCodeKey } from './code-key.js';
import { shortDigestOf } from './fingerprint.js';

/** The LaTeX that Isabelle wrote for a theory, parted as an `Outline` parts its source. */
export interface OutputFile {
  /** Of all that Isabelle wrote for the theory's text. */
  digest: string;
  code: string;
  /** The LaTeX of the passages, by how much of `code` comes before them. */
  passages: Map<number, string[]>;
}

const START = /\\begin\{isabellebody\}%\n(?:\\(?:setisabellecontext|def\\isabellecontext)\{.*\n)?/;

/** All that interrupts the code. Isabelle starts each with a `%` at the end of a line. */
const INTERRUPTION = /\\isamarkup(?:true|false)%\n|\{\\isafold\w+\}%\n|%\n(?!\\(?:end)?isaantiq)/g;
const TAG = /\\(?:end)?isa(?:delim|tag)\w+\n/y;
const MACRO = /\\(isamarkup[a-z]+)(?=\{)/y;

/** Nothing marks the end of a `text_raw`, and it may imitate a text block. So what comes next ends either. */
const AFTER_TEXT =
  /\\isamarkuptrue%\n|(?:\\isakeyword(?:TWO)?\{(?:private|qualified)\}\\ )?\\isa(?:command|keyword(?:ONE|TWO|THREE))\{.{1,400}\}\\isamarkupfalse|%\n\\(?:isadelim|endisatag|isamarkup(?!cmt|cancel)[a-z]+\{)/g;

/** Nothing, if the LaTeX is not that of a theory. */
export function readOutputFile(tex: string): OutputFile | undefined {
  const start = START.exec(tex);
  const end = tex.lastIndexOf('\\end{isabellebody}');
  if (!start || end < 0) return undefined;
  const body = tex.slice(start.index + start[0].length, end);
  const file: OutputFile = { digest: shortDigestOf(body), code: '', passages: new Map() };

  function addPassage(from: number, to: number): void {
    append(file.passages, file.code.length, body.slice(from, to));
  }

  /** Takes what starts at `offset`, and gives the offset at which code goes on. */
  function takeMarkup(offset: number): number {
    const tag = matchFrom(TAG, body, offset);
    if (tag) return offset + tag[0].length;
    const macro = matchFrom(MACRO, body, offset);
    if (macro) {
      const open = offset + macro[0].length;
      const close = groupEnd(body, open) ?? body.length;
      if (macro[1] !== 'isamarkupcancel') addPassage(open + 1, close - 1);
      return close;
    }
    const to = matchFrom(AFTER_TEXT, body, offset)?.index ?? body.length;
    addPassage(offset, to);
    return to;
  }

  for (let offset = 0; offset < body.length; ) {
    const next = matchFrom(INTERRUPTION, body, offset);
    file.code += printedCodeKey(body.slice(offset, next?.index));
    if (!next) break;
    offset = next.index + next[0].length;
    if (next[0] === '%\n') offset = takeMarkup(offset);
  }
  return file;
}
