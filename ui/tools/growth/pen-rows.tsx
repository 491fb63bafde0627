// Separate distances across and down, folded behind a link beside the distance.
import type { JSX } from 'preact';
import { GROWTH_SCHEMA, type GrowthSettings } from '../../../tools/growth/settings.js';
import { Row, Slider } from '../../controls/controls.js';
import { Icon } from '../../controls/icon.js';
import { LengthRow } from '../../controls/length-field.js';
import { NumberField } from '../../controls/number-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { binder } from '../../controls/rows.js';

type Props = Pick<ControlsProps<Pick<GrowthSettings, 'distanceY' | 'penAngle' | 'unit'>>, 'settings' | 'change'>;

const UNLINKED = 'M9.5 10V9a2.5 2.5 0 0 1 5 0v1M9.5 14v1a2.5 2.5 0 0 0 5 0v-1';
const LINKED = `${UNLINKED}M12 10v4`;
const DOWN = {
  ...GROWTH_SCHEMA.distanceY,
  initial: 0,
  accepts: (value: unknown) => value !== null && GROWTH_SCHEMA.distanceY.accepts(value),
};

/** `across` is the distance in force, once there is one. */
export function PenLink({ settings, change, across }: Props & { across: unknown }): JSX.Element {
  const isApart = settings.distanceY !== null;
  return (
    <button
      class="icon-button"
      aria-label="Separate distances across and down"
      title="Separate distances across and down"
      aria-pressed={isApart}
      disabled={!isApart && across === undefined}
      onClick={() => change({ distanceY: isApart ? null : Math.abs(across as number) })}
    >
      <Icon path={isApart ? UNLINKED : LINKED} />
    </button>
  );
}

export function PenRows(props: Props & { reach: number }): JSX.Element {
  const { settings, change, reach } = props;
  const angle = binder(props)('penAngle');
  return (
    <>
      <LengthRow
        label="Down"
        hint="The distance up and down. A small one makes letters bolder and keeps their horizontal gaps open"
        field={DOWN}
        value={settings.distanceY!}
        unit={settings.unit}
        reach={reach}
        onChange={(distanceY, unit) => change({ distanceY, unit })}
      />
      <Row label="Angle" hint="Turns the pen, as a calligrapher holds a nib">
        <NumberField label="Angle" unit="°" step={5} field={GROWTH_SCHEMA.penAngle} {...angle} />
        <Slider label="Angle slider" min={-90} max={90} step={1} {...angle} />
      </Row>
    </>
  );
}
