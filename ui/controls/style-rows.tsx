// The result's look, the same for every tool.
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
/** What fits beside one hex field, and in a row of their own. */
const [FEW_SWATCHES, MANY_SWATCHES] = [7, 11];
const STAPLES = ['#ffffff', '#000000'];

type Props = Pick<ControlsProps<StyleSettings>, 'settings' | 'change' | 'outcome' | 'sources'>;

function Swatches({
  colours,
  current,
  onChoose,
}: {
  colours: string[];
  current?: string;
  onChoose(colour: string): void;
}): JSX.Element {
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

export function StyleRows({ settings, change, outcome, sources }: Props): JSX.Element {
  // The rows hold still while an answer is awaited.
  const last = useRef<{ chosen: Partial<ChosenStyle>; isSeries: boolean; canFill: boolean }>({
    chosen: {},
    isSeries: false,
    canFill: true,
  });
  const results = outcome?.items.filter(takesStyle) ?? [];
  if (results.length > 0)
    last.current = {
      chosen: outcome!.chosen ?? {},
      isSeries: results.some(({ ramp }) => ramp !== undefined),
      canFill: results.some(({ pathData, layer }) => pathData.endsWith('Z') && !layer!.network),
    };
  const { chosen, isSeries, canFill } = last.current;
  const asked = settings.style === 'auto' ? (chosen.style ?? 'fill') : settings.style;
  const style = asked === 'fill' && !canFill ? 'line' : asked;
  const [end, setEnd] = useState<'color' | 'endColor'>('color');
  const target = isSeries ? end : 'color';
  const own = useMemo(() => coloursOf(sources?.layers ?? []), [sources]);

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
      <Row label="Style" hint="How the new layer is painted">
        <Segmented
          label="Style"
          options={canFill ? STYLES : ({ source: STYLES.source, line: STYLES.line } as typeof STYLES)}
          value={style}
          onChange={(style) => change({ style })}
        />
      </Row>
      {style !== 'source' && (
        <Row label={isSeries ? 'Colours' : 'Colour'} hint={isSeries ? 'From the nearest to the furthest' : undefined}>
          {field('color', 'Colour')}
          {isSeries ? <span class="aside">to</span> : swatches(FEW_SWATCHES)}
          {isSeries && field('endColor', 'Last colour')}
        </Row>
      )}
      {style !== 'source' && isSeries && <Row label="">{swatches(MANY_SWATCHES)}</Row>}
      {style === 'line' && (
        <Row label="Weight">
          <NumberField
            label="Weight"
            unit="px"
            step={0.5}
            field={STYLE_SCHEMA.weight}
            automatic={results[0]?.layer!.strokeWeight}
            value={settings.weight}
            onChange={(weight) => change({ weight })}
          />
        </Row>
      )}
      <Row label="">
        <Checkbox
          label="Hide the original"
          value={settings.hideOriginal}
          onChange={(hideOriginal) => change({ hideOriginal })}
        />
      </Row>
    </>
  );
}
