top = g_ui.createWidget('UIWidget', rootWidget)
local parent = g_ui.createWidget('UIWidget', top)
local child = g_ui.createWidget('UIWidget', parent)
parent.note, child.note = 'parent', 'child'
parent.onDestroy = function() print(parent.note, child.note) end
parent:destroy()
print(parent.note, child.note)
parent.note = 'later'
print(parent.note)
