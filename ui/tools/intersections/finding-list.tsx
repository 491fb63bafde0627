import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Unit } from '../../../tools/common/lengths.js';
import { toCsv, toJson } from '../../../tools/intersections/export.js';
import { type Finding, VERDICTS } from '../../../tools/intersections/findings.js';
import { ORDERS, type Order, sortFindings } from '../../../tools/intersections/sort.js';
import { brief, pairName, wordsFor } from '../../../tools/intersections/words.js';
import { CopyButton } from '../../controls/copy-button.js';
import { GlyphIcon, Icon } from '../../controls/icon.js';
import { List } from '../../controls/list.js';
import type { Pointing } from '../../controls/props.js';

const CONDITION_HINT =
  'Hermes’s condition number: how much rounding in the coordinates is magnified. It grows away from the page’s origin; the verdict does not.';

function FindingRow({ finding, unit }: { finding: Finding; unit: Unit }): JSX.Element {
  const { marker, site, condition } = finding;
  const [verdict, reason] = wordsFor(finding, unit);
  const [x, y] = [site.x, site.y].map((at) => Number(at.toFixed(2)));
  return (
    <div class="finding" title={`${verdict}: ${reason}\n${pairName(finding)}\nClick to zoom to it`}>
      <GlyphIcon glyph={marker.glyph} />
      <span class="words">
        <b>{verdict}</b>: {reason}
      </span>
      <span class="condition">{condition === undefined ? '–' : brief(condition)}</span>
      <span class="whereabouts">
        <span class="aside">{pairName(finding)}</span>
        <span>
          {x}, {y}
        </span>
      </span>
    </div>
  );
}

/** How many there are of each verdict, which is also the key to the markers. */
function Tally({ findings }: { findings: readonly Finding[] }): JSX.Element {
  const counts = useMemo(
    () => Object.keys(VERDICTS).map((key) => findings.filter(({ verdict }) => verdict === key).length),
    [findings],
  );
  return (
    <div class="tally">
      {Object.values(VERDICTS).map(
        ({ glyph, plural }, i) =>
          counts[i] > 0 && (
            <span key={glyph} role="img" aria-label={`${plural}: ${counts[i]}`} title={plural}>
              <GlyphIcon glyph={glyph} />
              {counts[i].toLocaleString('en')}
            </span>
          ),
      )}
    </div>
  );
}

export function FindingList(props: Pointing & { findings: readonly Finding[]; unit: Unit }): JSX.Element {
  const { findings, unit, spotlight, zoomTo } = props;
  const [order, setOrder] = useState<Order>({ column: 'Verdict', reversed: false });
  const [chosen, setChosen] = useState<Finding | null>(null);
  const sorted = useMemo(() => sortFindings(findings, order), [findings, order]);
  useLayoutEffect(() => setChosen(null), [findings]);
  useLayoutEffect(() => {
    spotlight(chosen?.marker ?? null);
    return () => spotlight(null);
  }, [chosen, spotlight]);

  const any = sorted.length > 0;
  return (
    <>
      <div class="columns" role="group" aria-label="Sort by">
        {(Object.keys(ORDERS) as Order['column'][]).map((column) => (
          <button
            key={column}
            aria-pressed={column === order.column}
            title={column === 'Condition' ? CONDITION_HINT : undefined}
            onClick={() => setOrder({ column, reversed: column === order.column && !order.reversed })}
          >
            {column}
            {column === order.column && <Icon path={order.reversed ? 'M9 10.5l3 3 3-3' : 'M9 13.5l3-3 3 3'} />}
          </button>
        ))}
      </div>
      <List<Finding>
        label="Intersections"
        items={sorted}
        chosen={chosen}
        onChoose={setChosen}
        onActivate={({ view }) => zoomTo(view)}
        row={(finding) => <FindingRow finding={finding} unit={unit} />}
      />
      <div class="row under-list">
        <Tally findings={findings} />
        <CopyButton label="Copy CSV" text={any ? () => toCsv(sorted) : null} />
        <CopyButton label="Copy JSON" text={any ? () => toJson(sorted) : null} />
      </div>
    </>
  );
}
