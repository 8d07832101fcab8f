// A worker that carries out orders one after another.

import type { Order, Reply } from "./orders.ts";

const NO_WORKER =
  "The runs could not start, because lab-worker.js did not load. Check the connection, and that the file is beside lab.js on a web server.";

interface Listeners<T> {
  /** Gets each order's answer, or its error. */
  onReply(reply: Reply<T>, nth: number): void;
  /** The worker itself has failed, so no more replies will come. */
  onFailure(message: string): void;
}

export class WorkerQueue {
  #worker?: Worker;

  /** Ends what it was doing. */
  start<T>(orders: Order[], { onReply, onFailure }: Listeners<T>): void {
    this.stop();
    const worker = new Worker(new URL("lab-worker.js", import.meta.url), { type: "module" });
    let done = 0;
    worker.onmessage = ({ data }: MessageEvent<Reply<T>>) => {
      if (done + 1 < orders.length) worker.postMessage(orders[done + 1]);
      else this.stop();
      onReply(data, done++);
    };
    worker.onerror = () => {
      this.stop();
      onFailure(NO_WORKER);
    };
    this.#worker = worker;
    worker.postMessage(orders[0]);
  }

  stop(): void {
    if (!this.#worker) return;
    this.#worker.onmessage = null;
    this.#worker.onerror = null;
    this.#worker.terminate();
  }
}
