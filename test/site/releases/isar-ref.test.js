import { expect, test } from 'vitest';
import { ManualBuilder } from '../../../src/site/manual-builder.ts';
import { changesBetween } from '../../../src/site/releases/changes.ts';
import { surveyRelease } from '../../../src/site/releases/survey.ts';
import { hasShared, shared } from '../../support/shared.js';

const survey = (release) =>
  surveyRelease(
    { release, sources: [shared('corpus', release, 'src/Doc')], sessions: ['Isar_Ref'] },
    { builders: () => [new ManualBuilder()] },
  );
const commands = (items) => items.filter(({ kind }) => kind === 'command').map(({ name }) => name);

test.skipIf(!hasShared)(
  'the commands of the Isar reference from 2015 to 2024',
  { timeout: 120_000 },
  async () => {
    const [older, newer] = [await survey('2015'), await survey('2024')];
    const { added, removed, changed } = changesBetween(older, newer);
    const altered = commands(changed.map(({ after }) => after));
    expect(commands(added)).toEqual(expect.arrayContaining(['subgoal', 'consider']));
    expect(commands(removed)).toEqual(expect.arrayContaining(['def', 'guess']));
    expect(altered).toEqual(expect.arrayContaining(['obtain', 'have']));
    for (const same of ['let', 'next', 'oops', 'defer']) expect(altered).not.toContain(same);
    expect(changesBetween(newer, structuredClone(newer))).toEqual({ added: [], removed: [], changed: [] });
  },
);
