const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

/** Text made safe for HTML and SVG, in elements and in quoted attributes. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

type Attributes = Readonly<Record<string, string | number>>;

/** `content` is markup; attribute values are text. */
export function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    const text = typeof value === 'number' ? String(Number(value.toFixed(3))) : escapeMarkup(value);
    return ` ${key}="${text}"`;
  });
  return `<${name}${written.join('')}>${content}</${name}>`;
}

export function svgDocument(width: number, height: number, content: string): string {
  const xmlns = 'http://www.w3.org/2000/svg';
  return element('svg', { xmlns, width, height, viewBox: `0 0 ${width} ${height}` }, content);
}

/** SVG breaks no lines by itself. A word that is longer than a line stays whole. */
export function wrapped(text: string, columns: number): string[] {
  return (
    text.match(new RegExp(`\\S.{0,${Math.max(0, Math.floor(columns) - 1)}}(?=\\s|$)|\\S+`, 'g')) ??
    []
  );
}
