import type { JSX } from 'preact';
import { OUTLINE_STROKES_SCHEMA, type OutlineStrokesSettings } from '../../../tools/outline-strokes/tool.js';
import type { PictureFacts } from '../../../tools/sources/subjects.js';
import { inBundles } from '../../../tools/sources/targets.js';
import type { ControlsProps } from '../../controls/props.js';
import { MoreOptions } from '../../controls/rows.js';
import { StyleRows } from '../../controls/style-rows.js';
import { LayersRow } from '../growth/rows.js';
import { useTraits } from '../growth/traits.js';

export function OutlineStrokesControls(props: ControlsProps<OutlineStrokesSettings, PictureFacts>): JSX.Element {
  const traits = useTraits(props.sources, {});
  return (
    <>
      {inBundles(props.sources?.layers ?? []).length > 1 && <LayersRow {...props} traits={traits} />}
      <StyleRows {...props} />
      <MoreOptions {...props} schema={OUTLINE_STROKES_SCHEMA} />
    </>
  );
}
