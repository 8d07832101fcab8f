// The few parts of Node that the build uses. @types/node would add Node's globals to the browser's code as well.

declare module "node:child_process" {
  export function execFileSync(file: string, words: string[], options: { encoding: "utf8"; maxBuffer: number }): string;
}

declare module "node:fs" {
  export function existsSync(path: string): boolean;
  export function readdirSync(path: string): string[];
  export function readFileSync(path: string): Uint8Array<ArrayBuffer>;
  export function readFileSync(path: string, encoding: "utf8"): string;
  export function rmSync(path: string, options: { recursive: boolean }): void;
  export function statSync(path: string): { isFile(): boolean };
  export function writeFileSync(path: string, contents: string | Uint8Array): void;
}

declare module "node:module" {
  export function createRequire(from: string): { resolve: (specifier: string) => string };
}

declare module "node:path" {
  export function basename(path: string): string;
  export function dirname(path: string): string;
  export function join(...parts: string[]): string;
}

declare module "node:url" {
  export function pathToFileURL(path: string): URL;
}

declare module "node:process" {
  const process: { argv: string[]; env: Record<string, string | undefined>; exitCode?: number };
  export default process;
}
