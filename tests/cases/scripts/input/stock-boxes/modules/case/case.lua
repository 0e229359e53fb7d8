top = g_ui.createWidget('UIWidget', rootWidget)
local box = displayGeneralBox('Title', 'Text', { { text = 'Yes', callback = function() end } })
print(box:addButton('No', function() end):getText())
box.onOk = function() print('ok') end
box:ok()
print(box:isDestroyed())

local form = UIInputBox.create('Form', function(name, isOn, kind, count) print(name, isOn, kind.text, count) end)
form:addLineEdit('Name', 'Ann', 10)
form:addCheckBox('On', true)
form:addComboBox('Kind', 'first', 'second')
form:addSpinBox('Count', 1, 9, 4)
form:display()
