import type { JSX } from 'preact';
import type { Widths } from '../../../tools/centreline/compute.js';
import { MARKS, MARK_KINDS, type Mark, widthInWords } from '../../../tools/centreline/marks.js';
import { CENTRELINE_SCHEMA, type CentrelineSettings } from '../../../tools/centreline/settings.js';
import { takesStyle } from '../../../tools/style/apply-style.js';
import { Checkbox, Row, Segmented, Slider } from '../../controls/controls.js';
import { GlyphIcon } from '../../controls/icon.js';
import { NumberField } from '../../controls/number-field.js';
import type { ControlsProps } from '../../controls/props.js';
import { MoreOptions, binder } from '../../controls/rows.js';
import { ScanRow } from '../../controls/scan-row.js';
import { ColourRows, HideRow, StyleRow } from '../../controls/style-rows.js';

/** In radii: enough to drop whole serifs. Further can be typed. */
const SLIDER_REACH = 4;

const LINES = { network: { label: 'One network' }, strokes: { label: 'Whole strokes' }, widths: { label: 'Widths' } };
/** In percent. Further can be typed. */
const WEIGHT_REACH = { min: 25, max: 200 };

const least = (widths: readonly number[]): number => widths.reduce((a, b) => Math.min(a, b));
const most = (widths: readonly number[]): number => widths.reduce((a, b) => Math.max(a, b));

function strokeInWords(weights: readonly number[]): string {
  if (weights.length === 0) return '–';
  return [...new Set([least(weights), most(weights)].map(widthInWords))].join(' to ');
}

function markInWords(mark: Mark, widths: readonly number[]): string {
  if (widths.length === 0) return 'No neck';
  return mark === 'thinnest' ? `${widthInWords(least(widths))} wide` : `${widthInWords(most(widths))} across`;
}

export function CentrelineControls(props: ControlsProps<CentrelineSettings, Widths>): JSX.Element {
  const { settings, outcome, change } = props;
  const keepsWidths = settings.lines === 'widths';
  // A lighter redrawing lies within the original, which would go on showing.
  const chooseLines = (lines: CentrelineSettings['lines']): void =>
    change({ lines, ...((lines === 'widths' || keepsWidths) && { hideOriginal: lines === 'widths' }) });
  const bind = binder(props);
  const widths = outcome?.data?.stroke.length ? outcome.data : undefined;
  const weights = outcome?.items.filter(takesStyle).flatMap(({ layer }) => layer!.strokeWeight ?? []) ?? [];
  return (
    <>
      <Row label="Trim twigs" hint="Drops twigs up to this many half-widths long. A right angle's is 0.41">
        <NumberField label="Trim twigs" step={0.1} field={CENTRELINE_SCHEMA.prune} {...bind('prune')} />
        <Slider label="Trim twigs slider" min={0} max={SLIDER_REACH} step={0.05} {...bind('prune')} />
      </Row>
      <Row
        label="Make"
        hint="Whole strokes run on through junctions, for a pen plotter or a draw-on animation. Widths redraws the shape bolder or lighter"
      >
        <Segmented label="Make" options={LINES} value={settings.lines} onChange={chooseLines} />
      </Row>
      {keepsWidths && (
        <Row label="Boldness" hint="Thick and thin strokes all change by this share">
          <NumberField label="Boldness" unit="%" step={5} field={CENTRELINE_SCHEMA.boldness} {...bind('boldness')} />
          <Slider label="Boldness slider" {...WEIGHT_REACH} step={1} {...bind('boldness')} />
        </Row>
      )}
      {!keepsWidths && (
        <Row label="Result" hint="The weight that the result gets: the shape's median width, unless you type another">
          <output aria-label="Stroke weight" aria-live="off">
            {strokeInWords(weights)}
          </output>
          {widths && <span class="aside">stroke weight</span>}
        </Row>
      )}
      <ScanRow {...props} />
      <ColourRows {...props} />
      <HideRow {...props} />
      <MoreOptions
        {...props}
        schema={CENTRELINE_SCHEMA}
        inForce={[
          settings.prune > 0 && !settings.straighten && 'not straightened',
          MARK_KINDS.some((mark) => settings[MARKS[mark].setting]) && 'with marks',
        ]}
      >
        <StyleRow {...props} />
        {MARK_KINDS.map((mark, i) => {
          const { label, setting, glyph } = MARKS[mark];
          return (
            <Row key={mark} label={i === 0 ? 'Mark' : ''} hint="Apply adds these circles too">
              <Checkbox label={label} {...bind(setting)} />
              {settings[setting] && widths && (
                <output class="measure" aria-label={`${label} width`} aria-live="off">
                  {markInWords(mark, widths[mark])}
                  <GlyphIcon glyph={glyph} />
                </output>
              )}
            </Row>
          );
        })}
        <Row label="Junctions" hint="Where strokes meet or bend sharply, runs them on as a pen would have">
          {settings.prune > 0 ? (
            <Checkbox label="Straighten junctions" {...bind('straighten')} />
          ) : (
            <span class="aside">Untrimmed, it is the exact middle</span>
          )}
        </Row>
      </MoreOptions>
    </>
  );
}
