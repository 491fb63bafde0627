import type { JSX } from 'preact';
import { PX_PER, type Unit } from '../../../tools/common/lengths.js';
import type { Measures } from '../../../tools/enclose/compute.js';
import { KINDS } from '../../../tools/enclose/kinds.js';
import { ENCLOSE_SCHEMA, type EncloseSettings, isStrips, kindOf, measureOf } from '../../../tools/enclose/settings.js';
import { type Options, Row, Segmented, Slider } from '../../controls/controls.js';
import { LengthRow, SIZE_WITHOUT_SELECTION } from '../../controls/length-field.js';
import { NumberField } from '../../controls/number-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { MoreOptions, bindLength, binder } from '../../controls/rows.js';
import { StyleRows, styleInForce } from '../../controls/style-rows.js';

type Props = ControlsProps<EncloseSettings, Measures>;

const FAMILIES: Options<EncloseSettings['family']> = {
  polygon: { label: 'Polygon' },
  sleeve: { label: 'Band' },
  pieces: { label: 'Boxes' },
};
const POLYGONS: Options<EncloseSettings['polygon']> = {
  outside: { label: 'Outer' },
  inside: { label: 'Inner' },
  best: { label: 'Best fit' },
};
const SLEEVES: Options<EncloseSettings['sleeve']> = { band: { label: 'Whole band' }, middle: { label: 'Middle line' } };
const PIECES: Options<EncloseSettings['pieces']> = {
  strips: { label: 'Tilted' },
  affine: { label: 'Loose' },
  boxes: { label: 'Upright' },
  hulls: { label: 'Wraps' },
};
const POLYGON_MEASURES: Options<EncloseSettings['polygonBy']> = {
  width: { label: 'Max gap' },
  points: { label: 'Nodes' },
};
const STRIP_MEASURES: Options<EncloseSettings['stripsBy']> = {
  level: { label: 'Detail' },
  width: { label: 'Max gap' },
};

/** How far the sliders reach: a share of the selection's size, and a number of nodes. Further can be typed. */
const WIDTH_REACH = 0.1;
const POINTS_REACH = 100;

const digits = (value: number, most: number): string => value.toLocaleString('en', { maximumSignificantDigits: most });

function MeasureRow(props: Props): JSX.Element {
  const { settings, outcome, size } = props;
  const bind = binder(props);
  const measure = measureOf(settings);
  if (measure === 'width')
    return (
      <LengthRow
        label="Max gap"
        hint="How far from the outline the result may be. More takes fewer nodes"
        field={ENCLOSE_SCHEMA.width}
        automatic={outcome?.data?.automatic}
        reach={WIDTH_REACH * (size || SIZE_WITHOUT_SELECTION)}
        {...bindLength(props, 'width')}
      />
    );
  const field = ENCLOSE_SCHEMA[measure];
  const [label, hint] =
    measure === 'points'
      ? ['Nodes', 'The most nodes for each layer']
      : ['Detail', 'How many times each curve is halved'];
  return (
    <Row key={measure} label={label} hint={hint}>
      <NumberField label={label} step={1} field={field} {...bind(measure)} />
      <Slider
        label={`${label} slider`}
        min={field.min}
        max={Math.min(field.max, POINTS_REACH)}
        step={1}
        {...bind(measure)}
      />
    </Row>
  );
}

function inWords({ width, area }: Measures, unit: Unit): string {
  const px = PX_PER[unit];
  const wide = `Gap ${digits(width / px, 3)} ${unit}`;
  return area > 0 ? `${wide} · ${digits(area / px ** 2, 4)} ${unit}²` : wide;
}

export function EncloseControls(props: Props): JSX.Element {
  const { settings, outcome } = props;
  const { family } = settings;
  const bind = binder(props);
  const kind = kindOf(settings);
  return (
    <>
      <MeasureRow {...props} />
      <Row label="Make">
        <Segmented label="Make" options={FAMILIES} {...bind('family')} />
      </Row>
      <Row label="Kind">
        {family === 'polygon' && <Segmented label="Kind" options={POLYGONS} {...bind('polygon')} />}
        {family === 'sleeve' && <Segmented label="Kind" options={SLEEVES} {...bind('sleeve')} />}
        {family === 'pieces' && <Segmented label="Kind" options={PIECES} {...bind('pieces')} />}
      </Row>
      {/* Always there, so that the rows above do not move under the pointer. */}
      <Row label="Set by">
        {family === 'polygon' ? (
          <Segmented label="Set by" options={POLYGON_MEASURES} {...bind('polygonBy')} />
        ) : isStrips(kind) ? (
          <Segmented label="Set by" options={STRIP_MEASURES} {...bind('stripsBy')} />
        ) : (
          <span class="aside">{family === 'sleeve' ? 'Max gap, with nodes only where needed' : 'Detail'}</span>
        )}
      </Row>
      <Row label="Result" hint="The gap where it is widest, and the area of all layers together">
        <div style={{ paddingTop: '4px' }}>
          <output aria-label="Result" aria-live="off">
            {outcome?.data?.points ? inWords(outcome.data, settings.unit) : '–'}
          </output>
          <div class="aside">{KINDS[kind].promise}</div>
        </div>
      </Row>
      <MoreOptions {...props} schema={ENCLOSE_SCHEMA} inForce={styleInForce(settings)}>
        <StyleRows {...props} />
      </MoreOptions>
    </>
  );
}
