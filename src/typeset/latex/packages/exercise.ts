import type { Division } from '../../../base/tree/nodes.js';
import { constantMacro } from '../../../read/tex/meaning.js';
import { numberIn } from '../../../read/tex/quantities.js';
import { newRegisters } from '../../../read/tex/registers.js';
import { control, type Token } from '../../../read/tex/tokens.js';
import { compose, readNext } from '../compose.js';
import { declaredKeys, type Package } from '../declarations.js';
import { openList } from '../kernel/lists.js';
import type { Typesetter } from '../typesetter.js';

type Kind = 'Exercise' | 'Answer';
type Settings = ReadonlyMap<string, Token[]>;

const QUESTIONS = ['Question', 'subQuestion', 'subsubQuestion'] as const;

/** The keys whose values the heads print, each through a macro such as `\ExerciseTitle`. */
const FIELDS = ['Title', 'Difficulty', 'Origin', 'Exam', 'Year', 'Type', 'Label'];

/** Authors redefine these. A macro for one part of a head is empty where that part is not given. */
const HEADS = {
  ExerciseHeader: String.raw`\textbf{\ExerciseHeaderDifficulty\ExerciseName~\ExerciseHeaderNB\ExerciseHeaderTitle}%
    \ExerciseHeaderOrigin\par`,
  ExerciseListHeader: String.raw`\textbf{\ExerciseHeaderDifficulty\ExerciseListName~\ExerciseHeaderNB\ ---%
    \ExerciseHeaderTitle}\ExerciseHeaderOrigin\ `,
  ExerciseHeaderNB: '\\theExercise',
  ExerciseHeaderTitle: '\\quad\\ExerciseTitle',
  ExerciseHeaderOrigin: '\\ (\\textit{\\ExerciseOrigin})',
  ExerciseHeaderExam: '\\ExerciseExam',
  ExerciseHeaderYear: '\\ \\ExerciseYear',
  ExerciseHeaderLabel: '\\fbox{\\ExerciseLabel}',
  AnswerHeader: '\\textbf{\\AnswerName~\\ExerciseHeaderNB}\\par',
  AnswerListHeader: '\\textbf{\\AnswerListName\\ (\\ExerciseListName~\\ExerciseHeaderNB) ---}\\ ',
  ExePartHeader: '\\emph{\\ExePartHeaderDifficulty\\ExePartName\\ExePartHeaderNB\\ExePartHeaderTitle}\\par',
  ExePartHeaderNB: '~\\theExePart',
  ExePartHeaderTitle: '\\ --- \\ExePartTitle',
  QuestionNB: '\\arabic{Question}.',
  subQuestionNB: '\\alph{subQuestion})',
  subsubQuestionNB: '\\roman{subsubQuestion}~--',
  DifficultyMarker: '*',
  AtBeginExercise: '',
  AtBeginAnswer: '',
};

const NAME_MACROS = ['ExerciseName', 'AnswerName', 'ExerciseListName', 'AnswerListName', 'ExePartName'];

/** The values of the macros above, by a pattern for babel's name of the language. */
const NAMES = [
  { language: /german/, words: ['Übung', 'Lösung zu Übung', 'Üb.', 'Lösung', 'Teil'] },
  { language: /french/, words: ['Exercice', 'Solution de l’exercice', 'Ex.', 'Solution', 'Partie'] },
  { language: /spanish/, words: ['Ejercicio', 'Solución del ejercicio', 'Ej.', 'Solución', 'Parte'] },
  { language: /italian/, words: ['Esercizio', 'Soluzione dell’esercizio', 'Es.', 'Soluzione', 'Parte'] },
  { language: /dutch/, words: ['Opdracht', 'Oplossing van opdracht', 'Opg.', 'Oplossing', 'Deel'] },
  { language: /./, words: ['Exercise', 'Answer of exercise', 'Ex.', 'Answer', 'Part'] },
];

const HIDDEN_BY: Readonly<Record<Kind, readonly string[]>> = {
  Exercise: ['noexercise', 'answeronly', 'outputnothing'],
  Answer: ['noanswer', 'exerciseonly', 'outputnothing'],
};

const MOST_MARKERS = 20;

function readSettings({ tex }: Typesetter, honoured: string): Settings {
  return declaredKeys(tex, tex.optional(), { owner: 'the package exercise', honoured });
}

