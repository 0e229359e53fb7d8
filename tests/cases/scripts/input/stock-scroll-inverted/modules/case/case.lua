top = g_ui.displayUI('case')
list, bar = top:getChildById('list'), top:getChildById('bar')

function add(count)
  for _ = 1, count do g_ui.createWidget('UIWidget', list):setHeight(20) end
end

function report() print(bar:getMinimum(), bar:getMaximum(), bar:getValue(), list:getLastChild():getY()) end
