import type { ImageRequest, Size } from '../../base/tree/nodes.js';

export interface ImageLayout {
  /** The room that it takes on the page. */
  outer: Size;
  /** The part that shows, before it is turned. */
  window: Size;
  /** The whole image, as shares of the window. */
  whole: Size & { left: number; top: number };
}

function turned({ width, height }: Size, degrees: number): Size {
  const radians = (degrees * Math.PI) / 180;
  const [cos, sin] = [Math.abs(Math.cos(radians)), Math.abs(Math.sin(radians))];
  return { width: width * cos + height * sin, height: width * sin + height * cos };
}

/** Cuts, scales and turns as graphicx does. */
export function layOutImage(natural: Size, request: ImageRequest): ImageLayout {
  const { trim, viewport, angle = 0, scale = 1 } = request;
  const [left = 0, bottom = 0, third = 0, fourth = 0] = viewport ?? trim ?? [];
  const [right, top] = viewport ? [third, fourth] : [natural.width - third, natural.height - fourth];
  if (right <= left || top <= bottom)
    return layOutImage(natural, { ...request, trim: undefined, viewport: undefined });
  const kept = { width: right - left, height: top - bottom };
  const measured = request.turnsFirst ? turned(kept, angle) : kept;
  const across = request.width && request.width / measured.width;
  const down = request.height && request.height / measured.height;
  const even = Math.min(across || down || 1, down || across || 1);
  const [x, y] = across && down && !request.keepsRatio && !request.turnsFirst ? [across, down] : [even, even];
  const window = { width: kept.width * x * scale, height: kept.height * y * scale };
  return {
    outer: turned(window, angle),
    window,
    whole: {
      width: natural.width / kept.width,
      height: natural.height / kept.height,
      left: -left / kept.width,
      top: (top - natural.height) / kept.height,
    },
  };
}
