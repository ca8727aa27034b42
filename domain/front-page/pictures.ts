import type { FrontPageSettings } from "../catalog/settings.ts";

export const picturePath = (hash: string): string => `/api/pictures/${hash}`;

/** Each with the field that names it. */
export const picturesOf = ({ picture, people }: FrontPageSettings): { field: string; hash: string }[] =>
  [
    { field: "picture", hash: picture },
    ...people.map(({ photo }, index) => ({ field: `people/${index}/photo`, hash: photo })),
  ].flatMap(({ field, hash }) => (hash ? [{ field, hash }] : []));
