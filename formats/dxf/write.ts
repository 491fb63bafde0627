// Results as a DXF file for a cutter: polylines of lines and true arcs, in millimetres, with y up.
import { DxfWriter, LWPolylineFlags, Units } from '@tarikjabiri/dxf';
import { readPath } from '../../core/curve/read-path.js';
import { transformShape } from '../../core/curve/shape.js';
import { toBulges } from '../../core/fit/bulges.js';
import type { Point } from '../../core/numeric/plane.js';

export interface DxfLayer {
  readonly name: string;
  readonly pathData: string;
  /** The tolerance that it was drawn to, in its own units. */
  readonly tolerance: number;
}

/** How a drawing with y down lies on the cutter's bed. */
export interface Bed {
  /** The point of the drawing that becomes 0, 0. */
  readonly origin: Point;
  /** The millimetres in one of its units, across and down. */
  readonly scale: readonly [number, number];
}

/** The arcs stray from a layer's curves by at most this share of its tolerance. */
export const ARC_ERROR = 0.5;
/** DXF's colour 7 is black on a light ground and white on a dark one. */
const INK = 7;
/** Figures are written to a nanometre, and never with an exponent, which some cutters cannot read. */
const [DECIMALS, MAX_NAME] = [6, 60];

const tidy = (value: number): number => Number(value.toFixed(DECIMALS)) + 0;

export function writeDxf(layers: readonly DxfLayer[], { origin, scale: [across, down] }: Bed): string {
  const writer = new DxfWriter();
  writer.setUnits(Units.Millimeters);
  const names = new Set(['0']);
  for (const { name, pathData, tolerance } of layers) {
    // A layer's name may hold few characters, and a line break in it would end the record.
    const layerName = name.replace(/[^\w+.-]+/g, '_').slice(0, MAX_NAME) || '0';
    if (!names.has(layerName.toLowerCase())) writer.addLayer(layerName, INK);
    names.add(layerName.toLowerCase());
    const { contours } = transformShape(readPath(pathData), [across, 0, 0, -down, -across * origin.x, down * origin.y]);
    for (const contour of contours) {
      const vertices = toBulges(contour, ARC_ERROR * tolerance * Math.min(across, down));
      writer.addLWPolyline(
        vertices.map(({ x, y, bulge }) => ({
          point: { x: tidy(x), y: tidy(y) },
          bulge: Math.abs(bulge) < 10 ** -DECIMALS ? 0 : bulge,
        })),
        { flags: contour.closed ? LWPolylineFlags.Closed : LWPolylineFlags.None, layerName },
      );
    }
  }
  return `${writer.stringify()}\n`;
}
