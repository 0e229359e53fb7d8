-- Tables. The rows are in a TableData beside the table, which holds only the header.

TABLE_SORTING_ASC, TABLE_SORTING_DESC = 0, 1

---Signal: `onSelectionChange(table, row, previous)`.
---@class UITable: UIWidget
UITable = defineWidgetClass('UITable', {
  'table-data', 'row-style', 'column-style', 'header-row-style', 'header-column-style',
})

---@return UITable
function UITable.create()
  return table.merge(UITable.internalCreate(), {
    rows = {}, columnWidth = {}, defaultColumnWidth = 80, sortType = TABLE_SORTING_ASC,
    rowStyle = 'TableRow', columnStyle = 'TableColumn',
    headerRowStyle = 'TableHeaderRow', headerColumnStyle = 'TableHeaderColumn',
  })
end

---@param data UIWidget|string The widget for the rows, or the id of that sibling.
function UITable:setTableData(data) self.tableData = data end

---@param grid UITable
---@return UIWidget
local function dataOf(grid)
  local data = grid.tableData
  if type(data) == 'string' then data = grid:getParent():getChildById(data) end
  return data or error('the table has no place for rows: give it "table-data: ID" of a TableData beside it', 3)
end

---@param style string
function UITable:setRowStyle(style) self.rowStyle = style end

---@param style string
function UITable:setColumnStyle(style) self.columnStyle = style end

---@param style string|false
function UITable:setHeaderRowStyle(style) self.headerRowStyle = style or self.headerRowStyle end

---@param style string|false
function UITable:setHeaderColumnStyle(style) self.headerColumnStyle = style or self.headerColumnStyle end

---@param widths integer[] For a table with no header.
function UITable:setColumnWidth(widths) self.columnWidth = widths end

---@param width integer
function UITable:setDefaultColumnWidth(width) self.defaultColumnWidth = width end

function UITable:onSetup() self.headerRow = self:getChildById('header') end

---@return boolean
function UITable:hasHeader() return self.headerRow ~= nil end

function UITable:removeHeader()
  if self.headerRow then self.headerRow:destroy() end
  self.headerRow = nil
end

---@param header UIWidget Its children are the columns.
function UITable:setHeader(header)
  if header ~= self.headerRow then self:removeHeader() end
  self.headerRow = header
end

---@param style string
---@param row UIWidget
---@param cell table
---@param width? integer
---@return UIWidget
local function addCell(style, row, cell, width)
  local widget = g_ui.createWidget(style, row)
  widget:setText(cell.text or '')
  widget:setWidth(cell.width or width or widget:getWidth())
  if cell.height then widget:setHeight(cell.height) end
  if cell.onClick then widget.onClick = cell.onClick end
  widget.sortvalue = cell.sortvalue or cell.text or 0
  return widget
end

---@param cells { text: string, width?: integer, onClick?: function }[]
---@return UIWidget header
function UITable:addHeader(cells)
  self:setHeader(g_ui.createWidget(self.headerRowStyle, self))
  self.headerRow:setId('header')
  for _, cell in ipairs(cells) do addCell(self.headerColumnStyle, self.headerRow, cell) end
  return self.headerRow
end

---@param cells { text: string, width?: integer, sortvalue?: any }[]
---@param height? integer
---@return UIWidget row
function UITable:addRow(cells, height)
  local row = g_ui.createWidget(self.rowStyle, dataOf(self))
  if height then row:setHeight(height) end
  for index, cell in ipairs(cells) do
    local heading = self.headerRow and self.headerRow:getChildByIndex(index)
    local width = heading and heading:getWidth() or self.columnWidth[index] or self.defaultColumnWidth
    addCell(self.columnStyle, row, cell, width)
  end
  table.insert(self.rows, row)
  row.table = self
  row.rowId = #self.rows
  row:setId('row' .. row.rowId)
  if self.autoSort then self:sort() end
  return row
end

---Numbers the rows in their order.
function UITable:updateRows()
  for index, row in ipairs(self.rows) do
    row.rowId = index
    row:setId('row' .. index)
  end
end

---@param row UIWidget
function UITable:removeRow(row)
  if row == self.selectedRow then self:selectRow(nil) end
  table.removevalue(self.rows, row)
  row:destroy()
  self:updateRows()
end

function UITable:clearData()
  local rows = self.rows
  self.rows = {}
  self.selectedRow = nil
  for _, row in ipairs(rows) do row:destroy() end
end

---@param row? UIWidget
function UITable:selectRow(row)
  local previous = self.selectedRow
  if row == previous then return end
  self.selectedRow = row
  if previous then previous:setChecked(false) end
  if row then row:setChecked(true) end
  signalcall(self.onSelectionChange, self, row, previous)
end

---@param on boolean Whether each new row is sorted in.
function UITable:toggleSorting(on) self.autoSort = on end

---@param column integer
---@param order? integer Without it, the same column again turns the order round.
function UITable:setSorting(column, order)
  local turnsRound = column == self.sortColumn and self.sortType == TABLE_SORTING_ASC
  self.sortColumn = column
  self.sortType = order or (turnsRound and TABLE_SORTING_DESC or TABLE_SORTING_ASC)
end

function UITable:sort()
  if not self.sortColumn then return end
  table.sort(self.rows, function(a, b)
    if self.sortType == TABLE_SORTING_DESC then a, b = b, a end
    return a:getChildByIndex(self.sortColumn).sortvalue < b:getChildByIndex(self.sortColumn).sortvalue
  end)
  for index, row in ipairs(self.rows) do dataOf(self):moveChildToIndex(row, index) end
  self:updateRows()
end

---@class UITableRow: UIWidget
UITableRow = defineWidgetClass('UITableRow')

---@param focused boolean
function UITableRow:onFocusChange(focused)
  if focused and self.table then self.table:selectRow(self) end
end

---A click sorts by its column.
---@class UITableHeaderColumn: UIButton
UITableHeaderColumn = defineWidgetClass('UITableHeaderColumn', nil, UIButton)

function UITableHeaderColumn:onClick()
  local header = self:getParent()
  local grid = header:getParent()
  grid:setSorting(header:getChildIndex(self))
  grid:sort()
end
