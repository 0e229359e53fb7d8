/** The connection to the host, and the page's copy of its state. */
import { useLayoutEffect, useState } from "preact/hooks";
import {
  type ActionRow,
  type Changes,
  type LogLine,
  MAX_LOG_LINES,
  MAX_REQUEST_LENGTH,
  MAX_TRACES,
  type ModuleRow,
  type Requests,
  type StageUpdate,
  type Status,
  type Trace,
  type Update,
} from "./protocol.ts";

const RETRY_MS = { first: 200, longest: 3000 };

export type Row = ActionRow & { readonly id: string };
export type Numbered<Entry> = Entry & { readonly serial: number };

export const host = {
  isConnected: false,
  status: undefined as Status | undefined,
  modules: [] as readonly ModuleRow[],
  history: [] as readonly string[],
  rows: [] as readonly Row[],
  log: [] as readonly Numbered<LogLine>[],
  traces: [] as readonly Numbered<Trace>[],
  /** The newest change. A subscriber must take each one. */
  stage: undefined as StageUpdate | undefined,
  notice: undefined as Numbered<{ text: string; isError: boolean }> | undefined,
};

type Topic = keyof typeof host;
type Argument<Name extends keyof Requests> = Parameters<Requests[Name]>[0];
type Result<Name extends keyof Requests> = Awaited<ReturnType<Requests[Name]>>;

const listeners = new Set<(topics: Topic[]) => void>();
const waiting = new Map<number, PromiseWithResolvers<unknown>>();
const heldBack: Update[] = [];
const actions = new Map<string, ActionRow>();
let actionOrder: readonly string[] = [];
let socket: WebSocket | undefined;
let serial = 0;

function publish(changes: Partial<typeof host>): void {
  Object.assign(host, changes);
  for (const listener of [...listeners]) listener(Object.keys(changes) as Topic[]);
}

export function subscribe(topic: Topic, onChange: () => void): () => void {
  const listener = (topics: Topic[]) => {
    if (topics.includes(topic)) onChange();
  };
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** A part of the state. The component is drawn again when that part changes. */
export function useHost<Name extends Topic>(topic: Name): typeof host[Name] {
  const [, redraw] = useState(0);
  useLayoutEffect(() => subscribe(topic, () => redraw((count) => count + 1)), [topic]);
  return host[topic];
}

function merge<Value>(map: Map<string, Value>, changes: Changes<Value> = {}): void {
  for (const [id, value] of Object.entries(changes)) {
    if (value === null) map.delete(id);
    else map.set(id, value);
  }
}

function extended<Entry>(old: readonly Numbered<Entry>[], more: readonly Entry[], limit: number) {
  return [...old, ...more.map((entry) => ({ ...entry, serial: ++serial }))].slice(-limit);
}

/** A request's effects come just before its reply. Neither is shown without the other. */
function receive(update: Update): void {
  heldBack.push(update);
  if (update.reply || waiting.size === 0) heldBack.splice(0).forEach(apply);
}

function apply(update: Update): void {
  const { status, modules, history, log, traces, stage, reply } = update;
  actionOrder = update.actionOrder ?? actionOrder;
  merge(actions, update.actions);
  const changes: Partial<typeof host> = {};
  if (status) changes.status = status;
  if (modules) changes.modules = modules;
  if (history) changes.history = history;
  if (log) changes.log = extended(host.log, log, MAX_LOG_LINES);
  if (traces) changes.traces = extended(host.traces, traces, MAX_TRACES);
  if (stage) changes.stage = stage;
  if (update.actions || update.actionOrder) {
    changes.rows = actionOrder.map((id) => ({ ...actions.get(id)!, id }));
  }
  publish(changes);
  if (!reply) return;
  if (reply.error === undefined) waiting.get(reply.id)?.resolve(reply.result);
  else waiting.get(reply.id)?.reject(new Error(reply.error));
  waiting.delete(reply.id);
}

/** Connects, and again whenever the connection drops. */
export function connect(delay = RETRY_MS.first): void {
  socket = new WebSocket(new URL("socket", location.href.replace(/^http/, "ws")));
  socket.onopen = () => {
    delay = RETRY_MS.first;
    actions.clear();
    publish({ isConnected: true, log: [], traces: [] });
  };
  socket.onmessage = ({ data }) => receive(JSON.parse(data));
  socket.onclose = () => {
    heldBack.splice(0).forEach(apply);
    for (const { reject } of waiting.values()) reject(new Error("The host did not answer"));
    waiting.clear();
    publish({ isConnected: false });
    setTimeout(() => connect(Math.min(delay * 2, RETRY_MS.longest)), delay);
  };
}

/** Sends input, which needs no answer. */
export function tell<Name extends keyof Requests>(name: Name, argument: Argument<Name>): void {
  if (host.isConnected) socket!.send(JSON.stringify([name, argument]));
}

export function ask<Name extends keyof Requests>(name: Name, argument: Argument<Name>) {
  const answer = Promise.withResolvers<unknown>();
  const text = JSON.stringify([name, argument, ++serial]);
  if (!host.isConnected) answer.reject(new Error("The host is not connected"));
  else if (text.length > MAX_REQUEST_LENGTH) answer.reject(new Error("That is too large to send"));
  else {
    waiting.set(serial, answer);
    socket!.send(text);
  }
  return answer.promise as Promise<Result<Name>>;
}

export function notify(text: string, isError = false): void {
  publish({ notice: { text, isError, serial: ++serial } });
}

/** Asks, and shows the user a failure. Resolves to undefined after one. */
export function act<Name extends keyof Requests>(name: Name, argument: Argument<Name>) {
  return ask(name, argument).catch((error: Error) => void notify(error.message, true));
}

export function clearLog(): void {
  publish({ log: [] });
}
