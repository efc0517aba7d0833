import { compose, readNext } from '../../compose.js';
import { currentList, openList } from '../../kernel/lists.js';
import type { Typesetter } from '../../typesetter.js';
import { fieldDefinitions, QUESTIONS, readExerciseKeys } from './heads.js';

const NUMBER_FORMATS = ['arabic', 'alph', 'roman'];

/** Ends the lists of questions from this depth on. */
function endQuestions({ groups }: Typesetter, depth: number): void {
  groups.endInner(QUESTIONS[depth] ?? '');
}

function addQuestion(doc: Typesetter, part: string): void {
  const { tex, groups } = doc;
  const fields = fieldDefinitions(tex, part, readExerciseKeys(tex, 'title, difficulty'));
  endQuestions(doc, QUESTIONS.indexOf(part) + 1);
  if (!groups.find('inner', part, ['environment'])) {
    groups.begin('inner', part);
    openList(doc, 'enumerate').counter = part;
  }
  const list = doc.state(currentList).value;
  if (list) list.label = compose(tex, fields, `\\${part}HeaderDifficulty\\${part}NB`);
  readNext(tex, '\\item{', fields, `\\${part}HeaderTitle}\\ignorespaces`);
}

function addPart(doc: Typesetter): void {
  const { tex, counters } = doc;
  const isNumbered = !tex.star();
  const fields = fieldDefinitions(tex, 'ExePart', readExerciseKeys(tex, 'title, name, difficulty'));
  endQuestions(doc, 0);
  doc.out.endParagraph();
  counters.set('Question', 0);
  if (isNumbered) counters.stepAndLabel('ExePart');
  readNext(tex, '{', fields, isNumbered ? '' : '\\def\\ExePartHeaderNB{}', '\\ExePartHeader\\par}');
}

/** The parts and questions of an exercise or an answer. Each lasts until the next of its depth. */
export function questions(doc: Typesetter): void {
  const { tex, counters } = doc;
  for (const [depth, part] of QUESTIONS.entries()) {
    counters.create(part, QUESTIONS[depth - 1], `\\${NUMBER_FORMATS[depth]}{${part}}`);
    tex.command(part, () => addQuestion(doc, part));
    tex.command(`EndCurrent${part}`, () => endQuestions(doc, depth));
  }
  counters.create('ExePart', undefined, '\\Roman{ExePart}');
  tex.command('ExePart', () => addPart(doc));
  tex.command('ExeText', () => endQuestions(doc, 0));
}
