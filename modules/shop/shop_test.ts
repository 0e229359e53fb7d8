import { luaTests } from "othost/testing";

luaTests(import.meta.dirname!);
