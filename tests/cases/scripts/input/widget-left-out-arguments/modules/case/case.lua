top = g_ui.createWidget('UIWidget', rootWidget)
local first, second = g_ui.createWidget('UIWidget', top), g_ui.createWidget('UIWidget', top)
top.onChildFocusChange = function(_, _, _, reason) print('reason', reason) end
top:focusChild(first)
second:focus()
top.onChildFocusChange = nil

first:setImageColor('red')
first:setImageColor(nil)
print(first:getImageColor().g)
first:setImageClip('1 2 3 4')
first:setImageClip(nil)
print(first:getImageClip().width)
first:setTextAlign(nil)
print(first:getTextAlign(), top:isChildLocked(nil))

for _, index in ipairs({ 0, 3, 2 }) do
  top:moveChildToIndex(first, index)
  print(index, top:getChildIndex(first))
end
