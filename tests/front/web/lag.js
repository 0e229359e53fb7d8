/** Runs in a page, and makes it as slow as a busy machine can: messages and timers come late. */
export function lagBy(ms) {
  const later = globalThis.setTimeout.bind(globalThis);
  const nextFrame = globalThis.requestAnimationFrame.bind(globalThis);
  globalThis.setTimeout = (run, delay = 0, ...args) => later(run, delay + ms, ...args);
  globalThis.requestAnimationFrame = (run) => later(() => nextFrame(run), ms);
  globalThis.cancelAnimationFrame = globalThis.clearTimeout;
  globalThis.WebSocket = class extends WebSocket {
    send(text) {
      later(() => this.readyState === WebSocket.OPEN && super.send(text), ms);
    }

    set onmessage(receive) {
      this.addEventListener("message", (event) => later(receive, ms, event));
    }
  };
}
