import { setAt } from "../profiles/entries.ts";
import type { Profile } from "../profiles/profile.ts";
import type { ManagerContext } from "./context.ts";

/** A named set of the user's changes. */
export class KeybindProfile {
  readonly #profile: Profile;
  readonly #context: Pick<ManagerContext<unknown>, "system" | "commit">;

  constructor(profile: Profile, context: Pick<ManagerContext<unknown>, "system" | "commit">) {
    this.#profile = profile;
    this.#context = context;
  }

  get name(): string {
    return this.#profile.name;
  }

  /** A protected profile cannot be deleted or renamed. */
  get protected(): boolean {
    return this.#profile.isProtected;
  }

  /** Its file, with the profiles folder as `/profiles`. */
  get fullpath(): string {
    return `/profiles/${this.#profile.file.path}`;
  }

  /** Makes it the current profile. */
  activate(): void {
    const { system, commit } = this.#context;
    system.selectProfile(system.store.require(this.name));
    commit();
  }

  protect(): boolean {
    this.#profile.file.edit((document) => setAt(document, ["protected"], "true"));
    this.#context.system.changed();
    this.#context.commit();
    return true;
  }

  /** Deletes its file; `Default` takes over if it was current. False if it is protected. */
  delete(): boolean {
    const { system, commit } = this.#context;
    if (this.protected || system.store.find(this.name) !== this.#profile) return false;
    system.store.delete(this.#profile);
    system.changed();
    commit();
    return true;
  }
}
