/** Each way to install, outside the checkout. They fetch Deno from npm, so only CI runs them unasked. */
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { dirname, join } from "node:path";
import { execute, launch, read, ROOT, scratch } from "../../support.js";

const OPTIONS = { ignore: !Deno.env.get("OTHOST_REQUIRE_TOOLS") };
const GUIDE = read(ROOT, "docs/guide.md");

async function shell(command, cwd, env) {
  const { code, out, err } = await execute("sh", ["-ec", command], { cwd, env });
  assert.equal(code, 0, `${command}\n${out}${err}`);
  return out + err;
}

/** A repository with the files as they are now, beside an empty project. */
async function workspace() {
  const folder = scratch({ "project/.keep": "" });
  const filter = (path) =>
    !/^\/(?:\.git|node_modules|profiles|tests)$/.test(path.slice(ROOT.length));
  cpSync(ROOT, folder.at("othost"), { recursive: true, filter });
  await shell(
    "git init -q; git add .; git -c user.name=test -c user.email=test@example.com commit -qm test",
    folder.at("othost"),
  );
  return folder;
}

/** The module that `new` writes answers its key, has its page, and passes its test. */
async function tryInstalled(project, command, spoken, env) {
  const said = await shell(`${command} new demo`, project, env);
  assert.doesNotMatch(said, /warn/i);
  assert.equal(/^Test it with: (.*)$/m.exec(said)[1], `${spoken} test modules/demo`);
  assert.match(await shell(`${spoken} test modules/demo`, project, env), /2 passed, 0 failed/);
  await using host = launch({ path: project }, ["--port", "0"], [command]);
  const [, address] = await host.waitFor(/Page: (\S+)/);
  await host.send("\x1bm");
  await host.waitFor(/Alt\+M -> Demo: Toggle window/);
  for (const file of ["app.tsx", "hooks.js"]) {
    assert.match(await (await fetch(address + file)).text(), /from "\.\/preact\.js"/);
  }
  assert.equal(await host.stop(), 0);
  assert.doesNotMatch(host.output, /warn|error/i);
  assert.match(await shell(`"${Deno.execPath()}" test -R`, project), /ok \| 1 passed/);
}

Deno.test("the guide's commands work, with an install from git", OPTIONS, async () => {
  using folder = await workspace();
  let output = "";
  for (
    const [, file, language, code] of GUIDE.matchAll(
      /(?:Replace\s`(\S+)`:\s+)?^```(sh|lua|ts).*\n([^]*?)^```/gm,
    )
  ) {
    if (language !== "sh") folder.write(`project/${file}`, code);
    else {output += await shell(
        code.replace("/path/to/othost", folder.at("othost")),
        folder.at("project"),
      );}
  }
  assert.match(
    output,
    /Clicks: 1[^]*heals only a player who is hurt \.\.\. ok[^]*0 errors, 0 warnings/,
  );
});

Deno.test("the tarball installs a command that works", OPTIONS, async () => {
  using folder = await workspace();
  const project = folder.at("project");
  await shell("npm pack ../othost; npm init -y; npm install ./othost-*.tgz", project);
  await tryInstalled(project, join(project, "node_modules/.bin/othost"), "npx othost");
});

Deno.test("deno install -g from a clone works", OPTIONS, async () => {
  using folder = await workspace();
  const PATH = `${dirname(Deno.execPath())}:${Deno.env.get("PATH")}`;
  await shell(/^deno install .*/m.exec(GUIDE)[0], folder.at("othost"), {
    PATH,
    DENO_INSTALL_ROOT: folder.at("global"),
  });
  await tryInstalled(folder.at("project"), folder.at("global/bin/othost"), "othost", {
    PATH: `${folder.at("global/bin")}:${PATH}`,
  });
});
