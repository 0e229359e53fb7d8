/** The states that `$hover`, `$!on` and their like select. */
export const STATE = {
  active: 1,
  focus: 2,
  hover: 4,
  pressed: 8,
  disabled: 16,
  checked: 32,
  on: 64,
  first: 128,
  middle: 256,
  last: 512,
  alternate: 1024,
  dragging: 2048,
  hidden: 4096,
} as const;
