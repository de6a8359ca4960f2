/** One measured signal, in the file's own unit. What the file does not say is null. */
export type Channel = { name: string; unit: string | null; sampleRate: number | null; samples: Float64Array };

export type Recording = { name: string; channels: Channel[] };
