/** In English, like the sentences around it, whatever the browser's language. */
export const formatNumber = (number: number): string => number.toLocaleString("en");
