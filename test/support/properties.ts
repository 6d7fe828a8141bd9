/** Seeded and quick, unless `PROPERTY_SCALE` and `PROPERTY_SEED` ask for a longer or another run. */
export function runs(count: number) {
  return { numRuns: count * Number(process.env.PROPERTY_SCALE ?? 1), seed: Number(process.env.PROPERTY_SEED ?? 1) }
}
