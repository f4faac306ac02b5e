const MAC = /Mac|iPhone|iPad/.test(navigator.platform);

export function showKeys(keys: string): string {
  return MAC ? keys.replace('Mod', '⌘').replace('Alt', '⌥') : keys.replace('Mod', 'Ctrl');
}

/** On macOS, Option and a key is the way to type "#", "[" or "{" on many keyboards. */
function typesCharacter({ altKey, metaKey, target }: KeyboardEvent): boolean {
  const field = 'input:not([type=radio], [type=checkbox]), textarea, [contenteditable=true]';
  return MAC && altKey && !metaKey && Boolean((target as Partial<Element>).closest?.(field));
}

/** A key press in the notation of `COMMANDS`; empty if it belongs to a text field. */
export function keysPressed(event: KeyboardEvent): string {
  if (typesCharacter(event)) return '';
  // With Alt, and in a script other than Latin, the key's place says more than its character.
  const byPlace = event.altKey || /^[^ -~]$/.test(event.key);
  const key = byPlace ? event.code.replace(/^(Key|Digit)/, '') : (event.key ?? '');
  return [
    (MAC ? event.metaKey : event.ctrlKey) && 'Mod',
    event.altKey && 'Alt',
    event.shiftKey && 'Shift',
    key.length === 1 ? key.toUpperCase() : key,
  ]
    .filter(Boolean)
    .join('+');
}
