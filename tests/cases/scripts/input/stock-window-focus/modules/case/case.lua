top = g_ui.createWidget('MainWindow', rootWidget)
for _, id in ipairs({ 'name', 'password' }) do g_ui.createWidget('TextEdit', top):setId(id) end
print(top:getFocusedChild():getId())
