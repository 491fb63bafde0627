// What a layer does besides showing its paint, which a result that replaces it must do too.
import { read } from './memo.js';
import { isMask } from './nodes.js';

export interface Traits {
  effects: readonly Effect[];
  exportSettings: readonly ExportSettings[];
  /** Missing where it blends in the usual way. */
  blendMode?: BlendMode;
}

export function traitsOf(node: SceneNode): Traits {
  const layer = node as VectorNode;
  const blendMode = 'blendMode' in node ? read(layer, 'blendMode') : undefined;
  return {
    effects: 'effects' in node ? read(layer, 'effects') : [],
    exportSettings: 'exportSettings' in node ? read(layer, 'exportSettings') : [],
    ...(blendMode && blendMode !== 'NORMAL' && blendMode !== 'PASS_THROUGH' && { blendMode }),
  };
}

export function isBare(node: SceneNode): boolean {
  const { effects, exportSettings, blendMode } = traitsOf(node);
  return effects.length + exportSettings.length === 0 && !blendMode && !isMask(node);
}
