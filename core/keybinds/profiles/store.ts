import { OtmlNode } from "../../base/otml/node.ts";
import { itemsOf } from "../../base/otml/values.ts";
import { writeOtml } from "../../base/otml/write.ts";
import { ProblemError } from "../../base/problems/errors.ts";
import type { Log } from "../../base/problems/log.ts";
import { safeFileName } from "../../base/storage/file_names.ts";
import type { Folder } from "../../base/storage/folder.ts";
import { SavedDocument } from "../../base/storage/saved_document.ts";
import { encodeText } from "../../base/storage/text_file.ts";
import { readable } from "../../base/text/bytes.ts";
import { percentUnescape } from "../../base/text/percent.ts";
import { nearest } from "../../base/text/suggest.ts";
import { setAt } from "./entries.ts";
import { DEFAULT_PROFILE, Profile, PROFILE_FORMAT } from "./profile.ts";

const DIRECTORY = "keybinds";
const EXTENSION = /\.otml$/i;
const MAX_NAME_LENGTH = 60;
const MAX_PROFILES = 1000;

/** A change to the profiles that cannot be made. The message says why. */
export class ProfileError extends ProblemError {
  override name = "ProfileError";
}

/** The profiles in `keybinds/`, and the settings in `keybinds.otml`. */
export class ProfileStore {
  readonly settings: SavedDocument;
  /** Profiles that are left out of lists until the host restarts. Their files stay. */
  readonly unlisted = new Set<Profile>();
  private readonly profiles = new Map<string, Profile>();

  /** @param onReplaced Called when a profile was changed by someone else, or is gone. */
  constructor(
    private readonly folder: Folder,
    private readonly log: Log,
    private readonly onReplaced: (profile: Profile) => void,
  ) {
    this.settings = new SavedDocument(folder, "keybinds.otml", log, PROFILE_FORMAT);
    this.scan();
  }

  /** `Default` first, then in the order in which they were made. */
  get all(): Profile[] {
    const made = itemsOf(this.settings.document.get("order")).map(({ text }) => text);
    const names = new Set([DEFAULT_PROFILE, ...made, ...this.profiles.keys()]);
    return [...names].flatMap((name) => this.profiles.get(name) ?? [])
      .filter((profile) => !this.unlisted.has(profile));
  }

  get default(): Profile {
    return this.profiles.get(DEFAULT_PROFILE)!;
  }

  find(name: string): Profile | undefined {
    return this.profiles.get(readable(name));
  }

  require(name: string): Profile {
    const profile = this.find(name);
    if (profile) return profile;
    throw new ProfileError(`There is no profile "${name}"`, {
      suggestion: nearest(name, this.profiles.keys()),
    });
  }

  /** `name`, or if that is taken `name (2)` and so on. */
  freeName(name: string): string {
    let free = name;
    for (let n = 2; this.find(free); n++) free = `${name} (${n})`;
    return free;
  }

  setting(name: string): string | undefined {
    return this.settings.document.get(name)?.text;
  }

  setSetting(name: string, value: string): void {
    this.settings.edit((document) => setAt(document, [name], value), name);
  }

  /** Takes in what other hosts and editors have written. */
  refresh(): void {
    this.settings.refresh();
    this.scan();
    for (const profile of this.profiles.values()) profile.file.refresh();
  }

  /** Returns whether everything is on disk. */
  save(): boolean {
    const files = [...[...this.profiles.values()].map(({ file }) => file), this.settings];
    return files.map((file) => file.save()).every(Boolean);
  }

  create(name: string, content = new OtmlNode()): Profile {
    name = readable(name);
    if (name.trim() === "" || name.length > MAX_NAME_LENGTH || /\p{Cc}/u.test(name)) {
      throw new ProfileError(
        `Cannot name a profile "${name}": use 1 to ${MAX_NAME_LENGTH} printable characters`,
      );
    }
    this.folder.locked(() => {
      this.scan();
      if (this.profiles.has(name)) throw new ProfileError(`The profile "${name}" exists already`);
      if (this.profiles.size >= MAX_PROFILES) {
        throw new ProfileError(`Cannot make "${name}": the limit is ${MAX_PROFILES} profiles`);
      }
      const taken = [DEFAULT_PROFILE, ...this.fileNames().map((f) => f.replace(EXTENSION, ""))];
      const body = content.allChildren.filter(({ tag }) => !["version", "protected"].includes(tag));
      const document = content.copy([OtmlNode.entry("version", String(PROFILE_FORMAT)), ...body]);
      const path = `${DIRECTORY}/${safeFileName(name, taken)}.otml`;
      this.folder.write(path, encodeText(writeOtml(document)));
      this.open(name, path);
    });
    this.reorder((names) => [...names.filter((other) => other !== name), name]);
    return this.profiles.get(name)!;
  }

  copy(source: Profile, name: string): Profile {
    source.file.refresh();
    if (source.file.problem) throw new ProfileError(`Cannot copy it: ${source.file.problem}`);
    return this.create(name, source.file.document);
  }

  /** The copy is whole before the original goes, so a crash in between loses nothing. */
  rename(profile: Profile, name: string): Profile {
    this.checkRemovable(profile, "rename");
    const renamed = this.copy(profile, name);
    this.reorder((names) => {
      const place = names.indexOf(profile.name);
      const others = names.filter((other) => other !== renamed.name);
      return place < 0 ? names : others.toSpliced(place, 0, renamed.name);
    });
    if (this.setting("profile") === profile.name) this.setSetting("profile", renamed.name);
    this.settings.save();
    this.delete(profile);
    return renamed;
  }

  delete(profile: Profile): void {
    this.checkRemovable(profile, "delete");
    this.folder.remove(profile.file.path);
    this.reorder((names) => names.filter((name) => name !== profile.name));
    if (this.setting("profile") === profile.name) this.setSetting("profile", DEFAULT_PROFILE);
    this.close(profile);
  }

  private checkRemovable(profile: Profile, action: string): void {
    if (profile.isProtected) {
      throw new ProfileError(`Cannot ${action} the profile "${profile.name}": it is protected`);
    }
  }

  private reorder(change: (names: string[]) => string[]): void {
    this.settings.edit((document) => {
      const order = OtmlNode.entry("order");
      const names = itemsOf(document.get("order")).map(({ text }) => text);
      for (const name of change(names)) order.add(OtmlNode.item(name));
      document.set(order);
    });
  }

  private fileNames(): string[] {
    return this.folder.list(DIRECTORY).filter((file) => EXTENSION.test(file));
  }

  private scan(): void {
    const paths = new Map([[DEFAULT_PROFILE, `${DIRECTORY}/${DEFAULT_PROFILE}.otml`]]);
    for (const file of this.fileNames()) {
      paths.set(percentUnescape(file.replace(EXTENSION, "")), `${DIRECTORY}/${file}`);
    }
    for (const profile of [...this.profiles.values()]) {
      if (!paths.has(profile.name)) this.close(profile);
    }
    for (const [name, path] of paths) if (!this.profiles.has(name)) this.open(name, path);
  }

  private open(name: string, path: string): void {
    this.profiles.set(name, new Profile(name, this.folder, path, this.log, this.onReplaced));
  }

  private close(profile: Profile): void {
    this.profiles.delete(profile.name);
    this.onReplaced(profile);
  }
}
