-- The root widget, and the helpers for mouse buttons.

rootWidget = g_ui.getRootWidget()

---@param widget UIWidget
---@param callback fun(position: Point, button: integer)
---@param button? integer Any button, if it is left out.
function g_mouse.bindPress(widget, callback, button)
  connect(widget, 'onMousePress', function(_, position, pressed)
    if button and button ~= pressed then return false end
    callback(position, pressed)
    return true
  end)
end

---Calls back for each move while the widget is held.
---@param widget UIWidget
---@param callback fun(position: Point, moved: Point)
function g_mouse.bindPressMove(widget, callback)
  connect(widget, 'onMouseMove', function(_, position, moved)
    if not widget:isPressed() then return false end
    callback(position, moved)
    return true
  end)
end

---Calls back at a press, and then repeatedly for as long as the button is held.
---@param widget UIWidget
---@param callback fun(widget: UIWidget, position: Point, button: integer, heldMilliseconds: integer)
---@param delay? integer Before the first repeat.
---@param button? integer The left one, if it is left out.
function g_mouse.bindAutoPress(widget, callback, delay, button)
  g_mouse.bindPress(widget, function(_, held)
    local since = g_clock.millis()
    local function fire() callback(widget, g_window.getMousePosition(), held, g_clock.millis() - since) end
    fire()
    periodicalEvent(fire, function() return g_mouse.isPressed(held) and not widget:isDestroyed() end, nil, delay)
  end, button or MouseLeftButton)
end
