import { Diagnostics } from '../../base/source/diagnostics.js';
import { selectManuals } from '../../typeset/manual/select.js';
import { manualFolders } from '../folders.js';
import type { Pipeline } from '../pipeline.js';
import type { Inventory } from './inventory.js';
import { type SurveyedRelease, surveyedRelease } from './matching.js';
import type { ReleaseBuild } from './options.js';

/** With a home title, each manual keeps its own title, whatever the site's is. */
const SURVEY = { homeTitle: '', checksEntities: false, checksCoverage: false, awaited: [] };

/** Typesets a release's manuals only to learn what they hold. Its pages can be made once all releases are known. */
export async function surveyRelease(options: ReleaseBuild, pipeline: Pipeline): Promise<SurveyedRelease> {
  // The build that follows reports the faults.
  const names = selectManuals(options, new Diagnostics()).map(({ name }) => name);
  const folders = manualFolders(names);
  const inventories: Inventory[] = [];
  const waiting = names.entries();
  await Promise.all(
    pipeline.builders(names.length).map(async (builder) => {
      builder.begin(options);
      // The builders share one iterator, so each takes the next manual that is left.
      for (const [position, name] of waiting) {
        pipeline.onProgress?.({
          step: 'Comparing',
          manual: `${options.release}/${name}`,
          done: position,
          total: names.length,
        });
        inventories[position] = await builder.survey({
          ...SURVEY,
          position,
          name,
          prefix: folders[position] ?? '',
        });
      }
    }),
  );
  return surveyedRelease(options.release, inventories);
}
