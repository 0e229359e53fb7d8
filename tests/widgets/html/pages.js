import { demo, moduleFiles, scratch, startHost } from "../../support.js";

const LOAD = "_G.id = g_html.load('demo', 'page.html') _G.page = g_html.getRootWidget(_G.id)";

function withRects(host) {
  /** The rectangle of each id as "x y width height", once the layout has run. */
  host.rects = (...ids) => {
    host.play("wait 1");
    return ids.map((id) => {
      const { x, y, width, height } = host.requireWidget(id).rect;
      return `${x} ${y} ${width} ${height}`;
    });
  };
  return host;
}

/** A host with no client, and a page in its root. The page's outermost widget is `page`. */
export function withPage(body, css = "", { files, ...options } = {}) {
  const html = `<link href="page.css"><html>${body}</html>`;
  const all = { "page.html": html, "page.css": css, ...files };
  return withRects(demo(LOAD, { files: all, ...options }));
}

/** The Lua that a client with HTML has, as small as it can be. `self` is the global `model`. */
const LIBRARY = `
  rootWidget, modules, model = g_ui.getRootWidget(), package.loaded, {}
  local watches, timer, item = {}, nil, nil
  local function update()
    for i = 1, #watches do
      if not watches[i].widget:isDestroyed() then watches[i].run() end
    end
  end
  local function watch(widget, run)
    watches[#watches + 1] = { widget = widget, run = run }
    timer = timer or g_dispatcher.cycleEvent(update, 50)
  end
  local function compile(code)
    local chunk, current = assert(loadstring('local self, item = ... ' .. code)), item
    return function() return chunk(model, current) end
  end
  function UIWidget:__applyOrBindHtmlAttribute(name, value)
    local setter = self['set' .. name:gsub('^%*', ''):gsub('^.', string.upper):gsub('%-(.)', string.upper)]
    if not setter then return end
    if name:sub(1, 1) ~= '*' then return setter(self, value) end
    local read = compile('return ' .. value)
    setter(self, read())
    watch(self, function() setter(self, read()) end)
  end
  function UIWidget:onCreateByHTML(_, attributes)
    if attributes.onclick then self.onClick = compile(attributes.onclick) end
  end
  g_ui.importStyleFromString('VerticalScrollBar < UIWidget\\n  width: 12')
  function UIWidget:setVerticalScrollBar(bar) bar:setId('bar') end
  function UIWidget:__scriptHtml(_, code) compile(code)() end
  function UIWidget:__childFor(_, loop, html, index)
    local list, count = compile('return ' .. loop:match(' in (.*)')), 0
    watch(self, function()
      for i = count + 1, #list() do
        item, count = list()[i], i
        self:insert(index + i, html)
      end
    end)
  end`;

export const CLIENT = {
  "init.lua": `g_modules.discoverModules() g_modules.ensureModuleLoaded('corelib')
    g_modules.autoLoadModules(9999)`,
  "modules/corelib/corelib.otmod": "Module\n  name: corelib\n  @onLoad: dofile('html')\n",
  "modules/corelib/html.lua": LIBRARY,
};

/** The same under that client. `lua` runs before the page loads. */
export function withClientsPage(body, lua = "", { sources, ...options } = {}) {
  const tree = scratch(CLIENT);
  const files = moduleFiles("demo", `${lua} ${LOAD}`, "", { "page.html": `<html>${body}</html>` });
  const host = startHost({ client: tree.path, sources: { ...files, ...sources }, ...options });
  const stop = host[Symbol.dispose];
  host[Symbol.dispose] = () => {
    stop();
    tree[Symbol.dispose]();
  };
  return withRects(host);
}
