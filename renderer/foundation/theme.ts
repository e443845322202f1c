import type { GlobalThemeOverrides } from 'naive-ui';

const LIGHT = {
  page: '#f3f5f7',
  panel: '#ffffff',
  raised: '#f7f8fa',
  line: '#dfe3e8',
  text: '#1d2630',
  muted: '#5d6875',
  accent: '#1f66c1',
  'accent-hover': '#3a7dd3',
  'accent-soft': '#e6effa',
  good: '#1c7f4f',
  warn: '#a86500',
  bad: '#c5352f',
};

const DARK: typeof LIGHT = {
  page: '#14181d',
  panel: '#1c2128',
  raised: '#242a33',
  line: '#323a45',
  text: '#e3e8ee',
  muted: '#98a3b1',
  accent: '#6aa9f4',
  'accent-hover': '#8bbdf7',
  'accent-soft': '#213349',
  good: '#5bc48f',
  warn: '#e8b04f',
  bad: '#f08079',
};

const FONT = "'Inter Variable', 'PingFang SC', 'Microsoft YaHei', 'Noto Sans CJK SC', sans-serif";

/** Sets each colour as a CSS variable: `var(--accent)`. */
export function applyTokens(dark: boolean): void {
  const { style } = document.documentElement;
  for (const [name, colour] of Object.entries(dark ? DARK : LIGHT)) style.setProperty(`--${name}`, colour);
  style.setProperty('--font', FONT);
  style.colorScheme = dark ? 'dark' : 'light';
}

export function themeOverrides(dark: boolean): GlobalThemeOverrides {
  const c = dark ? DARK : LIGHT;
  const border = `1px solid ${dark ? '#434c59' : '#d3d8df'}`;
  return {
    common: {
      fontFamily: FONT,
      fontSize: '13px',
      fontSizeSmall: '13px',
      fontSizeMedium: '13px',
      fontWeightStrong: '600',
      heightMedium: '32px',
      borderRadius: '5px',
      primaryColor: c.accent,
      primaryColorHover: c['accent-hover'],
      primaryColorPressed: c.accent,
      primaryColorSuppl: c.accent,
      infoColor: c.accent,
      successColor: c.good,
      warningColor: c.warn,
      errorColor: c.bad,
      bodyColor: c.page,
      cardColor: c.panel,
      modalColor: c.panel,
      tableColor: c.panel,
      tableHeaderColor: c.raised,
      popoverColor: dark ? c.raised : c.panel,
      inputColor: dark ? c.page : c.panel,
      dividerColor: c.line,
      textColor1: c.text,
      textColor2: c.text,
      textColor3: c.muted,
      placeholderColor: dark ? '#76818f' : '#8b95a1',
    },
    Input: { border },
    InternalSelection: { border },
  };
}
