import type { ComponentChildren, JSX } from 'preact';
import { ENCLOSURE_EXAMPLES } from '../../../tools/plot/examples.js';
import { READERS, type TextKey } from '../../../tools/plot/formulas.js';
import { CURVES, type Preset, SURFACES, presetName } from '../../../tools/plot/presets.js';
import { PLOT_SCHEMA, type PlotSettings } from '../../../tools/plot/settings.js';
import { Checkbox, Menu, Row, Segmented } from '../../controls/controls.js';
import { NumberField } from '../../controls/number-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { MoreOptions, binder } from '../../controls/rows.js';
import { FormulaField } from './formula-field.js';

type Props = ControlsProps<PlotSettings, string>;
type NumberKey = 'size' | 'pieces' | 'shades' | 'lines' | 'yaw' | 'pitch';

const KINDS = { curve: { label: 'Curve' }, surface: { label: 'Surface' }, enclosure: { label: 'Enclosure' } };
const FORMS = { parametric: { label: 'x, y' }, polar: { label: 'Polar' } };
const STYLES = { shaded: { label: 'Shaded' }, lines: { label: 'Lines' } };
const QUALITIES = { preview: { label: 'Draft' }, fine: { label: 'Fine' }, finest: { label: 'Finest' } };

function textField(props: Props, key: TextKey, label: string): JSX.Element {
  const { maxLength } = PLOT_SCHEMA[key];
  return <FormulaField key={key} label={label} maxLength={maxLength} read={READERS[key]} {...binder(props)(key)} />;
}

function numberField(props: Props, key: NumberKey, label: string, unit: string): JSX.Element {
  return <NumberField key={key} label={label} unit={unit} step={1} field={PLOT_SCHEMA[key]} {...binder(props)(key)} />;
}

function formulaRow(props: Props, key: TextKey, label: string): JSX.Element {
  return <Row label={label}>{textField(props, key, label)}</Row>;
}

function rangeRow(props: Props, [low, high]: TextKey[], label: string, hint?: string): JSX.Element {
  return (
    <Row label={label} hint={hint}>
      {textField(props, low, `${label} from`)}
      <span class="aside">to</span>
      {textField(props, high, `${label} to`)}
    </Row>
  );
}

function presetMenu({ settings, change }: Props, presets: Record<string, Preset>): JSX.Element {
  const [names, value] = [Object.keys(presets), presetName(presets, settings)];
  return (
    <Menu
      label="Preset"
      placeholder="Your own"
      names={names}
      value={value}
      onChange={(name) => change(presets[name])}
    />
  );
}

function moreOptions(props: Props, hint: string, rows: ComponentChildren): JSX.Element {
  return (
    <MoreOptions {...props} schema={PLOT_SCHEMA} inForce={[hint]}>
      {rows}
    </MoreOptions>
  );
}

function CurveControls(props: Props): JSX.Element {
  const { form, fitWindow, left, right, bottom, top } = props.settings;
  const bind = binder(props);
  return (
    <>
      <Row label="Preset">
        {presetMenu(props, CURVES)}
        <span class="narrow">
          <Segmented label="Form" options={FORMS} {...bind('form')} />
        </span>
      </Row>
      {form === 'polar' ? formulaRow(props, 'r', 'r(θ)') : formulaRow(props, 'x', 'x(t)')}
      {form !== 'polar' && formulaRow(props, 'y', 'y(t)')}
      {rangeRow(props, ['from', 'to'], 'Range', 'Numbers such as 2π. Type inf for no end.')}
      <Row label="Size" hint="The longer side of the window">
        {numberField(props, 'size', 'Size', 'px')}
      </Row>
      {moreOptions(
        props,
        fitWindow ? '' : `x ${left} to ${right}, y ${bottom} to ${top}`,
        <>
          <Row label="Window" hint="The curve is cut off at the window">
            <Checkbox label="Fit to the curve" {...bind('fitWindow')} />
          </Row>
          {!fitWindow && rangeRow(props, ['left', 'right'], 'Window x')}
          {!fitWindow && rangeRow(props, ['bottom', 'top'], 'Window y')}
        </>,
      )}
    </>
  );
}

/** What surfaces and enclosures share. The children go first among the folded rows. */
function ViewControls(props: Props & { children?: ComponentChildren }): JSX.Element {
  const { kind, style, color, size, quality, seams } = props.settings;
  const hint = [
    kind === 'surface' && `${QUALITIES[quality].label} quality`,
    kind === 'surface' && seams && 'seams',
    `${size} px`,
  ]
    .filter(Boolean)
    .join(', ');
  return (
    <>
      <Row label="Style">
        <Segmented label="Style" options={STYLES} {...binder(props)('style')} />
        {kind === 'surface' && style === 'shaded' && (
          <input
            type="color"
            aria-label="Colour"
            title="Colour"
            value={color}
            onChange={({ currentTarget }) => props.change({ color: currentTarget.value })}
          />
        )}
        <span class="narrow">
          {style === 'shaded'
            ? numberField(props, 'shades', 'Shades', 'shades')
            : numberField(props, 'lines', 'Lines each way', 'lines')}
        </span>
      </Row>
      {moreOptions(
        props,
        hint,
        <>
          {props.children}
          <Row label="Size" hint="The width of the ball that the scene turns in">
            {numberField(props, 'size', 'Size', 'px')}
          </Row>
          <Row label="Turn">{numberField(props, 'yaw', 'Turn', '°')}</Row>
          <Row label="Tilt">{numberField(props, 'pitch', 'Tilt', '°')}</Row>
        </>,
      )}
    </>
  );
}

function SurfaceControls(props: Props): JSX.Element {
  return (
    <>
      <Row label="Preset">{presetMenu(props, SURFACES)}</Row>
      {formulaRow(props, 'surfaceX', 'x(s, t)')}
      {formulaRow(props, 'surfaceY', 'y(s, t)')}
      {formulaRow(props, 'surfaceZ', 'z(s, t)')}
      <ViewControls {...props}>
        <Row label="Quality" hint="How closely the mesh follows the surface. Finer takes longer.">
          <Segmented label="Quality" options={QUALITIES} {...binder(props)('quality')} />
        </Row>
        <Row label="Seams">
          <Checkbox label="Draw seams in red" {...binder(props)('seams')} />
        </Row>
        <p class="description">Seams are lines of the surface that its formulas approach but never reach.</p>
        {rangeRow(props, ['xMin', 'xMax'], 'Box x', 'The surface is cut off at the box')}
        {rangeRow(props, ['yMin', 'yMax'], 'Box y')}
        {rangeRow(props, ['zMin', 'zMax'], 'Box z')}
      </ViewControls>
    </>
  );
}

const EXAMPLES = Object.fromEntries(ENCLOSURE_EXAMPLES.map(({ id, name }) => [name, { example: id }]));

function EnclosureControls(props: Props): JSX.Element {
  return (
    <>
      <Row label="Example">{presetMenu(props, EXAMPLES)}</Row>
      <Row label="Pieces" hint="More pieces give a tighter enclosure">
        {numberField(props, 'pieces', 'Pieces', '')}
      </Row>
      <p class="description">{props.outcome?.data}</p>
      <ViewControls {...props} />
    </>
  );
}

const CONTROLS = { curve: CurveControls, surface: SurfaceControls, enclosure: EnclosureControls };

export function PlotControls(props: Props): JSX.Element {
  const Controls = CONTROLS[props.settings.kind];
  return (
    <>
      <Row label="Plot">
        <Segmented label="Plot" options={KINDS} {...binder(props)('kind')} />
      </Row>
      <Controls {...props} />
    </>
  );
}
