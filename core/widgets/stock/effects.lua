-- Fading and blinking.

local FRAME_MS, FADE_MS, BLINK_MS = 30, 300, 500

g_effects = {}

---Repeats `step` with the time so far, until it returns true or the widget is destroyed.
---@param widget UIWidget
---@param field string Where the widget keeps the timer.
---@param interval integer
---@param step fun(elapsed: integer): boolean?
local function animate(widget, field, interval, step)
  local start = g_clock.millis()
  local timer
  timer = cycleEvent(function()
    if widget:isDestroyed() or step(g_clock.millis() - start) then removeEvent(timer) end
  end, interval)
  removeEvent(widget[field])
  widget[field] = timer
end

---@param widget UIWidget
---@param from number
---@param to number
---@param time? integer How long a whole fade takes.
local function fade(widget, from, to, time)
  local duration = math.abs(to - from) * (time or FADE_MS)
  local function step(elapsed)
    local isOver = elapsed >= duration
    widget:setOpacity(isOver and to or from + (to - from) * elapsed / duration)
    return isOver
  end
  step(0)
  animate(widget, 'fadeEvent', FRAME_MS, step)
end

---Fades from transparent to opaque.
---@param widget UIWidget
---@param time? integer 300 ms by default.
function g_effects.fadeIn(widget, time) fade(widget, 0, 1, time) end

---Fades from the present opacity to transparent.
---@param widget UIWidget
---@param time? integer 300 ms by default.
function g_effects.fadeOut(widget, time) fade(widget, widget:getOpacity(), 0, time) end

---@param widget UIWidget
function g_effects.cancelFade(widget) removeEvent(widget.fadeEvent) end

---Turns the `$on` state on and off, until the widget is clicked.
---@param widget UIWidget
---@param duration? integer Without end, if it is 0 or left out.
---@param interval? integer 500 ms by default.
function g_effects.startBlink(widget, duration, interval)
  g_effects.stopBlink(widget)
  connect(widget, 'onClick', g_effects.stopBlink)
  animate(widget, 'blinkEvent', interval or BLINK_MS, function(elapsed)
    if duration and duration > 0 and elapsed >= duration then return g_effects.stopBlink(widget) end
    widget:setOn(not widget:isOn())
  end)
end

---@param widget UIWidget
function g_effects.stopBlink(widget)
  removeEvent(widget.blinkEvent)
  widget:setOn(false)
  disconnect(widget, 'onClick', g_effects.stopBlink)
end
