top = g_ui.displayUI('case')
spin = top:getChildById('spin')
function start()
  print(spin:getValue(), spin:getText())
  spin.onValueChange = function(_, value) print('value', value) end
end
