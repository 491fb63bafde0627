/** A value that crosses the simulated API. The host checks those as it runs, as Figma does. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Dynamic = any;
