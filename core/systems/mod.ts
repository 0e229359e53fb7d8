/** Each line installs one system in every host. */
export { installEso } from "./eso/install.ts";
export { installLilia } from "./lilia/install.ts";
export { installMacros } from "./macros/install.ts";
