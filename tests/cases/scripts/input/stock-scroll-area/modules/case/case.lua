top = g_ui.displayUI('case')
list, bar = top:getChildById('list'), top:getChildById('bar')
top.onMouseWheel = function() print('the wheel goes on') end
list.onScrollChange = function(_, offset) print('scrolled', offset.y) end

function add(count)
  for _ = 1, count do g_ui.createWidget('UIWidget', list):setHeight(20) end
end
