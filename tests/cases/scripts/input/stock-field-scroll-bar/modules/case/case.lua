g_fonts.importFont('bars')
top = g_ui.displayUI('case')
field, bar = top:getChildById('field'), top:getChildById('bar')

function report() print(bar:getMaximum(), bar:getValue(), field:getTextVirtualOffset().y) end