/** Sets the macros of one head until the present group ends. */
function setFields({ tex }: Typesetter, part: string, settings: Settings): void {
  const assign = (name: string, tokens: readonly Token[]): void =>
    tex.assign(name, constantMacro(tokens), false);
  for (const field of FIELDS) {
    const value = settings.get(field.toLowerCase());
    assign(`${part}${field}`, value ?? []);
    if (!value) assign(`${part}Header${field}`, []);
  }
  const difficulty = settings.get('difficulty');
  const markers = difficulty ? Math.max(0, Math.min(MOST_MARKERS, numberIn(tex, difficulty))) : 0;
  assign(`the${part}Difficulty`, tex.tokens('\\DifficultyMarker'.repeat(markers)));
  const name = settings.get('name');
  if (name) assign(`${part}Name`, name);
}

/** Ends the lists of questions from this depth on. */
function endQuestions({ groups }: Typesetter, depth: number): void {
  const group = groups.find('inner', QUESTIONS[depth] ?? '', ['environment']);
  if (group) groups.end(group);
}

function questions(doc: Typesetter): void {
  const { tex, counters, groups } = doc;
  for (const [depth, part] of QUESTIONS.entries()) {
    counters.create(part, QUESTIONS[depth - 1], `\\${['arabic', 'alph', 'roman'][depth]}{${part}}`);
    tex.macros({ [`${part}HeaderTitle`]: `\\emph{(\\${part}Title)}\\ ` });
    tex.command(part, () => {
      const settings = readSettings(doc, 'title, difficulty');
      endQuestions(doc, depth + 1);
      if (!groups.find('inner', part, ['environment'])) {
        groups.begin('inner', part);
        const label = tex.tokens(`\\${part}HeaderDifficulty\\${part}NB`);
        Object.assign(openList(doc, 'enumerate'), { counter: part, label });
      }
      // The fields last for the item's label and title only, and the item lasts beyond them.
      const kept = ['Title', 'Difficulty'].map((field) => `${part}Header${field}`);
      const meanings = kept.map((name) => [name, tex.meaning(name)] as const);
      setFields(doc, part, settings);
      tex.command('exercise@restore', () => {
        for (const [name, meaning] of meanings) tex.assign(name, meaning, false);
      });
      readNext(tex, `\\item\\${part}HeaderTitle\\exercise@restore\\ignorespaces`);
    });
  }
  counters.create('ExePart', undefined, '\\Roman{ExePart}');
  tex.command('ExePart', () => {
    const isNumbered = !tex.star();
    const settings = readSettings(doc, 'title, name, difficulty');
    endQuestions(doc, 0);
    doc.out.endParagraph();
    counters.set('Question', 0);
    if (isNumbered) counters.stepAndLabel('ExePart');
    doc.typeset(tex.tokens(`${isNumbered ? '' : '\\def\\ExePartHeaderNB{}'}\\ExePartHeader\\par`), () =>
      setFields(doc, 'ExePart', settings),
    );
  });
  tex.command('ExeText EndCurrentQuestion', () => endQuestions(doc, 0));
  tex.command('EndCurrentsubQuestion', () => endQuestions(doc, 1));
  tex.command('EndCurrentsubsubQuestion', () => endQuestions(doc, 2));
}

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
    const settings = readSettings(
      doc,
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
    doc.typeset(head, () => setFields(doc, 'Exercise', settings));
    readNext(tex, '\\AtBeginExercise\\ignorespaces');
  }

  function beginAnswer(header: string): void {
    const settings = readSettings(doc, 'ref, number');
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
        const previous = groups.find('inner', 'listed exercise', ['environment']);
        if (previous) groups.end(previous);
        groups.begin('inner', 'listed exercise');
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

  tex.macros(HEADS);
  for (const part of ['Exercise', 'ExePart', ...QUESTIONS])
    tex.macros({ [`${part}HeaderDifficulty`]: `\\the${part}Difficulty\\ ` });
  for (const [index, name] of NAME_MACROS.entries()) {
    tex.expandable(name, () => {
      const language = tex.string([control('languagename')]);
      readNext(tex, NAMES.find((names) => names.language.test(language))?.words[index]);
    });
  }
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
