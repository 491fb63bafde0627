import type { JSX } from 'preact';
import type { ScanSettings } from '../../tools/sources/scans.js';
import { picturesIn } from '../run/pictures.js';
import { type Options, Row, Segmented } from './controls.js';
import type { ControlsProps } from './props.js';
import { binder } from './rows.js';

const OPTIONS: Options<ScanSettings['picture']> = { ink: { label: 'Ink' }, box: { label: 'Box' } };

/** Nothing unless the selection has a picture. */
export function ScanRow(
  props: Pick<ControlsProps<ScanSettings>, 'settings' | 'change' | 'sources'>,
): JSX.Element | null {
  return picturesIn(props.sources?.layers ?? []).length > 0 ? (
    <Row label="Picture" hint="Follow what is drawn in it, or use its layer’s shape">
      <Segmented label="Picture" options={OPTIONS} {...binder(props)('picture')} />
    </Row>
  ) : null;
}
