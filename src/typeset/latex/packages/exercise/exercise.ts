import type { Division } from '../../../../base/tree/nodes.js';
import { constantMacro } from '../../../../read/tex/meaning.js';
import { numberIn } from '../../../../read/tex/quantities.js';
import { newRegisters } from '../../../../read/tex/registers.js';
import { compose, readNext } from '../../compose.js';
import type { Package } from '../../declarations.js';
import type { Typesetter } from '../../typesetter.js';
import { fieldDefinitions, headMacros, readExerciseKeys } from './heads.js';
import { questions } from './questions.js';

type Kind = 'Exercise' | 'Answer';

const HIDDEN_BY: Readonly<Record<Kind, readonly string[]>> = {
  Exercise: ['noexercise', 'answeronly', 'outputnothing'],
  Answer: ['noanswer', 'exerciseonly', 'outputnothing'],
};

function setup(doc: Typesetter, options: readonly string[]): void {
  const { tex, counters, groups } = doc;
  const delayed: Record<Kind, Division[]> = { Exercise: [], Answer: [] };

  /** One that is hidden is typeset all the same, since it takes a number. */
  function open(kind: Kind): Division {
    const division: Division = { type: 'division', role: 'theorem', children: [] };
    const isHidden = HIDDEN_BY[kind].some((option) => options.includes(option));
    const isDelayed = options.includes(`${kind.toLowerCase()}delayed`);
    if (!isHidden && isDelayed) delayed[kind].push(division);
    else if (!isHidden) doc.out.block(division);
    doc.resetText();
    doc.enter(division, 'blocks');
    for (const counter of ['ExePart', 'Question']) counters.set(counter, 0);
    return division;
  }

  function beginExercise(header: string, isNumbered: boolean): void {
    const settings = readExerciseKeys(
      tex,
      'title, name, difficulty, origin, exam, year, type, class, label, number, counter',
    );
    const division = open('Exercise');
    const counter = tex.string(settings.get('counter') ?? []) || 'Exercise';
    const [number, label] = [settings.get('number'), settings.get('label')];
    if (number) counters.set(counter, numberIn(tex, number) - 1);
    if (isNumbered) counters.stepAndLabel(counter, division);
    const ownNumber = counter === 'Exercise' ? '' : `\\def\\theExercise{\\arabic{${counter}}}`;
    const head = compose(
      tex,
      isNumbered ? ownNumber : '\\def\\ExerciseHeaderNB{}',
      label && compose(tex, '\\label{', label, '}'),
      header,
    );
    doc.typeset([...fieldDefinitions(tex, 'Exercise', settings), ...head]);
    readNext(tex, '\\AtBeginExercise\\ignorespaces');
  }

  function beginAnswer(header: string): void {
    const settings = readExerciseKeys(tex, 'ref, number');
    const division = open('Answer');
    const exercise = settings.get('ref');
    const number = exercise ? compose(tex, '\\ref{', exercise, '}') : settings.get('number');
    if (exercise) counters.stepAndLabel('Answer', division);
    doc.typeset(compose(tex, exercise && compose(tex, '\\label{', exercise, '-Answer}'), header), () => {
      if (number) tex.assign('theExercise', constantMacro(number), false);
    });
    readNext(tex, '\\AtBeginAnswer\\ignorespaces');
  }

  doc.environment('Exercise Exercise*', (name) => beginExercise('\\ExerciseHeader', name === 'Exercise'));
  doc.environment('Answer', () => beginAnswer('\\AnswerHeader'));
  // Within the list these are commands, and each ends the one before.
  doc.environment('ExerciseList', () => {
    const entry = (name: Kind, begin: () => void): void => {
      const run = (): void => {
        groups.beginNext('listed exercise');
        begin();
      };
      tex.assign(name, { kind: 'command', run }, false);
    };
    entry('Exercise', () => beginExercise('\\ExerciseListHeader', !tex.star()));
    entry('Answer', () => beginAnswer('\\AnswerListHeader'));
  });
  for (const kind of ['Exercise', 'Answer'] as const) {
    counters.create(kind);
    tex.command(`shipout${kind}`, () => {
      for (const division of delayed[kind].splice(0)) doc.out.block(division);
    });
  }
  questions(doc);
  tex.command('renewcounter', () => counters.create(tex.stringArgument(), tex.optionalString()));

  headMacros(tex);
  tex.macros({ refAnswer: '\\hyperref[#1-Answer]{\\ref*{#1}}' });
  newRegisters(
    tex,
    'glue',
    `ExerciseSkipBefore ExerciseSkipAfter AnswerSkipBefore AnswerSkipAfter Exesep Exetopsep Exeparsep Exepartopsep
    Exeleftmargin Exerightmargin Exelabelwidth Exelabelsep QuestionBefore subQuestionBefore subsubQuestionBefore
    QuestionIndent subQuestionIndent subsubQuestionIndent`,
  );
}

export const exercise: Package = {
  setup,
  options: {
    honoured:
      'noanswer, noexercise, answeronly, exerciseonly, outputnothing, answerdelayed, exercisedelayed, lastexercise',
  },
};
