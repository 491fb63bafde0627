// Draws marks with Skia.
import type { Canvas, CanvasKit, Paint } from 'canvaskit-wasm';
import { createRequire } from 'node:module';
import type { Mark, Pen } from './marks.js';

export const skia: CanvasKit = await createRequire(import.meta.url)('canvaskit-wasm')();

const CAPS = { butt: skia.StrokeCap.Butt, round: skia.StrokeCap.Round, square: skia.StrokeCap.Square };
const JOINS = { miter: skia.StrokeJoin.Miter, round: skia.StrokeJoin.Round, bevel: skia.StrokeJoin.Bevel };

/** Skia keeps an outline within a quarter of the stroke's width over this. More gives more nodes. */
const OUTLINE_PRECISION = 200;

export function withPaint(color: string, action: (paint: Paint) => void): void {
  const paint = new skia.Paint();
  paint.setColor(skia.parseColorString(color));
  paint.setAntiAlias(true);
  action(paint);
  paint.delete();
}

export function drawMarks(canvas: Canvas, marks: readonly Mark[], { smooth = true } = {}): void {
  for (const { path: data, fill, evenOdd, stroke, opacity = 1, png } of marks) {
    const path = skia.Path.MakeFromSVGString(data);
    if (!path) throw new Error('a path cannot be read');
    if (evenOdd) path.setFillType(skia.FillType.EvenOdd);
    const draw = (paint: Paint): void => {
      paint.setAlphaf(opacity);
      paint.setAntiAlias(smooth);
      canvas.drawPath(path, paint);
    };
    if (png) {
      const image = skia.MakeImageFromEncoded(png)!;
      const whole = [0, 0, image.width(), image.height()];
      canvas.drawImageRectOptions(image, whole, path.getBounds(), skia.FilterMode.Linear, skia.MipmapMode.None);
      image.delete();
    }
    if (fill) withPaint(fill, draw);
    if (stroke)
      withPaint(stroke.color, (paint) => {
        paint.setStyle(skia.PaintStyle.Stroke);
        paint.setStrokeWidth(stroke.width);
        paint.setStrokeCap(CAPS[stroke.cap]);
        paint.setStrokeJoin(JOINS[stroke.join]);
        draw(paint);
      });
    path.delete();
  }
}

/** The outline of a stroke, to be filled by the nonzero rule. */
export function strokeOutline(data: string, { width, cap, join }: Pen): string {
  const path = skia.Path.MakeFromSVGString(data)!;
  const precision = OUTLINE_PRECISION / width;
  const outline = path.makeStroked({ width, cap: CAPS[cap], join: JOINS[join], precision })!;
  const written = outline.toSVGString();
  [path, outline].forEach((each) => each.delete());
  return written;
}

/** RGBA, row by row from the top. */
export function render(width: number, height: number, draw: (canvas: Canvas) => void): Uint8Array {
  const surface = skia.MakeSurface(width, height)!;
  try {
    const canvas = surface.getCanvas();
    canvas.clear(skia.TRANSPARENT);
    draw(canvas);
    const format = { colorType: skia.ColorType.RGBA_8888, alphaType: skia.AlphaType.Unpremul };
    return canvas.readPixels(0, 0, { width, height, ...format, colorSpace: skia.ColorSpace.SRGB }) as Uint8Array;
  } finally {
    surface.dispose();
  }
}
