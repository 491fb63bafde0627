import type { JSX } from 'preact';
import { BISECTOR_SCHEMA, type BisectorSettings } from '../../../tools/bisector/settings.js';
import { placePoint } from '../../../tools/bisector/sites.js';
import { parseNumber } from '../../../tools/common/numbers.js';
import { Row, Slider } from '../../controls/controls.js';
import { NumberField } from '../../controls/number-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { MoreOptions, ProofRow, binder } from '../../controls/rows.js';
import { ColourRows, HideRow, StyleRow, styleInForce } from '../../controls/style-rows.js';

/** In percent. Further can be typed. */
const SLIDER_REACH = 200;

const AXES = [
  ['x', 'pointX'],
  ['y', 'pointY'],
] as const;

function whatIsDrawn(layers: number): string {
  if (layers > 2) return `A territory for each of ${layers.toLocaleString('en')} layers`;
  return layers === 2 ? 'The line midway between both layers' : 'The line midway between layer and point';
}

export function BisectorControls(props: ControlsProps<BisectorSettings>): JSX.Element {
  const { settings, sources } = props;
  const bind = binder(props);
  const point = sources && placePoint(settings, sources);
  const { margin } = BISECTOR_SCHEMA;
  return (
    <>
      <Row label="Margin" hint="How far the result reaches beyond the selection, as a share of its size">
        <NumberField label="Margin" unit="%" step={1} field={margin} {...bind('margin')} />
        <Slider label="Margin slider" min={margin.min} max={SLIDER_REACH} step={1} {...bind('margin')} />
      </Row>
      {point && (
        <Row label="Point" hint="On the page. You can also drag it in the preview">
          {AXES.map(([axis, key]) => {
            const middle = sources.origin[axis] + point.middle[axis];
            return (
              <NumberField
                key={key}
                label={`Point ${axis.toUpperCase()}`}
                unit={axis.toUpperCase()}
                step={1}
                field={BISECTOR_SCHEMA[key]}
                notation={{
                  read: (text) => (parseNumber(text) - middle) / point.unit,
                  show: (share) => Number((middle + share * point.unit).toFixed(3)),
                }}
                {...bind(key)}
              />
            );
          })}
        </Row>
      )}
      <Row label="Result" hint="Select one layer, two, or more for their territories">
        {sources ? whatIsDrawn(sources.layers.length) : '–'}
      </Row>
      <ColourRows {...props} />
      <MoreOptions
        {...props}
        schema={BISECTOR_SCHEMA}
        inForce={[settings.showProof && 'with proof', ...styleInForce(settings)]}
      >
        <ProofRow {...props} hint="Every point that is equally far is proven to lie inside the red boxes" />
        <StyleRow {...props} />
        <HideRow {...props} />
      </MoreOptions>
    </>
  );
}
