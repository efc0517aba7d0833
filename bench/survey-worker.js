// Builds the documents that survey.js sends, one at a time, and answers with their diagnostics.
import { register } from 'node:module';
import { buildSite } from '../dist/site/build.js';

if (process.argv.includes('--no-pictures')) register('./without-pictures.js', import.meta.url);

process.on('message', async (options) => {
  try {
    const { diagnostics } = await buildSite(options);
    process.send({ diagnostics: diagnostics.filter(({ severity }) => severity !== 'note') });
  } catch (error) {
    process.send({ failure: `crash: ${error?.stack ?? error}`, diagnostics: [] });
  }
});
