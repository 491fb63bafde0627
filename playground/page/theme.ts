export type Theme = 'light' | 'dark';

/** Figma's theme variables, light then dark. One that is missing here shows up as a missing colour in the panel. */
const COLORS: Record<string, [string, string]> = {
  bg: ['#ffffff', '#2c2c2c'],
  'bg-secondary': ['#f5f5f5', '#383838'],
  'bg-tertiary': ['#e6e6e6', '#444444'],
  'bg-hover': ['#f5f5f5', '#383838'],
  'bg-pressed': ['#f5f5f5', '#383838'],
  'bg-selected': ['#e5f4ff', '#4a5878'],
  'bg-selected-secondary': ['#f2f9ff', '#394360'],
  'bg-disabled': ['#d9d9d9', '#757575'],
  'bg-inverse': ['#2c2c2c', '#ffffff'],
  'bg-brand': ['#0d99ff', '#0c8ce9'],
  'bg-brand-hover': ['#007be5', '#0a6dc2'],
  'bg-brand-pressed': ['#007be5', '#0a6dc2'],
  'bg-brand-tertiary': ['#e5f4ff', '#394360'],
  'bg-danger': ['#f24822', '#e03e1a'],
  'bg-danger-tertiary': ['#ffe2e0', '#7c2622'],
  'bg-warning': ['#ffcd29', '#f3c11b'],
  'bg-warning-tertiary': ['#fff1c2', '#c58011'],
  'bg-success': ['#14ae5c', '#198f51'],
  border: ['#e6e6e6', '#444444'],
  'border-strong': ['#2c2c2c', '#ffffffe5'],
  'border-selected': ['#0d99ff', '#0c8ce9'],
  'border-disabled': ['#e6e6e6', '#444444'],
  'border-brand-strong': ['#007be5', '#7cc4f8'],
  'border-danger': ['#ffc7c2', '#864537'],
  'border-danger-strong': ['#dc3412', '#fca397'],
};

/** Text and icons share these. */
const INKS: Record<string, [string, string]> = {
  '': ['#000000e5', '#ffffff'],
  '-hover': ['#000000e5', '#ffffff'],
  '-secondary': ['#00000080', '#ffffffb2'],
  '-tertiary': ['#0000004d', '#ffffff66'],
  '-disabled': ['#0000004d', '#ffffff66'],
  '-brand': ['#007be5', '#7cc4f8'],
  '-selected': ['#007be5', '#7cc4f8'],
  '-danger': ['#dc3412', '#fca397'],
  '-warning': ['#b86200', '#f7d15f'],
  '-success': ['#009951', '#79d297'],
  '-onbrand': ['#ffffff', '#ffffff'],
  '-ondanger': ['#ffffff', '#ffffff'],
  '-ondisabled': ['#ffffff', '#2c2c2c'],
  '-oninverse': ['#ffffffe5', '#000000e5'],
};

const inks = ['text', 'icon'].flatMap((kind) =>
  Object.entries(INKS).map(([role, pair]) => [kind + role, pair] as const),
);

export const THEME_CSS = ['light', 'dark']
  .map((theme, i) => {
    const variables = [...Object.entries(COLORS), ...inks].map(([name, pair]) => `--figma-color-${name}:${pair[i]}`);
    return `:root.figma-${theme}{${variables.join(';')}}`;
  })
  .join('\n');

export const CANVAS_COLOURS: Record<Theme, string> = { light: '#f5f5f5', dark: '#1e1e1e' };
