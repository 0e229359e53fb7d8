g_fonts.importFont('bars')
top = g_ui.displayUI('case')
function report()
  local field = top:getChildById('field')
  print(field:getWidth(), field:getCursorPos(), field:getTextVirtualOffset().x)
  print(top:getChildById('fixed'):getTextVirtualOffset().x)
end
