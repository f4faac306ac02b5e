import { createDiscreteApi, darkTheme, NInput } from 'naive-ui';
import { computed, h, ref } from 'vue';
import { problemText } from '../form/problem-text.js';
import { useThemeStore } from '../stores/theme.js';
import { naiveTheme } from './naive-theme.js';

function createApi() {
  const theme = useThemeStore();
  return createDiscreteApi(['message', 'dialog'], {
    messageProviderProps: { placement: 'bottom', max: 3, keepAliveOnHover: true },
    configProviderProps: computed(() => ({
      theme: theme.dark ? darkTheme : null,
      themeOverrides: naiveTheme(theme.palette, theme.dark),
    })),
  });
}

let created: ReturnType<typeof createApi> | undefined;
const api = (): ReturnType<typeof createApi> => (created ??= createApi());

export function notify(text: string): void {
  api().message.success(text);
}

export function showError(error: unknown): void {
  api().message.error(problemText(error), { duration: 12_000, closable: true });
}

/** Shows `text` until the work is done. */
export async function whileShowing<T>(text: string, work: Promise<T>): Promise<T> {
  const message = api().message.loading(text, { duration: 0 });
  return work.finally(() => message.destroy());
}

export function confirmAction(title: string, content: string, action: string): Promise<boolean> {
  return new Promise((resolve) => {
    api().dialog.warning({
      title,
      content,
      positiveText: action,
      negativeText: 'Cancel',
      onPositiveClick: () => resolve(true),
      onAfterLeave: () => resolve(false),
    });
  });
}

/** One of two actions, of which the second is the main one; nothing if the dialog is closed. */
export function chooseAction<Action extends string>(
  title: string,
  content: string,
  [other, main]: readonly [Action, Action],
): Promise<Action | undefined> {
  return new Promise((resolve) => {
    api().dialog.warning({
      ...{ title, content, positiveText: main, negativeText: other },
      onPositiveClick: () => resolve(main),
      onNegativeClick: () => resolve(other),
      onAfterLeave: () => resolve(undefined),
    });
  });
}

/** A line of text; nothing if the dialog is closed. */
export function askText(title: string, given: string, hint: string): Promise<string | undefined> {
  const text = ref(given);
  return new Promise((resolve) => {
    const dialog = api().dialog.create({
      ...{ title, showIcon: false, positiveText: 'OK', negativeText: 'Cancel' },
      content: () =>
        h(NInput, {
          value: text.value,
          placeholder: hint,
          maxlength: 200,
          inputProps: { 'aria-label': title },
          onUpdateValue: (typed: string) => (text.value = typed),
          onFocus: ({ target }) => (target as HTMLInputElement).select(),
          onKeydown(event) {
            if (event.key !== 'Enter' || event.isComposing) return;
            // Else the key would go on to press the button that opened the dialog, and gets the focus back.
            event.preventDefault();
            resolve(text.value);
            dialog.destroy();
          },
        }),
      closable: false,
      onPositiveClick: () => resolve(text.value),
      onAfterLeave: () => resolve(undefined),
    });
  });
}

/** Shows what `work` throws, and then gives nothing. */
export async function attempt<T>(work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    showError(error);
    return undefined;
  }
}
