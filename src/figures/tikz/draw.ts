import { createRequire } from 'node:module';
import type { Sketch } from '../../tree/nodes.js';
import { cached } from '../cache.js';
import type { FigureSettings } from '../settings.js';
import { adopt } from './adopt.js';
import { TexEngine } from './engine.js';
import { markupOf } from './markup.js';
import { Outlines } from './outlines.js';

const PICTURE_SECONDS = 60;

/** Draws the sketches that have a plan for TeX. One that fails keeps its plan, and so shows its source. */
export async function drawWithTex(sketches: readonly Sketch[], settings: FigureSettings): Promise<void> {
  const { cache, diagnostics, pictureSeconds = PICTURE_SECONDS } = settings;
  const { version } = createRequire(import.meta.url)('node-tikzjax/package.json') as { version: string };
  const engine = new TexEngine();
  const outlines = new Outlines();
  for (const [index, sketch] of sketches.entries()) {
    if (sketch.plan?.kind !== 'tex') continue;
    const { program } = sketch.plan;
    try {
      const outcome = await cached(cache, ['tex', version, program], () =>
        engine.run(program, pictureSeconds),
      );
      if ('error' in outcome) throw new Error(outcome.error);
      const { markup, ...box } = markupOf(Buffer.from(outcome.dvi, 'base64'), outlines);
      adopt(sketch, markup, `drawing.${index}.`);
      Object.assign(sketch, box, { plan: undefined });
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      const hint = 'Its source is shown. An SVG or PDF of it can be included instead';
      diagnostics.warn('unsupported-picture', `Cannot draw this picture: ${reason}`, sketch.at, hint);
      sketch.children = [];
    }
  }
  await engine.stop();
}
