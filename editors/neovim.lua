-- Tells nvim-dap of othost's debugger.
local dap = require('dap')

-- On Windows npx is a batch file, which Neovim starts only by its whole name.
local npx = vim.fn.has('win32') == 1 and 'npx.cmd' or 'npx'

dap.adapters.othost = { type = 'executable', command = npx, args = { '--no', 'othost', 'debug' } }

dap.configurations.lua = vim.list_extend(dap.configurations.lua or {}, {
  { type = 'othost', request = 'launch', name = 'othost: run with the page' },
  { type = 'othost', request = 'launch', name = 'othost: this test', script = '${file}' },
})
