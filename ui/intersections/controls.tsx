import type { JSX } from 'preact';
import { Checkbox, type Options, Row, Segmented } from '../controls/controls.js';
import { LengthField } from '../controls/length-field.js';
import type { ControlsProps } from '../tool/tool.js';
import { FindingList } from './finding-list.js';
import type { Finding } from './findings.js';
import { INTERSECTIONS_SCHEMA, type IntersectionsSettings } from './settings.js';

const OUTPUT_OPTIONS: Options<IntersectionsSettings['output']> = {
  markers: { label: 'Markers' },
  split: { label: 'Split paths' },
};
const NO_FINDINGS: Finding[] = [];

export function IntersectionsControls(props: ControlsProps<IntersectionsSettings, Finding[]>): JSX.Element {
  const { settings, change, outcome, spotlight, zoomTo } = props;
  return (
    <>
      <Row label="Gaps up to" hint="Also find where paths come this close without meeting. 0 finds none.">
        <LengthField
          label="Near-miss gap"
          field={INTERSECTIONS_SCHEMA.gap}
          value={{ px: settings.gap, unit: settings.unit }}
          onChange={({ px, unit }) => change({ gap: px, unit })}
        />
        <Checkbox label="Self-intersections" value={settings.self} onChange={(self) => change({ self })} />
      </Row>
      <Row label="Add" hint="What Apply adds, as a new group above your layers">
        <Segmented
          label="Add"
          options={OUTPUT_OPTIONS}
          value={settings.output}
          onChange={(output) => change({ output })}
        />
      </Row>
      <FindingList findings={outcome?.data ?? NO_FINDINGS} unit={settings.unit} spotlight={spotlight} zoomTo={zoomTo} />
    </>
  );
}
