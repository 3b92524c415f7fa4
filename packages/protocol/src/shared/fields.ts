/** Metadata in its order, with repeated names kept apart. */
export type Fields = [name: string, value: string][];
