/** `order` counts meshes, or turns of the shaft; `sideband` counts turns of the shaft from that harmonic. */
export type Cursor = { frequency: number; order: number; sideband: number };
/** `speed` is in turns a second, of the shaft that carries `teeth`. Without teeth, the harmonics are the shaft's own. */
export type Gearing = { speed: number; teeth?: number; matingTeeth?: number; harmonics: number; sidebands: number };

/** With `matingTeeth`, the sidebands are spaced by the speed of that other gear. */
export function gearCursors({ speed, teeth, matingTeeth, harmonics, sidebands }: Gearing): Cursor[] {
  const base = speed * (teeth ?? 1);
  const spacing = matingTeeth ? base / matingTeeth : speed;
  const each = teeth ? sidebands : 0;
  const cursors: Cursor[] = [];
  for (let order = 1; order <= harmonics; order++)
    for (let at = 0; at <= 2 * each; at++)
      cursors.push({ frequency: order * base + (at - each) * spacing, order, sideband: at - each });
  return cursors.filter(({ frequency }) => frequency > 0);
}
