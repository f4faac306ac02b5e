import { computed, type ComputedRef } from 'vue';
import { PAPER, type PlotTheme } from '../../solver/api/views.js';
import { useThemeStore } from '../stores/theme.js';

const ON_DARK = [
  '#62a4ff',
  '#ff9a52',
  '#3fd0a4',
  '#ea8bcf',
  '#f0c94a',
  '#7fd6f5',
  '#b197f5',
  '#aab2bf',
];

export function usePlotTheme(): ComputedRef<PlotTheme> {
  const theme = useThemeStore();
  return computed(() => ({
    background: theme.palette.surface,
    text: theme.palette.text,
    muted: theme.palette.muted,
    grid: theme.dark ? theme.palette.border : theme.palette.grid,
    colors: theme.dark ? ON_DARK : PAPER.colors,
    font: getComputedStyle(document.body).fontFamily.replaceAll('"', ''),
    fontSize: 11,
    legendGap: 10,
  }));
}
