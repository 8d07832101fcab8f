// The front page.

export function startFrontPage(_signal: AbortSignal): void {}
