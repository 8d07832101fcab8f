// What follows when the reader gives a column of a table another role.

import type { Choices, Role } from "../../generated/pram_mst.js";

/** The choices with which to read the table again. */
export function choicesWithRole(old: Role[], column: number, role: Role): Choices {
  const roles = reassigned(old, column, role);
  const number = (...wanted: Role[]): number => roles.findIndex((other) => wanted.includes(other)) + 1;
  const ends = `${number("from", "both")},${number("to", "both")}`;
  return { layout: "edges", ends, weight: String(number("weight") || "none") };
}

/** The column that had the role gets this one's old role, and an end that is left without a column takes a free one. */
function reassigned(old: Role[], column: number, role: Role): Role[] {
  const rivals: Role[] = role === "both" ? ["from", "to"] : role === "from" || role === "to" ? ["both"] : [];
  const roles = old.map((other, at): Role => {
    if (at === column) return role;
    if (rivals.includes(other)) return "unused";
    return other === role && role !== "unused" ? (old[column] ?? "unused") : other;
  });
  for (const end of ["from", "to"] as const) {
    if (roles.includes(end) || roles.includes("both")) continue;
    const holder = (spare: Role): number => roles.findIndex((other, at) => at !== column && other === spare);
    const free = [holder("unused"), holder("weight"), column].find((at) => at >= 0) ?? column;
    roles[free] = end;
  }
  return roles;
}
