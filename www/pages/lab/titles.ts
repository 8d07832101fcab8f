/** Each algorithm's title, by its name or `NAME/VARIANT`. */
export type Titles = Map<string, string>;
