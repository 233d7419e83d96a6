-- Run by NeovimIT in a buffer that holds its grammar. Uses Neovim's own commands, and prints what a user would see.
local function await(what, condition)
  assert(vim.wait(60000, condition, 20), 'gave up waiting for ' .. what)
end

local function say(label, lines)
  io.stdout:write(label, ': ', table.concat(lines, '\n'), '\n')
end

local function lines(buffer)
  return vim.api.nvim_buf_get_lines(buffer, 0, -1, false)
end

local function warnings()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.WARN })
end

local function floating_window()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= '' then
      return window
    end
  end
end

local function session()
  await('diagnostics', function() return #warnings() > 0 end)
  local conflict = warnings()[1]
  say('diagnostic', { conflict.code .. ' on line ' .. conflict.lnum + 1 })

  vim.fn.search('term ;')
  vim.lsp.buf.definition()
  await('the definition', function() return vim.fn.line('.') ~= conflict.lnum + 1 end)
  say('definition', { vim.api.nvim_get_current_line() })

  vim.api.nvim_win_set_cursor(0, { conflict.lnum + 1, conflict.col })
  vim.lsp.buf.hover()
  await('a hover', function() return floating_window() ~= nil end)
  say('hover', lines(vim.api.nvim_win_get_buf(floating_window())))

  vim.ui.select = function(actions, options, choose)
    for _, action in ipairs(actions) do
      if options.format_item(action):find('Declare precedence') then
        return choose(action)
      end
    end
  end
  vim.lsp.buf.code_action()
  await('the fix to clear the conflict', function() return #warnings() == 0 end)

  local fixed = vim.b.changedtick
  vim.bo.expandtab, vim.bo.shiftwidth = true, 4
  local format = vim.lsp.buf.format or vim.lsp.buf.formatting
  format()
  await('formatting', function() return vim.b.changedtick ~= fixed end)
  say('text', lines(0))
end

local passed, failure = pcall(session)
if not passed then
  say('failure', { failure })
end
vim.cmd(passed and 'qall!' or 'cquit')
