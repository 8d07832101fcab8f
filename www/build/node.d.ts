// The few parts of Node that the build uses. @types/node would add Node's globals to the browser's code as well.

declare module "node:fs" {
  export function existsSync(path: string): boolean;
  export function readdirSync(path: string): string[];
  export function readFileSync(path: string, encoding: "utf8"): string;
  export function rmSync(path: string, options: { recursive: boolean }): void;
  export function writeFileSync(path: string, text: string): void;
}

declare module "node:module" {
  export function createRequire(from: string): { resolve: (specifier: string) => string };
}

declare module "node:path" {
  export function basename(path: string): string;
  export function join(...parts: string[]): string;
}

declare module "node:process" {
  const process: { argv: string[]; exitCode?: number };
  export default process;
}
