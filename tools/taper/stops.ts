// A profile as it is typed and stored: "0:0 50:100 100:0", each stop a place and a width in percent.
import { EquidistError } from '../../core/errors.js';
import { type Profile, checkProfile } from '../../core/offset/varied/profile.js';

/** In percent. */
export const MAX_STOP_WIDTH = 1000;

export function readStops(text: string): Profile {
  let least = 0;
  const stops = text
    .trim()
    .replace(/\s*:\s*/g, ':')
    .split(/[,;]?\s+|;|,(?=[\d.]+%?:)/);
  return checkProfile(
    stops.map((stop, i) => {
      const [along, width] = (/^([\d.]+)%?:([\d.]+)%?$/.exec(stop) ?? ['', NaN, NaN]).slice(1).map(Number);
      if (!(along >= least && along <= 100 && width <= MAX_STOP_WIDTH))
        throw new EquidistError(
          'invalid-option',
          `Stop ${i + 1} of the profile, “${stop.slice(0, 20)}”, must be a place from ${least} to 100, a colon, and a width from 0 to ${MAX_STOP_WIDTH}.`,
        );
      least = along;
      return [along / 100, width / 100];
    }),
  );
}

export function writeStops(profile: Profile): string {
  return profile.map((stop) => stop.map((share) => Number((100 * share).toFixed(2))).join(':')).join(' ');
}
