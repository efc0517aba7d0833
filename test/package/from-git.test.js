import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT, run } from '../support/cli.js';
import { INSTALLING, ISADOC, read, scratchFolder, shell, startProject } from './support.js';

const scratch = scratchFolder();

test('installed from a git URL, it builds a manual', { timeout: INSTALLING }, async () => {
  const repository = join(scratch, 'repository');
  const { stdout } = await run('git', ['ls-files', '--cached', '--others', '--exclude-standard', '-z'], {
    cwd: PROJECT,
  });
  for (const file of stdout.split('\0').filter(Boolean)) cpSync(join(PROJECT, file), join(repository, file));
  await shell(
    repository,
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.org commit -qm copy',
  );
  const folder = join(scratch, 'project');
  await startProject(folder, `git+file://${repository}`);
  await shell(folder, `${ISADOC} build --strict`);
  expect(read(folder, '_site/index-commands.html')).toContain('lemma');
});
