// A worker that carries out orders one after another.

import type { Order, Reply } from "./orders.ts";

export class WorkerQueue {
  #worker?: Worker;

  /** Ends what it was doing. After each order, `take` gets its answer or its error. */
  start<T>(orders: Order[], take: (reply: Reply<T>, nth: number) => void): void {
    this.stop();
    const worker = new Worker(new URL("lab-worker.js", import.meta.url), { type: "module" });
    let done = 0;
    worker.onmessage = ({ data }: MessageEvent<Reply<T>>) => {
      if (done + 1 < orders.length) worker.postMessage(orders[done + 1]);
      else this.stop();
      take(data, done++);
    };
    worker.onerror = () => {
      this.stop();
      take({ error: "lab-worker.js could not be run. It has to be beside lab.js on a web server." }, orders.length - 1);
    };
    this.#worker = worker;
    worker.postMessage(orders[0]);
  }

  stop(): void {
    if (this.#worker) this.#worker.onmessage = null;
    this.#worker?.terminate();
  }
}
