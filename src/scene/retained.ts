/** The classes that the retained back end keeps on nodes. It adds them by declaration merging, so none is named here. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface RetainedTypes {}

/** The type of one such field. */
export type Retained<Name extends string> = (RetainedTypes extends Record<Name, infer T> ? T : never) | null;
