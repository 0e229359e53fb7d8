/** The client's message mode for each of the numbers that a server of version 10.98 sends. */

// deno-fmt-ignore
const CLIENTS_MODES = [
  0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 51, 10, 11, 12, 13, 14, 15, 16, 17, 18, 50, 19, 20, 21, 22, 23, 24,
  25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40,
];
const STATUS = 28;

/** What only later clients know is a status line. */
export function clientsMode(serversMode: number): number {
  return CLIENTS_MODES[serversMode] ?? STATUS;
}
