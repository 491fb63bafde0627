import type { JSX } from 'preact';
import { SMOOTH_CURVE_SCHEMA, type SmoothCurveSettings } from '../../../tools/smooth-curve/settings.js';
import { Checkbox, Folded, type Options, Row, Segmented } from '../../controls/controls.js';
import { SIZE_WITHOUT_SELECTION } from '../../controls/length-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { AmountRow, SmoothnessRow, binder, inWords } from '../../controls/rows.js';
import { ColourRows, HideRow, StyleRow } from '../../controls/style-rows.js';

const MODES: Options<SmoothCurveSettings['mode']> = {
  near: { label: 'Along it' },
  beside: { label: 'To one side' },
  between: { label: 'Between two' },
};
const SIDES = { inside: { label: 'Inside' }, left: { label: 'Left' }, right: { label: 'Right' } };
/** `share` is how far the slider reaches, in sizes of the selection. */
const LENGTHS = {
  near: { name: 'within', label: 'Within', hint: 'How far the curve may stray from the path', share: 0.03 },
  between: {
    name: 'clearance',
    label: 'Clearance',
    hint: 'The least room between the curve and each path',
    share: 0.1,
  },
} as const;

export function SmoothCurveControls(props: ControlsProps<SmoothCurveSettings>): JSX.Element {
  const { mode, side, keepsForm, hideOriginal } = props.settings;
  const bind = binder(props);
  const length = mode !== 'beside' && LENGTHS[mode];
  const sides = side === 'outside' ? { outside: { label: 'Outside' }, ...SIDES } : SIDES;
  return (
    <>
      <Row label="Curve" hint="Follow the path with no corners, keep to one side of it, or run between two paths">
        <Segmented label="Curve" options={MODES} {...bind('mode')} />
      </Row>
      {length ? (
        <AmountRow
          key={length.name}
          {...props}
          {...length}
          field={SMOOTH_CURVE_SCHEMA[length.name]}
          reach={length.share * (props.size || SIZE_WITHOUT_SELECTION)}
        />
      ) : (
        <>
          <Row label="Side" hint="Left and right are as seen on screen, heading along the path">
            <Segmented label="Side" options={sides as Options<SmoothCurveSettings['side']>} {...bind('side')} />
          </Row>
          <SmoothnessRow {...props} field={SMOOTH_CURVE_SCHEMA.smoothness} />
        </>
      )}
      <StyleRow {...props} />
      <ColourRows {...props} />
      <Folded
        label="More options"
        hint={inWords([mode === 'near' && !keepsForm && 'may bulge and cross', hideOriginal && 'original hidden'])}
      >
        {mode === 'near' && (
          <Row label="Form" hint="Off, the curve only bends as little as it can">
            <Checkbox label="Keep edges straight and apart" {...bind('keepsForm')} />
          </Row>
        )}
        <HideRow {...props} />
      </Folded>
    </>
  );
}
