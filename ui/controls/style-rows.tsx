// The result's look, the same for every tool. Each tool puts these rows where they matter to its job.
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { type ChosenStyle, takesStyle } from '../../tools/style/apply-style.js';
import { coloursOf } from '../../tools/style/colours.js';
import { STYLE_SCHEMA, type StyleSettings } from '../../tools/style/settings.js';
import { ColourField } from './colour-field.js';
import { Checkbox, type Options, Row, Segmented } from './controls.js';
import { NumberField } from './number-field.js';
import type { ControlsProps } from './props.js';

const STYLES: Options<ChosenStyle['style']> = {
  source: { label: 'As source' },
  fill: { label: 'Fill' },
  line: { label: 'Line' },
};
/** What fits beside one colour's field, and in a row of their own. */
const [FEW_SWATCHES, MANY_SWATCHES] = [7, 11];
const STAPLES = ['#ffffff', '#000000'];

type Props = Pick<ControlsProps<StyleSettings>, 'settings' | 'change' | 'outcome' | 'sources'>;

interface Look {
  style: ChosenStyle['style'];
  chosen: Partial<ChosenStyle>;
  isSeries: boolean;
  canFill: boolean;
}

/** The look in force. It holds still while an answer is awaited, and so do the rows. */
function useLook({ settings, outcome }: Props): Look {
  const last = useRef<Omit<Look, 'style'>>({ chosen: {}, isSeries: false, canFill: true });
  const results = outcome?.items.filter(takesStyle) ?? [];
  if (results.length > 0)
    last.current = {
      chosen: outcome!.chosen ?? {},
      isSeries: results.some(({ ramp }) => ramp !== undefined),
      canFill: results.some(({ pathData, layer }) => pathData.endsWith('Z') && !layer!.network),
    };
  const { chosen, canFill } = last.current;
  const asked =
    settings.style === 'auto' ? (chosen.style ?? (settings.hideOriginal ? 'source' : 'fill')) : settings.style;
  return { ...last.current, style: asked === 'fill' && !canFill ? 'line' : asked };
}

function Swatches(props: { colours: string[]; current?: string; onChoose(colour: string): void }): JSX.Element {
  const { colours, current, onChoose } = props;
  return (
    <div class="swatches" role="group" aria-label="Colours of the selection">
      {colours.map((colour) => (
        <button
          key={colour}
          aria-label={colour.toUpperCase()}
          title={colour.toUpperCase()}
          aria-pressed={colour === current}
          style={{ background: colour }}
          onClick={() => onChoose(colour)}
        />
      ))}
    </div>
  );
}

export function StyleRow(props: Props): JSX.Element {
  const { style, canFill } = useLook(props);
  return (
    <Row label="Style" hint="How the new layer is painted">
      <Segmented
        label="Style"
        options={canFill ? STYLES : ({ source: STYLES.source, line: STYLES.line } as typeof STYLES)}
        value={style}
        onChange={(style) => props.change({ style })}
      />
    </Row>
  );
}

/** Nothing while the result is painted as its source is. */
export function ColourRows(props: Props): JSX.Element | null {
  const { settings, change, outcome, sources } = props;
  const { style, chosen, isSeries } = useLook(props);
  const [end, setEnd] = useState<'color' | 'endColor'>('color');
  const target = isSeries ? end : 'color';
  const own = useMemo(() => coloursOf(sources?.layers ?? []), [sources]);
  if (style === 'source') return null;

  // A colour that the user picks must not be undone by an automatic change of style.
  const pick = (key: typeof end, colour: string | null): void => change({ [key]: colour, ...(colour && { style }) });
  const field = (key: typeof end, label: string): JSX.Element => (
    <ColourField
      label={label}
      value={settings[key] ?? chosen[key]}
      onChange={(colour) => pick(key, colour)}
      onFocus={() => setEnd(key)}
    />
  );
  const swatches = (count: number): JSX.Element => (
    <Swatches
      colours={[...new Set([...own.slice(0, count - STAPLES.length), ...STAPLES])]}
      current={settings[target] ?? chosen[target]}
      onChoose={(colour) => pick(target, colour)}
    />
  );
  return (
    <>
      <Row label={isSeries ? 'Colours' : 'Colour'} hint={isSeries ? 'From the nearest to the furthest' : undefined}>
        {field('color', 'Colour')}
        {isSeries ? <span class="aside">to</span> : swatches(FEW_SWATCHES)}
        {isSeries && field('endColor', 'Last colour')}
      </Row>
      {isSeries && <Row label="">{swatches(MANY_SWATCHES)}</Row>}
      {style === 'line' && (
        <Row label="Weight">
          <NumberField
            label="Weight"
            unit="px"
            step={0.5}
            field={STYLE_SCHEMA.weight}
            automatic={outcome?.items.find(takesStyle)?.layer!.strokeWeight}
            value={settings.weight}
            onChange={(weight) => change({ weight })}
          />
        </Row>
      )}
    </>
  );
}

export function HideRow({
  settings,
  change,
}: Pick<ControlsProps<{ hideOriginal: boolean }>, 'settings' | 'change'>): JSX.Element {
  return (
    <Row label="">
      <Checkbox
        label="Hide the original"
        value={settings.hideOriginal}
        onChange={(hideOriginal) => change({ hideOriginal })}
      />
    </Row>
  );
}

export function StyleRows(props: Props): JSX.Element {
  return (
    <>
      <StyleRow {...props} />
      <ColourRows {...props} />
      <HideRow {...props} />
    </>
  );
}

/** For a job that folds its style away: what of it is not as the job would have it. */
export function styleInForce({ style, hideOriginal }: StyleSettings, hides = false): (string | false)[] {
  return [
    style !== 'auto' && hides === (style !== 'source') && STYLES[style].label.toLowerCase(),
    hideOriginal !== hides && (hides ? 'original shown' : 'original hidden'),
  ];
}
