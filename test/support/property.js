const seed = Number(process.env.PROPERTY_SEED ?? 1);
const scale = Number(process.env.PROPERTY_SCALE ?? 1);

/** Options for fast-check. `PROPERTY_SCALE` multiplies the runs, and `PROPERTY_SEED` changes the seed. */
export const runs = (base) => ({ seed, numRuns: Math.ceil(base * scale) });
