/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
import { render } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { refreshLayout } from "./browser_keys.ts";
import { Controls } from "./controls.tsx";
import { Develop } from "./develop.tsx";
import { act, ask, connect, type Row, useHost } from "./host.ts";
import { Prompt, type Question, Switch, Tabs } from "./parts.tsx";
import { Play } from "./play.tsx";
import type { Cell, Status } from "./protocol.ts";
import { Recorder } from "./recorder.tsx";
import { focusStage } from "./stage.tsx";
import { reportFocus } from "./focus.ts";
import { useChoice } from "./waiting.ts";

const VIEWS = ["Stage", "Controls", "Develop"] as const;
const THEMES = ["system", "light", "dark"];
const NOTICE_MS = { plain: 2500, error: 10_000 };

const LOG_IN: Question = {
  title: "Log in",
  text:
    "The game is a small test world. This fires onGameStart, and lets opcodes reach the server scripts.",
  field: ["Character, with any vocation after a comma", "Tester, knight"],
  verb: "Log in",
  run: (who) => ask("login", who),
};

function ThemeChoice() {
  const [theme, setTheme] = useState(localStorage.getItem("theme") ?? THEMES[0]);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
    localStorage.setItem("theme", theme);
  }, [theme]);
  return (
    <label class="choice">
      Theme
      <select value={theme} onChange={(event) => setTheme(event.currentTarget.value)}>
        {THEMES.map((name) => <option key={name} value={name}>{name}</option>)}
      </select>
    </label>
  );
}

function ProfileChoice({ profile, profiles }: Pick<Status, "profile" | "profiles">) {
  const [shown, choose] = useChoice(profile, (name) => act("profile", ["select", name]));
  return (
    <label class="choice">
      Profile
      <select value={shown} onChange={(event) => choose(event.currentTarget.value)}>
        {profiles.map(({ name }) => <option key={name} value={name}>{name}</option>)}
      </select>
    </label>
  );
}

/** After a click in the top bar, keys go on to the stage. A keyboard user's focus stays. */
function resumeStage(): void {
  if (!document.activeElement?.matches(":focus-visible")) focusStage();
}

function Notice() {
  const notice = useHost("notice");
  const [dismissed, dismiss] = useState(0);
  useEffect(() => {
    const timer = setTimeout(
      () => dismiss(notice?.serial ?? 0),
      NOTICE_MS[notice?.isError ? "error" : "plain"],
    );
    return () => clearTimeout(timer);
  }, [notice]);
  return (
    <div class="notices" role="status">
      {notice && notice.serial !== dismissed && (
        <p class={notice.isError ? "error" : ""}>{notice.text}</p>
      )}
    </div>
  );
}

function Workbench({ status }: { status: Status }) {
  const { profile, profiles, chatIsOn, character, title, controlsRequests } = status;
  const failures = useHost("modules").filter(({ state }) => state === "failed").length;
  const [view, setView] = useState(
    VIEWS.find((name) => `#${name.toLowerCase()}` === location.hash) ?? VIEWS[0],
  );
  const [question, setQuestion] = useState<Question>();
  const [rebinding, setRebinding] = useState<{ row: Row; cell: Cell }>();
  const seenRequests = useRef(controlsRequests);
  const onRebind = (row: Row, cell: Cell) => setRebinding({ row, cell });
  const hasAsked = useRef(false);
  useLayoutEffect(() => history.replaceState(null, "", `#${view.toLowerCase()}`), [view]);
  useLayoutEffect(() => {
    document.title = title;
  }, [title]);
  useLayoutEffect(() => {
    if (controlsRequests !== seenRequests.current) setView("Controls");
  }, [controlsRequests]);
  useLayoutEffect(() => {
    if (question) hasAsked.current = true;
    else if (hasAsked.current) focusStage();
  }, [question]);
  const setChat = (on: boolean) => {
    resumeStage();
    return act("chat", on);
  };
  const logOut = () => {
    resumeStage();
    act("login", "");
  };
  // An answer may come when its dialog has been cancelled, and another is open.
  const closeQuestion = () => setQuestion((open) => open === question ? undefined : open);
  const closeRecorder = () => setRebinding((open) => open === rebinding ? undefined : open);
  return (
    <>
      <header class="top">
        <h1 class="brand">
          <img src="icon.svg" alt="" /> othost
        </h1>
        <Tabs
          label="Views"
          names={VIEWS}
          current={view}
          onSelect={setView}
          counts={{ Develop: failures }}
        />
        <span class="spacer" />
        <ProfileChoice profile={profile} profiles={profiles} />
        <Switch on={chatIsOn} onChange={setChat}>
          Chat {chatIsOn ? "on" : "off"}
        </Switch>
        <button
          type="button"
          onClick={character ? logOut : () => setQuestion({ ...LOG_IN })}
        >
          {character ? `Log out ${character}` : "Log in"}
        </button>
        <ThemeChoice />
      </header>
      {view === "Stage" && <Play onRebind={onRebind} />}
      {view === "Controls" && <Controls onRebind={onRebind} onAsk={setQuestion} />}
      {view === "Develop" && <Develop />}
      {question && <Prompt question={question} onClose={closeQuestion} />}
      {rebinding && <Recorder {...rebinding} onClose={closeRecorder} />}
    </>
  );
}

function App() {
  const status = useHost("status");
  const isConnected = useHost("isConnected");
  return (
    <>
      {status && !isConnected && (
        <p class="offline" role="alert">
          The host does not answer. Trying again… If it was restarted, open the new address that it
          printed.
        </p>
      )}
      {status ? <Workbench status={status} /> : <p class="empty">Connecting to the host…</p>}
      <Notice />
    </>
  );
}

render(<App />, document.body);
connect();
reportFocus();
refreshLayout();
addEventListener("focus", refreshLayout);
