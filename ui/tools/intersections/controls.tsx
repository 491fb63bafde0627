import type { JSX } from 'preact';
import type { Finding } from '../../../tools/intersections/findings.js';
import { INTERSECTIONS_SCHEMA, type IntersectionsSettings } from '../../../tools/intersections/settings.js';
import { Checkbox, type Options, Row, Segmented } from '../../controls/controls.js';
import { LengthField } from '../../controls/length-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { bindLength, binder } from '../../controls/rows.js';
import { FindingList } from './finding-list.js';

const OUTPUT_OPTIONS: Options<IntersectionsSettings['output']> = {
  markers: { label: 'Markers' },
  split: { label: 'Split paths' },
};
const NO_FINDINGS: Finding[] = [];

export function IntersectionsControls(props: ControlsProps<IntersectionsSettings, Finding[]>): JSX.Element {
  const { settings, outcome, spotlight, zoomTo, select } = props;
  const bind = binder(props);
  return (
    <>
      <Row label="Max gap" hint="Also find where paths come this close without meeting. 0 finds none.">
        <LengthField
          label="Max gap"
          field={INTERSECTIONS_SCHEMA.gap}
          automatic={outcome?.chosen?.gap as number | undefined}
          {...bindLength(props, 'gap')}
        />
        <Checkbox label="Self-intersections" {...bind('self')} />
      </Row>
      <Row label="Make" hint="What Apply adds, as a new group above your layers">
        <Segmented label="Make" options={OUTPUT_OPTIONS} {...bind('output')} />
      </Row>
      <FindingList findings={outcome?.data ?? NO_FINDINGS} unit={settings.unit} {...{ spotlight, zoomTo, select }} />
    </>
  );
}
