// VS Code starts a debug adapter only for an extension, so this one says how.
const process = require("node:process");
const vscode = require("vscode");

function createDebugAdapterDescriptor({ workspaceFolder }) {
  const command = [...vscode.workspace.getConfiguration("othost").get("command"), "debug"];
  // On Windows npm's commands are batch files, which only a shell can run.
  if (process.platform === "win32") command.unshift("cmd.exe", "/c");
  const [program, ...args] = command;
  return new vscode.DebugAdapterExecutable(program, args, { cwd: workspaceFolder?.uri.fsPath });
}

exports.activate = ({ subscriptions }) => {
  const factory = { createDebugAdapterDescriptor };
  subscriptions.push(vscode.debug.registerDebugAdapterDescriptorFactory("othost", factory));
};
