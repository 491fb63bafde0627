import type { ComponentChildren } from 'preact';
import type { Settings } from '../../tools/common/settings.js';
import type { ControlsProps } from '../controls/props.js';
import { BisectorControls } from './bisector/controls.js';
import { BlobControls } from './blob/controls.js';
import { CentrelineControls } from './centreline/controls.js';
import { CleanUpControls } from './clean-up/controls.js';
import { CloseGapsControls } from './close-gaps/controls.js';
import { CutLineControls } from './cut-line/controls.js';
import { EncloseControls } from './enclose/controls.js';
import { FamilyControls } from './family/controls.js';
import { FieldControls } from './field/controls.js';
import { InlineControls } from './inline/controls.js';
import { IntersectionsControls } from './intersections/controls.js';
import { OffsetControls } from './offset/controls.js';
import { OutlineStrokesControls } from './outline-strokes/controls.js';
import { PlotControls } from './plot/controls.js';
import { RingsControls } from './rings/controls.js';
import { RoundCornersControls } from './round-corners/controls.js';
import { SmoothCurveControls } from './smooth-curve/controls.js';
import { StickerControls } from './sticker/controls.js';
import { TaperControls } from './taper/controls.js';
import { WeightControls } from './weight/controls.js';

type Controls = (props: never) => ComponentChildren;

const CONTROLS: Record<string, Controls> = {
  offset: OffsetControls,
  sticker: StickerControls,
  rings: RingsControls,
  inline: InlineControls,
  'cut-line': CutLineControls,
  blob: BlobControls,
  weight: WeightControls,
  family: FamilyControls,
  'round-corners': RoundCornersControls,
  taper: TaperControls,
  'clean-up': CleanUpControls,
  centreline: CentrelineControls,
  'outline-strokes': OutlineStrokesControls,
  intersections: IntersectionsControls,
  'close-gaps': CloseGapsControls,
  bisector: BisectorControls,
  enclose: EncloseControls,
  field: FieldControls,
  'smooth-curve': SmoothCurveControls,
  plot: PlotControls,
};

/** A tool's rows of controls. The panel gives them only that tool's settings and outcomes. */
export function controlsOf(toolId: string): (props: ControlsProps<Settings>) => ComponentChildren {
  return CONTROLS[toolId] as ReturnType<typeof controlsOf>;
}
