/** The fonts that the families of OTClient come with. With no client, the stock font stands in. */
// deno-fmt-ignore
export const CLIENT_FONT_NAMES: readonly string[] = [
  "cipsoftFont", "Icon-VBold-11px", "pVerdana Bold-11px", "sans-bold-16px", "small-9px",
  "terminus-10px", "terminus-14px-bold",
  "verdana-7px-rounded", "verdana-8px-rounded", "verdana-9px", "verdana-9px-bold",
  "verdana-9px-italic", "verdana-9px-rounded", "verdana-10px", "verdana-10px-rounded",
  "verdana-11px-antialised", "verdana-11px-antialised-italic", "verdana-11px-mono-rounded",
  "verdana-11px-monochrome", "verdana-11px-monochrome-underline", "verdana-11px-rounded",
  "verdana-11px-rounded-lowspace", "verdana-cap-bold",
  "Verdana 8px-anti-espaco", "Verdana 9px-anti-espaco", "Verdana Bold-10px",
  "Verdana Bold-11-px-lowspace", "Verdana Bold-11px", "Verdana Bold-11px-wheel",
  "Verdana Bold-13px", "Verdana-8px", "Verdana-8px-antialiased", "Verdana-9px",
  "Verdana-9px-antialiased", "Verdana-10px-antialiased", "Verdana-11px-italic",
  "Verdana-Strikethrough-11px",
];
