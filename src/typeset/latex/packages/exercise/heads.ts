import type { Expander } from '../../../../read/tex/expander.js';
import { numberIn } from '../../../../read/tex/quantities.js';
import type { Token } from '../../../../read/tex/tokens.js';
import { compose } from '../../compose.js';
import { declaredKeys } from '../../declarations.js';
import { defineTranslated } from '../../translations.js';

type Settings = ReadonlyMap<string, Token[]>;

export const QUESTIONS: readonly string[] = ['Question', 'subQuestion', 'subsubQuestion'];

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

const NAMES = {
  english: ['Exercise', 'Answer of exercise', 'Ex.', 'Answer', 'Part'],
  german: ['Übung', 'Lösung zu Übung', 'Üb.', 'Lösung', 'Teil'],
  french: ['Exercice', 'Solution de l’exercice', 'Ex.', 'Solution', 'Partie'],
  spanish: ['Ejercicio', 'Solución del ejercicio', 'Ej.', 'Solución', 'Parte'],
  italian: ['Esercizio', 'Soluzione dell’esercizio', 'Es.', 'Soluzione', 'Parte'],
  dutch: ['Opdracht', 'Oplossing van opdracht', 'Opg.', 'Oplossing', 'Deel'],
};

const MOST_MARKERS = 20;

export function readExerciseKeys(tex: Expander, honoured: string): Settings {
  return declaredKeys(tex, tex.optional(), { owner: 'the package exercise', honoured });
}

/** Defines the macros from which the head of one exercise, part or question is made. It belongs within a group. */
export function fieldDefinitions(tex: Expander, part: string, settings: Settings): Token[] {
  const define = (name: string, body: readonly Token[] | string = ''): Token[] =>
    compose(tex, `\\def\\${name}{`, body, '}');
  const fields = FIELDS.flatMap((field) => {
    const value = settings.get(field.toLowerCase());
    return [...define(part + field, value), ...(value ? [] : define(`${part}Header${field}`))];
  });
  const [difficulty, name] = [settings.get('difficulty'), settings.get('name')];
  const markers = difficulty ? Math.max(0, Math.min(MOST_MARKERS, numberIn(tex, difficulty))) : 0;
  return [
    ...fields,
    ...define(`the${part}Difficulty`, '\\DifficultyMarker'.repeat(markers)),
    ...(name ? define(`${part}Name`, name) : []),
  ];
}

export function headMacros(tex: Expander): void {
  tex.macros(HEADS);
  for (const part of ['Exercise', 'ExePart', ...QUESTIONS])
    tex.macros({ [`${part}HeaderDifficulty`]: `\\the${part}Difficulty\\ ` });
  for (const part of QUESTIONS) tex.macros({ [`${part}HeaderTitle`]: `\\emph{(\\${part}Title)}\\ ` });
  defineTranslated(tex, NAME_MACROS, NAMES);
}
