import type { JSX } from 'preact';
import { Checkbox, type Options, Row, Segmented, Slider } from '../controls/controls.js';
import { NumberField } from '../controls/number-field.js';
import { roundUp } from '../controls/numbers.js';
import type { NumberRange } from '../tool/settings.js';
import type { ControlsProps } from '../tool/tool.js';
import { FIELD_SCHEMA, type FieldSettings, type Scale, scaleFor } from './settings.js';

const OUTPUT_OPTIONS: Options<FieldSettings['output']> = {
  image: { label: 'Image' },
  contours: { label: 'Contour lines' },
};
const LOOK_OPTIONS: Options<FieldSettings['look']> = { colour: { label: 'Colour map' }, grey: { label: 'Grey SDF' } };
const SIDE_OPTIONS: Options<FieldSettings['sides']> = {
  both: { label: 'Both' },
  outside: { label: 'Outside' },
  inside: { label: 'Inside' },
};

/** The range's slider reaches at least this share of the selection's size. Further can be typed. */
const SLIDER_SHARE = 0.5;
const SIZE_WITHOUT_SELECTION = 100;
const SLIDER_STEPS = 100;

/** From one step, since neither length can be 0, and with steps below 1 px for icons. */
function sliderRange(reach: number, limits: NumberRange): { min: number; max: number; step: number } {
  const max = Math.min(limits.max, roundUp(reach));
  const step = Math.max(limits.min, roundUp(max / SLIDER_STEPS));
  return { min: step, max, step };
}

export function FieldControls({ settings, change, outcome, size }: ControlsProps<FieldSettings, Scale>): JSX.Element {
  const { output, look, sides, resolution, includeStrokes } = settings;
  const scale = outcome?.data ?? scaleFor(settings, size || SIZE_WITHOUT_SELECTION);
  const picture = outcome?.items[0]?.picture;
  const lengthRow = (key: keyof Scale, label: string, hint: string, reach: number): JSX.Element => (
    <Row key={key} label={label} hint={hint}>
      <NumberField
        label={label}
        unit="px"
        step={1}
        field={FIELD_SCHEMA[key]}
        automatic={scale[key]}
        value={settings[key]}
        onChange={(px) => change({ [key]: px })}
      />
      <Slider
        label={`${label} slider`}
        {...sliderRange(reach, FIELD_SCHEMA[key])}
        value={settings[key] ?? scale[key]}
        onChange={(px) => change({ [key]: px })}
      />
    </Row>
  );
  return (
    <>
      {lengthRow(
        'range',
        'Range',
        'How far the field reaches, each way from the edge',
        SLIDER_SHARE * (size || SIZE_WITHOUT_SELECTION),
      )}
      <Row label="Result">
        <Segmented label="Result" options={OUTPUT_OPTIONS} value={output} onChange={(output) => change({ output })} />
      </Row>
      {output === 'image' ? (
        <>
          <Row label="Look" hint="A signed distance field is white inside, black outside and middle grey on the edge">
            <Segmented label="Look" options={LOOK_OPTIONS} value={look} onChange={(look) => change({ look })} />
          </Row>
          <Row label="Resolution" hint="Pixels along the image’s longer side">
            <NumberField
              label="Resolution"
              step={64}
              field={FIELD_SCHEMA.resolution}
              value={resolution}
              onChange={(resolution) => change({ resolution })}
            />
            <span class="aside">{picture && `${picture.width} × ${picture.height} pixels`}</span>
          </Row>
        </>
      ) : (
        <Row label="Sides">
          <Segmented label="Sides" options={SIDE_OPTIONS} value={sides} onChange={(sides) => change({ sides })} />
        </Row>
      )}
      {(output === 'contours' || look === 'colour') &&
        lengthRow('spacing', 'Spacing', 'Between contour lines', scale.range / 2)}
      <Row label="Shape">
        <Checkbox
          label="Include visible strokes"
          value={includeStrokes}
          onChange={(includeStrokes) => change({ includeStrokes })}
        />
      </Row>
    </>
  );
}
