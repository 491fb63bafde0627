// Zeroed typed arrays. Small ones are cut from a shared buffer, since making a buffer costs far more than a view.

/** Larger means fewer buffers, but more memory held by one small array that lives long. */
const SLAB_BYTES = 1 << 17;

let slab = new ArrayBuffer(0);
let used = 0;

/** The offset of some unused bytes in `slab`. */
function reserve(bytes: number): number {
  if (used + bytes > slab.byteLength) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  used += bytes;
  return used - bytes;
}

export function floats(length: number): Float64Array {
  if (8 * length > SLAB_BYTES / 2) return new Float64Array(length);
  const offset = reserve(8 * length);
  return new Float64Array(slab, offset, length);
}

export function integers(length: number): Int32Array {
  if (4 * length > SLAB_BYTES / 2) return new Int32Array(length);
  const offset = reserve(8 * Math.ceil(length / 2));
  return new Int32Array(slab, offset, length);
}
