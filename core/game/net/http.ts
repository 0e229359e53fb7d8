/** Requests that modules make. None leaves the process: each waits until a test answers it. */
import { ProblemError } from "../../base/problems/errors.ts";
import { encodeText } from "../../base/storage/text_file.ts";
import { crc32Of } from "../../base/text/hashes.ts";

const MAX_OPEN_REQUESTS = 200;
/** Of the texts of all open requests together. Beyond either limit, the oldest is forgotten. */
const MAX_KEPT_LENGTH = 16 * 2 ** 20;
const MAX_SENT_MESSAGES = 200;

/** A request or a WebSocket that a module has open. */
export interface HttpRequest {
  /** What `g_http` returned. */
  readonly id: number;
  readonly method: "get" | "post" | "download" | "ws";
  readonly url: string;
  /** What was posted. */
  readonly body?: string;
  /** Where a download was to go. */
  readonly path?: string;
  /** Only some engines take them. Those give their handlers a table in place of the body. */
  readonly headers?: Readonly<Record<string, string>>;
  /** The newest messages that the module sent over a WebSocket. */
  readonly sent: string[];
}

/** A test's answer to a request. Any answer but an error opens a WebSocket. */
export interface HttpResponse {
  /** For a WebSocket, one message. */
  readonly body?: string;
  /** The request fails with this text. */
  readonly error?: string;
  /** 200 unless it is given. From 400 up, the request fails. */
  readonly status?: number;
  readonly headers?: Readonly<Record<string, string>>;
  /** Closes a WebSocket. */
  readonly close?: boolean;
}

export interface HttpListener {
  emitOn(target: "g_http", signal: string, ...args: unknown[]): unknown;
}

export class Http {
  private readonly open = new Map<number, HttpRequest>();
  private readonly connected = new Set<number>();
  private lastId = 0;

  constructor(private readonly listener: HttpListener) {}

  /** Oldest first. */
  get requests(): HttpRequest[] {
    return [...this.open.values()];
  }

  start(request: Omit<HttpRequest, "id" | "sent">): number {
    const id = ++this.lastId;
    this.open.set(id, { id, ...request, sent: [] });
    this.forgetOldest();
    return id;
  }

  send(id: number, message: string): boolean {
    if (!this.connected.has(id)) return false;
    const { sent } = this.open.get(id)!;
    sent.push(message);
    if (sent.length > MAX_SENT_MESSAGES) sent.shift();
    this.forgetOldest();
    return true;
  }

  isConnected(id: number): boolean {
    return this.connected.has(id);
  }

  /** Whether it was open. */
  end(id: number): boolean {
    this.connected.delete(id);
    return this.open.delete(id);
  }

  /** @param which A request's id, or a part of its address: the oldest such request is meant. */
  respond(which: number | string, answer: string | HttpResponse = {}): void {
    const request = this.requests.find(({ id, url }) =>
      typeof which === "number" ? id === which : url.includes(which)
    );
    if (!request) {
      const open = this.requests.map(({ id, url }) => `${id} (${url})`).join(", ") || "none";
      throw new ProblemError(`No request "${which}" awaits an answer. Open requests: ${open}`);
    }
    const response = typeof answer === "string" ? { body: answer } : answer;
    if (request.method === "ws") this.answerSocket(request.id, response);
    else this.answerRequest(request, response);
  }

  private answerRequest(request: HttpRequest, response: HttpResponse): void {
    const { id, method, url, path } = request;
    const { body = "", status = 200, headers = {} } = response;
    const error = response.error ?? (status >= 400 ? `HTTP error ${status}` : "");
    const result = request.headers && { status, headers, body, url, error, redirects: 0 };
    this.end(id);
    if (method === "download") {
      this.emit("onDownload", id, url, error, path, crc32Of(encodeText(body)), result);
    } else this.emit(method === "get" ? "onGet" : "onPost", id, url, error, result ?? body);
  }

  private answerSocket(id: number, { body, error, close }: HttpResponse): void {
    if (error === undefined && !this.connected.has(id)) {
      this.connected.add(id);
      this.emit("onWsOpen", id, "");
    }
    if (error !== undefined) this.emit("onWsError", id, error);
    else if (body !== undefined) this.emit("onWsMessage", id, body);
    if ((close || error !== undefined) && this.end(id)) this.emit("onWsClose", id, "");
  }

  private forgetOldest(): void {
    const { requests } = this;
    let length = requests.reduce((sum, request) => sum + lengthOf(request), 0);
    for (const request of requests.slice(0, -1)) {
      if (this.open.size <= MAX_OPEN_REQUESTS && length <= MAX_KEPT_LENGTH) return;
      length -= lengthOf(request);
      this.end(request.id);
    }
  }

  private emit(signal: string, ...args: unknown[]): void {
    this.listener.emitOn("g_http", signal, ...args);
  }
}

function lengthOf({ url, body = "", path = "", sent }: HttpRequest): number {
  return [url, body, path, ...sent].reduce((sum, text) => sum + text.length, 0);
}
