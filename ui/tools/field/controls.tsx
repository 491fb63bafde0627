import type { JSX } from 'preact';
import { FIELD_SCHEMA, type FieldSettings, type Scale, scaleFor } from '../../../tools/field/settings.js';
import { type Options, Row, Segmented } from '../../controls/controls.js';
import { LengthRow, SIZE_WITHOUT_SELECTION } from '../../controls/length-field.js';
import { NumberField } from '../../controls/number-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { MoreOptions, bindLength, binder } from '../../controls/rows.js';
import { ColourRows, HideRow, StyleRow, styleInForce } from '../../controls/style-rows.js';

const OUTPUT_OPTIONS: Options<FieldSettings['output']> = {
  image: { label: 'Image' },
  contours: { label: 'Contour lines' },
};
const LOOK_OPTIONS: Options<FieldSettings['look']> = { colour: { label: 'Colour map' }, grey: { label: 'Grey' } };
const PLACE_OPTIONS: Options<FieldSettings['placement']> = {
  behind: { label: 'Behind' },
  above: { label: 'In front' },
};
const SIDE_OPTIONS: Options<FieldSettings['sides']> = {
  both: { label: 'Both' },
  outside: { label: 'Outside' },
  inside: { label: 'Inside' },
};

/** The range's slider reaches at least this share of the selection's size. Further can be typed. */
const SLIDER_SHARE = 0.5;

export function FieldControls(props: ControlsProps<FieldSettings, Scale>): JSX.Element {
  const { settings, outcome } = props;
  const { output, look, resolution } = settings;
  const bind = binder(props);
  const size = props.size || SIZE_WITHOUT_SELECTION;
  const scale = outcome?.data ?? scaleFor(settings, size);
  const lengthRow = (key: keyof Scale, label: string, hint: string, reach: number): JSX.Element => (
    <LengthRow
      {...{ label, hint, reach }}
      field={FIELD_SCHEMA[key]}
      automatic={scale[key]}
      {...bindLength(props, key)}
    />
  );
  const resized = output === 'image' && resolution !== null;
  return (
    <>
      {lengthRow('range', 'Range', 'How far the field reaches, each way from the edge', SLIDER_SHARE * size)}
      <Row label="Make">
        <Segmented label="Make" options={OUTPUT_OPTIONS} {...bind('output')} />
      </Row>
      {output === 'image' ? (
        <Row
          key="look"
          label="Look"
          hint="A signed distance field is white inside, black outside and middle grey on the edge"
        >
          <Segmented label="Look" options={LOOK_OPTIONS} {...bind('look')} />
        </Row>
      ) : (
        <Row key="sides" label="Side" hint="Which side of the edge gets lines">
          <Segmented label="Side" options={SIDE_OPTIONS} {...bind('sides')} />
        </Row>
      )}
      {(output === 'contours' || look === 'colour') &&
        lengthRow('spacing', 'Spacing', 'Between contour lines', scale.range / 2)}
      {output === 'contours' && <ColourRows {...props} />}
      <MoreOptions
        {...props}
        schema={FIELD_SCHEMA}
        inForce={[
          resized && `${resolution} pixels`,
          output === 'image' && settings.placement === 'above' && 'in front',
          ...(output === 'contours' ? styleInForce(settings) : []),
        ]}
      >
        {output === 'image' && (
          <Row label="Resolution">
            <NumberField
              label="Resolution"
              step={64}
              automatic={outcome?.chosen?.resolution as number | undefined}
              field={FIELD_SCHEMA.resolution}
              {...bind('resolution')}
            />
            <span class="aside">Pixels on the longer side</span>
          </Row>
        )}
        {output === 'image' && (
          <Row label="Place">
            <Segmented label="Place" options={PLACE_OPTIONS} {...bind('placement')} />
          </Row>
        )}
        {output === 'contours' && <StyleRow {...props} />}
        {output === 'contours' && <HideRow {...props} />}
      </MoreOptions>
    </>
  );
}
