import { useRef } from "preact/hooks";
import { download } from "./download.ts";
import { act, ask, notify, useHost } from "./host.ts";
import { type Question, Switch } from "./parts.tsx";

async function exportProfile(name: string): Promise<void> {
  const text = await act("exportProfile", name);
  if (text !== undefined) download(`${name}.yaml`, text, "application/yaml");
}

function upload(input: HTMLInputElement): void {
  const [file] = input.files!;
  input.value = "";
  const reader = new FileReader();
  reader.onload = async () => {
    const imported = await act("importProfile", {
      name: file.name,
      base64: String(reader.result).replace(/.*,/, ""),
    });
    if (!imported) return;
    const { name, warnings } = imported;
    notify([`Imported ${name}`, ...warnings].join("\n"), warnings.length > 0);
  };
  if (file) reader.readAsDataURL(file);
}

export function ProfileBar({ onAsk }: { onAsk(question: Question): void }) {
  const { profile, profiles, autoSwitches } = useHost("status")!;
  const isProtected = profiles.find(({ name }) => name === profile)?.isProtected;
  const picker = useRef<HTMLInputElement>(null);
  const named = (title: string, verb: string, first: string, words: string[]) => () =>
    onAsk({
      title,
      verb,
      field: ["Name", first],
      async run(name) {
        notify(await ask("profile", [...words, name]));
        await ask("profile", ["select", name]);
      },
    });
  const remove = () =>
    onAsk({
      title: `Delete ${profile}?`,
      text: "Its keys cannot be brought back, unless you export it first.",
      verb: "Delete",
      run: () => ask("profile", ["delete", profile]).then(notify),
    });
  const why = isProtected ? `${profile} is protected` : undefined;
  return (
    <section class="bar" aria-label="Profiles">
      <h2>
        {profile} <small>profile</small>
      </h2>
      <div class="group">
        <button type="button" onClick={named("New profile", "Create", "", ["create"])}>New</button>
        <button
          type="button"
          onClick={named(`Copy ${profile}`, "Copy", `${profile} copy`, ["copy", profile])}
        >
          Copy
        </button>
        <button
          type="button"
          disabled={isProtected}
          title={why}
          onClick={named(`Rename ${profile}`, "Rename", profile, ["rename", profile])}
        >
          Rename
        </button>
        <button type="button" disabled={isProtected} title={why} onClick={remove}>Delete</button>
      </div>
      <div class="group">
        <button type="button" onClick={() => picker.current!.click()}>Import</button>
        <button type="button" onClick={() => exportProfile(profile)}>Export</button>
      </div>
      <input
        ref={picker}
        type="file"
        accept=".yaml,.yml"
        hidden
        onChange={(event) => upload(event.currentTarget)}
      />
      <span class="spacer" />
      <Switch on={autoSwitches} onChange={(on) => act("profile", ["auto", on ? "on" : "off"])}>
        Switch at login, by name or vocation
      </Switch>
    </section>
  );
}
