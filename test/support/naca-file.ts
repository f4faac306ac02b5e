/** A symmetric four-digit section in Selig's layout, with the sharp trailing edge. */
export function nacaFile(thickness: number): string {
  const rows = Array.from({ length: 81 }, (_, k) => {
    const x = (1 + Math.cos((Math.PI * k) / 40)) / 2;
    const half =
      0.2969 * Math.sqrt(x) - 0.126 * x - 0.3516 * x ** 2 + 0.2843 * x ** 3 - 0.1036 * x ** 4;
    return `${x.toFixed(6)} ${(Math.sign(40 - k) * 5 * thickness * half).toFixed(6)}`;
  });
  return ['Section', ...rows, ''].join('\n');
}
