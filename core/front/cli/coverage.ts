import { DiskFolder } from "../../base/storage/disk_folder.ts";
import { typedPath } from "../../base/typed_path.ts";
import { isTestFolder } from "../../loader/project_folders.ts";
import type { VmSite } from "../../loader/vm_site.ts";
import { Counts } from "../coverage/counts.ts";
import { measure } from "../coverage/measure.ts";
import { coverageTable, writeLcov } from "../coverage/report.ts";
import type { Search } from "../lua_tests/find.ts";
import type { TestFile } from "../lua_tests/session.ts";

/** The coverage of one run of `othost test`. */
export class TestCoverage {
  private readonly counts = new Counts();

  /** @param file As the user typed it. */
  constructor(private readonly file: string) {}

  readonly attach = (site: VmSite): void => this.counts.attach(site);

  /** Writes the file and gives the table. All that was searched counts, with tests or without. */
  report({ paths, skipped, options }: Search, tests: readonly TestFile[]): string[] {
    const folders = [...paths, ...tests.flatMap(({ projectFolders = [] }) => projectFolders)]
      .filter((path) => !isTestFolder(path))
      .map((path) => new DiskFolder(path));
    this.counts.include(options);
    const files = measure(this.counts, folders, skipped);
    writeLcov(typedPath(this.file), files);
    return coverageTable(files);
  }
}
