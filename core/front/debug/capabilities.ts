import type { DebugProtocol } from "@vscode/debugprotocol";

export const CAPABILITIES: DebugProtocol.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsConditionalBreakpoints: true,
  supportsHitConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsBreakpointLocationsRequest: true,
  supportsCompletionsRequest: true,
  completionTriggerCharacters: [".", ":"],
  supportsDelayedStackTraceLoading: true,
  supportsEvaluateForHovers: true,
  supportsExceptionInfoRequest: true,
  supportsSetVariable: true,
  supportsTerminateRequest: true,
  exceptionBreakpointFilters: [{
    filter: "uncaught",
    label: "Uncaught errors",
    description: "Errors that are logged or fail a test, and code that is stopped at a limit",
    default: true,
  }, {
    filter: "all",
    label: "All errors",
    description: "Also those that pcall or coroutine.resume catches",
    default: false,
  }],
};
