---@meta
-- What a `*_test.lua` or `*_spec.lua` file has. docs/lua-tests.md is the guide.

---@alias TestBlock fun(name: string, body: fun())
---@alias TestHook fun(body: fun())

---@type TestBlock
test = nil
---@type TestBlock
it = nil
---@type TestBlock
spec = nil
---@type TestBlock
describe = nil
---@type TestBlock
context = nil
---@type TestBlock
insulate = nil
---@type TestBlock
expose = nil

---@type TestHook
before_each = nil
---@type TestHook
after_each = nil
---@type TestHook
setup = nil
---@type TestHook
teardown = nil
---@type TestHook
lazy_setup = nil
---@type TestHook
lazy_teardown = nil
---@type TestHook
strict_setup = nil
---@type TestHook
strict_teardown = nil
---Within a test: runs when that test has ended.
---@type TestHook
finally = nil
---At the top of the file: runs before the modules load.
---@type TestHook
before_load = nil

---Declares a test that does not run. Within a test, ends that one as pending.
---@param name? string
---@param body? fun()
function pending(name, body) end

---Tables are compared by their content.
---@param actual any
---@param expected any
function assertEqual(actual, expected) end

---The words of a chain may be joined by `.` or by `_`.
---@class Assertions
---@field is Assertions
---@field are Assertions
---@field has Assertions
---@field does Assertions
---@field no Assertions
---@field is_not Assertions
---@field are_not Assertions
---@field has_no Assertions
---@field does_not Assertions
---@field same fun(expected: any, actual: any, note?: string) Tables by their content.
---@field equal fun(expected: any, actual: any, note?: string) As `==` does.
---@field equals fun(expected: any, actual: any, note?: string)
---@field near fun(expected: number, actual: number, tolerance: number, note?: string)
---@field matches fun(pattern: string, text: string, start?: integer, isPlain?: boolean): ...
---@field truthy fun(value: any, note?: string)
---@field falsy fun(value: any, note?: string)
---@field unique fun(list: table, isDeep?: boolean)
---@field is_true fun(value: any, note?: string)
---@field is_false fun(value: any, note?: string)
---@field is_nil fun(value: any, note?: string)
---@field is_not_nil fun(value: any, note?: string)
---@field is_boolean fun(value: any, note?: string)
---@field is_number fun(value: any, note?: string)
---@field is_string fun(value: any, note?: string)
---@field is_table fun(value: any, note?: string)
---@field is_function fun(value: any, note?: string)
---@field errors fun(work: function, expected?: any, note?: string): any
---@field has_error fun(work: function, expected?: any, note?: string): any
---@field error_matches fun(work: function, pattern: string, start?: integer, isPlain?: boolean): ...
---@field message fun(note: string): Assertions
---@field spy fun(spy: Spy|function, note?: string): SpyAssertions
---@field stub fun(stub: Stub|function, note?: string): SpyAssertions
---@field [string] any
---@overload fun(value: any, message?: any, ...): ...
assert = {}

---@class SpyAssertions
---@field was SpyAssertions
---@field was_not SpyAssertions
---@field called fun(times?: integer)
---@field called_with fun(...) Values, or matchers from `match`.
---@field returned_with fun(...)
---@field called_at_least fun(times: integer)
---@field called_at_most fun(times: integer)
---@field called_more_than fun(times: integer)
---@field called_less_than fun(times: integer)
---@field [string] any

---@class Spy
---@field calls { vals: any[], refs: any[] }[]
---@field clear fun(self: Spy): Spy
---@field revert fun(self: Spy): function
---@overload fun(...): ...

---@class StubAnswers
---@field returns fun(...): Stub
---@field invokes fun(answer: function): Stub

---@class Stub: Spy, StubAnswers
---@field by_default StubAnswers
---@field on_call_with fun(...): StubAnswers

---@class SpyLibrary
---@field new fun(callback?: function): Spy
---@field on fun(target: table|userdata, key: any): Spy The calls still go through.
---@field is_spy fun(value: any): boolean
---@overload fun(callback?: function): Spy
spy = {}

---@class StubLibrary
---@field new fun(target?: table|userdata, key?: any, ...): Stub
---@overload fun(target?: table|userdata, key?: any, ...): Stub
stub = {}

---@class MockLibrary
---@field new fun(target: table, withStubs?: boolean): table
---@field clear fun(target: table)
---@field revert fun(target: table)
---@overload fun(target: table, withStubs?: boolean): table
mock = {}

---`match._` is any value. The others are called, as in `match.is_string()`.
---@type table<string, any>
match = {}

---@alias WidgetOrId UIWidget|string
---@alias MouseButtonName 'left'|'right'|'middle'

---After each action the queued events run. It fails if a module logs an error meanwhile.
host = {}

host.keybinds = KeybindManager
---`GameDouble`, with the queued events run after each call.
host.game = GameDouble
---`ServerDouble`, likewise.
host.server = ServerDouble

---@return { name: string, args: any[] }[]
function host.game.allCalls() end

---@param keys string As in `Ctrl+X Ctrl+S`.
function host.press(keys) end

---@param keys string
---@param milliseconds number
function host.hold(keys, milliseconds) end

---@param key string
function host.keyDown(key) end

---@param key string
function host.keyUp(key) end

---@param text string
function host.type(text) end

---@param milliseconds number
function host.wait(milliseconds) end

---@param widget WidgetOrId
---@param button? MouseButtonName
function host.click(widget, button) end

---@param widget WidgetOrId
function host.rightClick(widget) end

---@param widget WidgetOrId
function host.doubleClick(widget) end

---@param widget WidgetOrId
function host.hover(widget) end

---@param widget WidgetOrId
---@param to WidgetOrId|{ x: integer, y: integer }
function host.drag(widget, to) end

---@param x integer
---@param y integer
function host.move(x, y) end

---@param button? MouseButtonName
function host.mouseDown(button) end

---@param button? MouseButtonName
function host.mouseUp(button) end

---@param notches integer Down is positive.
function host.wheel(notches) end

---@param name string
---@param vocation? string
function host.login(name, vocation) end

function host.logout() end

---@param name? string Without one, all modules.
function host.reload(name) end

---@param command string A console command or a macro.
function host.run(command) end

---@param code string Runs in the shared environment.
---@return any
function host.lua(code) end

---Fails if there is none.
---@param id string
---@return UIWidget
function host.widget(id) end

---@param id string
---@return UIWidget?
function host.findWidget(id) end

---@param widget? WidgetOrId
---@return string tree One line for each widget.
function host.snapshot(widget) end

---@param widget? WidgetOrId
---@return string png
function host.screenshot(widget) end

---@param file string A `.png` file within the test's folder.
---@param what? WidgetOrId|{ id?: string, maxPixels?: integer }
function host.assertScreenshot(file, what) end

---@return string[]
function host.printed() end

---@return { level: string, message: string }[]
function host.log() end

---@return { name: string, loaded: boolean, error?: string }[]
function host.modules() end

---@param name string A global, or a dotted path.
---@param value any
function host.expose(name, value) end

---@param name string As in `g_settings.save`.
---@param replacement? function With one, the function need not exist.
---@return Spy
function host.spy(name, replacement) end

---Lets the modules leave things behind when this test ends.
function host.allowLeaks() end
