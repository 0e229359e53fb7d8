top = g_ui.displayUI('case')
combo = top:getChildById('combo')
combo.onOptionChange = function(_, text, data) print('option', text, data) end
combo:setCurrentOption('One')
combo:setCurrentIndex(1)
combo:setCurrentOptionByData(20)

function report() print(combo:isOn(), rootWidget:getChildById('comboPopupMenu') ~= nil) end
