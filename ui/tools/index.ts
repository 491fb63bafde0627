import type { ComponentChildren } from 'preact';
import type { Settings } from '../../tools/common/settings.js';
import type { ControlsProps } from '../controls/props.js';
import { BisectorControls } from './bisector/controls.js';
import { CentrelineControls } from './centreline/controls.js';
import { EncloseControls } from './enclose/controls.js';
import { FieldControls } from './field/controls.js';
import { IntersectionsControls } from './intersections/controls.js';
import { OffsetControls } from './offset/controls.js';
import { PlotControls } from './plot/controls.js';
import { SmoothControls } from './smooth/controls.js';
import { TaperControls } from './taper/controls.js';

type Controls = (props: never) => ComponentChildren;

const CONTROLS: Record<string, Controls> = {
  offset: OffsetControls,
  intersections: IntersectionsControls,
  bisector: BisectorControls,
  taper: TaperControls,
  centreline: CentrelineControls,
  field: FieldControls,
  enclose: EncloseControls,
  smooth: SmoothControls,
  plot: PlotControls,
};

/** A tool's rows of controls. The panel gives them only that tool's settings and outcomes. */
export function controlsOf(toolId: string): (props: ControlsProps<Settings>) => ComponentChildren {
  return CONTROLS[toolId] as ReturnType<typeof controlsOf>;
}
