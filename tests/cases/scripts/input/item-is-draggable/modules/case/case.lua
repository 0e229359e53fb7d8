top = g_ui.createWidget('UIWidget', rootWidget)
top:setRect({ x = 0, y = 0, width = 300, height = 200 })
for _, class in ipairs({ 'UIMap', 'UICreature', 'UIItem' }) do
  local widget = g_ui.createWidget(class, top)
  print(class, widget:isDraggable())
end
local item = top:getLastChild()
item:setRect({ x = 0, y = 0, width = 34, height = 34 })
item.onDragEnter = function() print('enter') return true end
item.onDragLeave = function() print('leave') return true end
top.onDrop = function(_, dragged) print('drop', dragged == item) return true end
