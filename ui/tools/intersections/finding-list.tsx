import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { Unit } from '../../../tools/common/lengths.js';
import { toCsv, toJson } from '../../../tools/intersections/export.js';
import { type Finding, VERDICTS, type Verdict } from '../../../tools/intersections/findings.js';
import { ORDERS, type Order, sortFindings } from '../../../tools/intersections/sort.js';
import { brief, conditionInWords, pairName, wordsFor } from '../../../tools/intersections/words.js';
import { CopyButton } from '../../controls/copy-button.js';
import { GlyphIcon, Icon } from '../../controls/icon.js';
import { List } from '../../controls/list.js';
import type { Pointing } from '../../controls/props.js';

const CONDITION_HINT =
  'How many times a tiny error in the coordinates can grow in a crossing’s place. Lower is safer. It rises away from the page’s origin; whether a crossing is solid does not.';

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

interface TallyProps {
  findings: readonly Finding[];
  only: Verdict | null;
  onChoose(only: Verdict | null): void;
}

/** How many there are of each verdict. It is the key to the markers, and each count filters the list. */
function Tally({ findings, only, onChoose }: TallyProps): JSX.Element {
  const verdicts = Object.keys(VERDICTS) as Verdict[];
  const counts = useMemo(
    () => verdicts.map((key) => findings.filter(({ verdict }) => verdict === key).length),
    [findings],
  );
  return (
    <div class="tally" role="group" aria-label="Show only">
      {verdicts.map(
        (key, i) =>
          counts[i] > 0 && (
            <button
              key={key}
              aria-label={`${VERDICTS[key].plural}: ${counts[i]}`}
              aria-pressed={key === only}
              title={key === only ? 'Show all' : `Show only ${VERDICTS[key].plural.toLowerCase()}`}
              onClick={() => onChoose(key === only ? null : key)}
            >
              <GlyphIcon glyph={VERDICTS[key].glyph} />
              {counts[i].toLocaleString('en')}
            </button>
          ),
      )}
    </div>
  );
}

export function FindingList(props: Pointing & { findings: readonly Finding[]; unit: Unit }): JSX.Element {
  const { findings, unit, spotlight, zoomTo, select } = props;
  const [asked, setOnly] = useState<Verdict | null>(null);
  const only = useMemo(() => (findings.some(({ verdict }) => verdict === asked) ? asked : null), [findings, asked]);
  const [order, setOrder] = useState<Order>({ column: 'Finding', reversed: false });
  const [chosen, setChosen] = useState<Finding | null>(null);
  const sorted = useMemo(
    () =>
      sortFindings(
        findings.filter(({ verdict }) => !only || verdict === only),
        order,
      ),
    [findings, order, only],
  );
  useLayoutEffect(() => setChosen(null), [findings, only]);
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
            title={column === 'Fragility' ? CONDITION_HINT : undefined}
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
        <Tally findings={findings} only={only} onChoose={setOnly} />
        <CopyButton label="Copy CSV" text={any ? () => toCsv(sorted) : null} />
        <CopyButton label="Copy JSON" text={any ? () => toJson(sorted) : null} />
      </div>
      {chosen && (
        <div class="row chosen-finding">
          <span class="aside">{chosen.condition === undefined ? '' : conditionInWords(chosen.condition)}</span>
          <button class="secondary" onClick={() => select(chosen.layerIds)}>
            {chosen.self ? 'Select layer' : 'Select layers'}
          </button>
        </div>
      )}
    </>
  );
}
