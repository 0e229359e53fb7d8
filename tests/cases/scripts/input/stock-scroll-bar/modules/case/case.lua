top = g_ui.displayUI('case')
bar = top:getChildById('bar')
top.onMouseWheel = function() print('the wheel goes on') end
print(bar:getValue(), bar:getStep(), bar:getOrientation(), bar:getChildById('valueLabel'):getText())
bar.onValueChange = function(_, value, change) print('value', value, change) end

local free = g_ui.createWidget('HorizontalScrollBar', top)
free:setValue(50)
free:setRange(10, 80)
print(free:getValue())
free:setMaximum(5)
print(free:getMinimum(), free:getMaximum(), free:getValue())
free:setText('five')
print(free:getChildById('valueLabel'):getText())
free:destroy()
